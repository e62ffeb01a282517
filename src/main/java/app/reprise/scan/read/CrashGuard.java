package app.reprise.scan.read;

import app.reprise.scan.walk.FoundFile;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.InFlightStore;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers a file that crashed the native decoder, which takes the whole process with it. The JVM's crash log names
 * the thread, and so the file. With no log the process may only have been killed, so the file gets more tries.
 */
public final class CrashGuard {
    static final Cause CRASHED = Failure.CRASHED.with();

    private static final Logger LOG = LoggerFactory.getLogger(CrashGuard.class);
    private static final int MOST_ATTEMPTS = 3;

    public interface Read<T> {
        T run() throws IOException;
    }

    private final InFlightStore inFlight;
    private final Map<Path, Integer> attempts = new HashMap<>();
    private final Path crashLog =
            Path.of("hs_err_pid" + ProcessHandle.current().pid() + ".log").toAbsolutePath();

    /** Settles what earlier processes left behind. The caller holds the database's lock, so they are dead. */
    public CrashGuard(InFlightStore inFlight, FileStore files) {
        this.inFlight = inFlight;
        for (InFlightStore.Entry entry : inFlight.all()) {
            if (entry.attempts() >= MOST_ATTEMPTS || logBlames(entry)) {
                files.saveFailure(entry.path(), entry.stamp(), CRASHED);
                inFlight.remove(entry.path());
            } else {
                attempts.put(entry.path(), entry.attempts());
            }
        }
    }

    /** A suspect is read last and alone, so that it holds up no other file and casts doubt on none. */
    boolean suspects(FoundFile file) {
        return attempts.containsKey(file.path());
    }

    <T> T watch(FoundFile file, Read<T> read) throws IOException {
        inFlight.put(new InFlightStore.Entry(
                file.path(),
                file.stamp(),
                Thread.currentThread().getName(),
                crashLog,
                attempts.getOrDefault(file.path(), 0) + 1));
        try {
            return read.run();
        } finally {
            inFlight.remove(file.path());
        }
    }

    /** For a file whose read was given up, and so never ends. */
    void forget(FoundFile file) {
        inFlight.remove(file.path());
    }

    /** The JVM falls back on the temporary folder where it cannot write to the current one. */
    private static boolean logBlames(InFlightStore.Entry entry) {
        Path fallback = Path.of(System.getProperty("java.io.tmpdir"))
                .resolve(entry.crashLog().getFileName());
        return Stream.of(entry.crashLog(), fallback)
                .filter(Files::isRegularFile)
                .anyMatch(log -> names(log, entry.thread()));
    }

    private static boolean names(Path log, String thread) {
        try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
            return lines.anyMatch(line -> line.startsWith("Current thread") && line.contains('"' + thread + '"'));
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("cannot read the crash log {}", log, e);
            return false;
        }
    }
}
