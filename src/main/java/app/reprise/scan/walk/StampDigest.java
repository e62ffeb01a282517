package app.reprise.scan.walk;

import app.reprise.model.track.FileStamp;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;

/** One number for the paths and stamps of many files, in whatever order and on whatever threads they come. */
final class StampDigest {
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private final LongAdder sum = new LongAdder();

    void add(Path file, FileStamp stamp) {
        long hash = 0;
        for (long part : new long[] {
            file.hashCode(),
            stamp.bytes(),
            stamp.modifiedNanos(),
            stamp.changedNanos(),
            stamp.fileKey().hashCode()
        }) {
            hash = (hash + part) * SCRAMBLE;
            hash ^= hash >>> Integer.SIZE;
        }
        sum.add(hash);
    }

    long value() {
        return sum.sum();
    }
}
