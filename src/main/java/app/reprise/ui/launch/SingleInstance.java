package app.reprise.ui.launch;

import app.reprise.support.path.PathUris;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets only one window open a database. A later launch leaves its folders as a note in a folder beside the database,
 * and the window that holds the lock collects them.
 */
public final class SingleInstance implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(SingleInstance.class);
    private static final String NOTE = ".open";
    /** Polled, as the watch service of macOS takes seconds and that of a network share may never report. */
    private static final long POLL_MILLIS = 250;

    private final Path folder;
    private final FileChannel lockFile;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor();

    private SingleInstance(Path folder, FileChannel lockFile) {
        this.folder = folder;
        this.lockFile = lockFile;
    }

    /** Empty if another window has the database; it has then been sent the paths. */
    public static Optional<SingleInstance> claimOrSend(Path database, List<Path> paths) throws IOException {
        Path folder = Files.createDirectories(PathUris.sibling(database, ".window"));
        FileChannel lockFile =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (tryLock(lockFile)) {
            return Optional.of(new SingleInstance(folder, lockFile));
        }
        lockFile.close();
        Path draft = Files.createTempFile(folder, "note", "");
        Files.write(draft, paths.stream().map(PathUris::of).toList());
        Files.move(draft, PathUris.sibling(draft, NOTE), StandardCopyOption.ATOMIC_MOVE);
        return Optional.empty();
    }

    /** Calls back on another thread, with no paths if the later launch named none. */
    @SuppressWarnings("FutureReturnValueIgnored") // Closing the inbox ends the polling.
    public void listen(Consumer<List<Path>> receiver) {
        poller.scheduleWithFixedDelay(() -> collect(receiver), 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() throws IOException {
        poller.shutdownNow();
        lockFile.close();
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private void collect(Consumer<List<Path>> receiver) {
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*" + NOTE)) {
            for (Path note : notes) {
                byte[] lines = Files.readAllBytes(note);
                Files.delete(note);
                receiver.accept(new String(lines, StandardCharsets.UTF_8)
                        .lines()
                        .map(PathUris::toPath)
                        .toList());
            }
        } catch (IOException | IllegalArgumentException e) {
            LOG.debug("A note from another launch could not be read", e);
        }
    }
}
