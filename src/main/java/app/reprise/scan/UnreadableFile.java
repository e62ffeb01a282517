package app.reprise.scan;

import app.reprise.audio.AudioException;
import app.reprise.audio.Cancellation;
import app.reprise.audio.Causes;
import app.reprise.model.PathText;
import java.io.IOException;
import java.nio.file.Path;

/** A failure that names its file, for work that reads several. */
final class UnreadableFile extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Path path;
    private final String reason;

    UnreadableFile(Path path, IOException failure) {
        super(PathText.of(path) + ": " + reason(failure), failure);
        this.path = path;
        this.reason = reason(failure);
    }

    /** Runs a read of one file, so that its failure names that file. */
    static <T> T naming(Path path, CrashGuard.Read<T> read) throws UnreadableFile {
        try {
            return read.run();
        } catch (IOException e) {
            Cancellation.check();
            throw new UnreadableFile(path, e);
        }
    }

    static String reason(IOException failure) {
        return failure instanceof AudioException ? String.valueOf(failure.getMessage()) : Causes.of(failure);
    }

    void addTo(SkipList skipped) {
        skipped.add(path, reason);
    }
}
