package app.reprise.ui.launch;

import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** The file beside the database that takes the detail of every error, and all that libraries would print. */
public final class LogFile {
    private static final long MOST_BYTES = 1 << 20;

    private LogFile() {}

    public static Path beside(Path database) {
        return PathUris.sibling(database, ".log");
    }

    /** A log that has grown large is begun afresh. */
    public static void start(Path database) throws IOException {
        Path file = beside(database);
        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.delete(file);
        }
        Handler handler = new Flushing(
                Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
                new SimpleFormatter());
        handler.setEncoding("UTF-8");
        handler.setLevel(Level.INFO);
        // JavaFX warns at every start that it is on the class path, where it works as well.
        handler.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(handler);
    }

    private static final class Flushing extends StreamHandler {
        Flushing(OutputStream out, Formatter formatter) {
            super(out, formatter);
        }

        @Override
        public synchronized void publish(LogRecord entry) {
            super.publish(entry);
            flush();
        }
    }
}
