package app.reprise.ui.launch;

import app.reprise.audio.AudioExtensions;
import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * What macOS sends when folders are dropped on the Dock icon or opened with Reprise. JavaFX has no public way to
 * hear it, so this goes to its windowing layer.
 */
public final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<List<Path>> receiver;

    private OpenFileEvents(Application.EventHandler toolkit, Consumer<List<Path>> receiver) {
        this.toolkit = toolkit;
        this.receiver = receiver;
    }

    /** On the UI thread. Events that came before it are delivered at once. */
    public static void listen(Consumer<List<Path>> receiver) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenFileEvents(glass.getEventHandler(), receiver));
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // macOS also reports the launcher's own arguments, such as the main class or the jar.
        receiver.accept(Arrays.stream(files)
                .map(Path::of)
                .filter(path -> Files.isDirectory(path) || AudioExtensions.hasAudioName(path))
                .toList());
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
