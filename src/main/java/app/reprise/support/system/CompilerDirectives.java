package app.reprise.support.system;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps HotSpot's optimising compiler for the number crunching. On the rest of a scan it spends more time than it saves: half
 * of a large rescan's. No option can say so for {@code java -jar}, so the running JVM is told.
 */
public final class CompilerDirectives {
    private static final Logger LOG = LoggerFactory.getLogger(CompilerDirectives.class);

    private CompilerDirectives() {}

    /** Returns at once. A JVM that does not know them runs as usual. */
    public static void apply() {
        Thread thread = new Thread(() -> LOG.debug("{}", add()), "compiler-directives");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the JVM's answer. */
    static String add() {
        try (InputStream text =
                Objects.requireNonNull(CompilerDirectives.class.getResourceAsStream("compiler-directives.json"))) {
            MBeanServer server = ManagementFactory.getPlatformMBeanServer();
            Path file = Files.createTempFile("reprise-", ".json");
            try {
                Files.write(file, text.readAllBytes());
                return String.valueOf(server.invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {"\"" + file + "\""}},
                        new String[] {String[].class.getName()}));
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException e) {
            return e.toString();
        }
    }
}
