package app.reprise.scan.read;

import app.reprise.scan.walk.SkipLog;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Explained;
import app.reprise.support.Failure;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Path;

/** A failure that names its file, for work that reads several. */
public final class UnreadableFileException extends IOException implements Explained {
    private static final long serialVersionUID = 1L;

    private final transient Path path;
    private final transient Cause reason;

    UnreadableFileException(Path path, IOException failure) {
        super(PathText.of(path) + ": " + Causes.of(failure), failure);
        this.path = path;
        this.reason = Causes.of(failure);
    }

    /** Runs a read of one file, so that its failure names that file. */
    public static <T> T naming(Path path, CrashGuard.Read<T> read) throws UnreadableFileException {
        try {
            return read.run();
        } catch (IOException e) {
            Cancellation.check();
            throw new UnreadableFileException(path, e);
        }
    }

    @Override
    public Cause why() {
        return Failure.OF_FILE.with(PathText.of(path), reason);
    }

    public void addTo(SkipLog skipped) {
        skipped.add(path, reason);
    }
}
