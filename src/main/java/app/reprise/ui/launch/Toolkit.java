package app.reprise.ui.launch;

import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.common.Text;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts JavaFX, without a word on the terminal. */
public final class Toolkit {
    private static final Logger LOG = LoggerFactory.getLogger(Toolkit.class);
    private static final int FIRST_JAVA_WARNING_OF_UNSAFE = 24;

    private Toolkit() {}

    /** Throws if there is no display. */
    public static void start(Runnable onUiThread) {
        if (Runtime.version().feature() >= FIRST_JAVA_WARNING_OF_UNSAFE) {
            acknowledgeUnsafe();
        }
        Platform.startup(() -> {
            // Docks match a window to its launcher by this name, which is otherwise "java".
            com.sun.glass.ui.Application.GetApplication().setName(Text.get("app.name"));
            onUiThread.run();
        });
    }

    /** Passes on what macOS asks the application to open; other systems start it again instead. */
    public static void onOpenFiles(Consumer<List<Path>> receiver) {
        if (OperatingSystem.isMac()) {
            OpenFileEvents.listen(receiver);
        }
    }

    /**
     * The newest JavaFX that runs on Java 17 draws shapes with sun.misc.Unsafe, of which later Javas warn once. The
     * option that allows it cannot be set in a jar's manifest, so the warning is noted as given.
     */
    private static void acknowledgeUnsafe() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException e) {
            LOG.debug("This Java keeps its warning elsewhere", e);
        }
    }
}
