package app.reprise.store.sqlite;

import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.PathUris;
import app.reprise.support.system.Causes;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock file beside the database. The system frees it when a process dies. */
public final class DatabaseLock implements Closeable {

    /** Long enough for a deep pass to have looked at the lock, or stored its result. */
    private static final int TRIES = 60;

    private static final long PAUSE_MILLIS = 50;

    /** Closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private final FileChannel channel;

    private DatabaseLock(Path lockFile, FileChannel channel) {
        this.lockFile = lockFile;
        this.channel = channel;
    }

    /** Held by a clean-up or an undo, and by a scan until its duplicates are complete. */
    public static DatabaseLock acquire(Database database) {
        for (int tries = 0; tries < TRIES; tries++) {
            DatabaseLock lock = tryLock(database, "-lock");
            if (lock != null) {
                return lock;
            }
            pause();
        }
        throw busy(database);
    }

    /** Like {@link #acquire}, but waits for as long as it takes. */
    public static DatabaseLock await(Database database) {
        return await(database, "-lock");
    }

    /** Held by each search of the index, which others wait for. */
    public static DatabaseLock forIndex(Database database) {
        return await(database, "-index-lock");
    }

    private static DatabaseLock await(Database database, String suffix) {
        DatabaseLock lock;
        while ((lock = tryLock(database, suffix)) == null) {
            pause();
        }
        return lock;
    }

    /** Held by a scan to its very end. It keeps out only other scans. */
    public static DatabaseLock forScan(Database database) {
        DatabaseLock lock = tryLock(database, "-scan-lock");
        if (lock == null) {
            throw busy(database);
        }
        return lock;
    }

    private static @Nullable DatabaseLock tryLock(Database database, String suffix) {
        try {
            Path lockFile = PathUris.sibling(database.file().toRealPath(), suffix);
            if (!HELD.add(lockFile)) {
                return null;
            }
            DatabaseLock lock = null;
            try {
                lock = lockOf(lockFile);
                return lock;
            } finally {
                if (lock == null) {
                    HELD.remove(lockFile);
                }
            }
        } catch (IOException e) {
            throw new DatabaseException(Failure.DATABASE_UNLOCKABLE.with(database.file(), Causes.of(e)), e);
        }
    }

    private static @Nullable DatabaseLock lockOf(Path lockFile) throws IOException {
        FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return null;
        }
        return new DatabaseLock(lockFile, channel);
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static DatabaseException busy(Database database) {
        return new DatabaseException(Failure.OTHER_REPRISE.with(database.file()));
    }

    /** A second call does nothing. */
    @Override
    public synchronized void close() {
        if (channel.isOpen()) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                HELD.remove(lockFile);
            }
        }
    }
}
