package app.reprise.audio.edit;

import app.reprise.audio.io.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;

/** A change to a file: at that position, so many bytes make way for others. */
record Splice(long position, long removed, byte[] inserted) {

    static Splice insert(long position, byte[] bytes) {
        return new Splice(position, 0, bytes);
    }

    static Splice overwrite(long position, byte[] bytes) {
        return new Splice(position, bytes.length, bytes);
    }

    Splice movedBy(long offset) {
        return new Splice(position + offset, removed, inserted);
    }

    /** Splices at one position apply in their order. */
    static void apply(List<Splice> splices, ByteSource file, OutputStream out) throws IOException {
        long at = 0;
        for (Splice splice : splices.stream()
                .sorted(Comparator.comparingLong(Splice::position))
                .toList()) {
            file.slice(at, splice.position).copyTo(out);
            out.write(splice.inserted);
            at = splice.position + splice.removed;
        }
        file.slice(at, file.size()).copyTo(out);
    }
}
