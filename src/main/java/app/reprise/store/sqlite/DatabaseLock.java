package app.reprise.store.sqlite;

import app.reprise.support.Causes;
import app.reprise.support.DatabaseException;
import app.reprise.support.PathUris;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets one scan, clean-up or undo at a time work on a database. The system frees it when a process dies. */
public final class DatabaseLock implements Closeable {
    /** Closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private final FileChannel channel;

    private DatabaseLock(Path lockFile, FileChannel channel) {
        this.lockFile = lockFile;
        this.channel = channel;
    }

    public static DatabaseLock acquire(Database database) {
        try {
            Path lockFile = PathUris.sibling(database.file().toRealPath(), "-lock");
            if (!HELD.add(lockFile)) {
                throw busy(database);
            }
            try {
                return lock(lockFile, database);
            } catch (IOException | RuntimeException e) {
                HELD.remove(lockFile);
                throw e;
            }
        } catch (IOException e) {
            throw new DatabaseException(
                    "The database " + database.file() + " cannot be locked: " + Causes.of(e) + ".", e);
        }
    }

    private static DatabaseLock lock(Path lockFile, Database database) throws IOException {
        FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw busy(database);
        }
        return new DatabaseLock(lockFile, channel);
    }

    private static DatabaseException busy(Database database) {
        return new DatabaseException("Another Reprise is scanning or cleaning up with the database " + database.file()
                + ". Try again when it has finished.");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(lockFile);
        }
    }
}
