package app.reprise.collection.references;

import app.reprise.collection.playlist.MarkedInput;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.FileKind;
import app.reprise.support.text.StrictCharsets;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BOMInputStream;

/** Opens a library or a project, unpacked if it is compressed, and refuses to read more of it than a limit. */
final class BoundedInput extends FilterInputStream {
    static final int MOST_MEGABYTES = 1000;

    /** For the formats that are read whole. */
    private static final int MOST_MEGABYTES_IN_MEMORY = 64;

    private final int megabytes;
    private long read;

    private BoundedInput(InputStream in, int megabytes) {
        super(in);
        this.megabytes = megabytes;
    }

    static InputStream open(Path file) throws IOException {
        return open(file, MOST_MEGABYTES);
    }

    static byte[] bytes(Path file) throws IOException {
        try (InputStream in = open(file, MOST_MEGABYTES_IN_MEMORY)) {
            return in.readAllBytes();
        }
    }

    /** By its byte-order mark, or else as UTF-8 or Latin-1. */
    static String text(Path file) throws IOException {
        try (BOMInputStream in = MarkedInput.of(open(file, MOST_MEGABYTES_IN_MEMORY))) {
            byte[] bytes = in.readAllBytes();
            return in.hasBOM() ? new String(bytes, in.getBOMCharsetName()) : StrictCharsets.utf8OrLatin1(bytes);
        }
    }

    static InputStream open(Path file, int megabytes) throws IOException {
        if (!FileKind.isFile(file)) {
            throw Files.exists(file)
                    ? new RefusedException(Failure.NOT_ORDINARY.with())
                    : new NoSuchFileException(file.toString());
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            byte[] start = Arrays.copyOf(in.readNBytes(2), 2);
            in.reset();
            if (start[0] == 0x1f && start[1] == (byte) 0x8b) {
                in = new GZIPInputStream(in);
            }
            return new BufferedInputStream(new BoundedInput(in, megabytes));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public int read() throws IOException {
        count(1);
        return super.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        count(count);
        return count;
    }

    private void count(int bytes) throws RefusedException {
        Cancellation.check();
        read += bytes;
        if (read > megabytes * 1_000_000L) {
            throw new RefusedException(Failure.HOLDS_TOO_MUCH.with(megabytes + " MB"));
        }
    }
}
