package app.reprise.ui.shell;

import app.reprise.support.path.PathText;
import app.reprise.support.path.PathUris;
import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The real desktop: its file dialogs, file manager and clipboard. */
public final class SystemDesktop implements Desktop {
    private static final long REPLY_SECONDS = 5;

    private final Window owner;
    private final Background background;
    private File lastFolder = new File(System.getProperty("user.home"));

    public SystemDesktop(Window owner, Background background, Notices notices) {
        this.owner = owner;
        this.background = background.failingTo(failure -> notices.warn(Text.get("error.fileManager")));
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        // GTK would otherwise start among the recent files, where a typed folder cannot be accepted.
        chooser.setInitialDirectory(lastFolder.isDirectory() ? lastFolder : null);
        Optional<File> chosen = Optional.ofNullable(chooser.showDialog(owner));
        lastFolder = chosen.orElse(lastFolder);
        return chosen.map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return Optional.ofNullable(fileChooser(title).showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        FileChooser chooser = fileChooser(title);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public void showInFolder(Path path) {
        background.call(() -> reveal(path), process -> {});
    }

    @Override
    public void copyPath(Path path) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, PathText.of(path)));
    }

    private static FileChooser fileChooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        return chooser;
    }

    /** Paths are absolute and go as single arguments, never through a shell. */
    private static Process reveal(Path path) throws IOException, InterruptedException {
        if (OperatingSystem.isMac()) {
            return start("open", "-R", path.toString());
        }
        if (OperatingSystem.isWindows()) {
            return start("explorer.exe", "/select,", path.toString());
        }
        Optional<Process> selected = selectInFileManager(path);
        return selected.isPresent() ? selected.get() : start("xdg-open", PathUris.of(Names.folderOf(path)));
    }

    /** Asks the freedesktop file manager to select the file, which opening its folder would not do. */
    private static Optional<Process> selectInFileManager(Path path) throws InterruptedException {
        try {
            Process request = start(
                    "dbus-send",
                    "--session",
                    "--print-reply",
                    "--dest=org.freedesktop.FileManager1",
                    "/org/freedesktop/FileManager1",
                    "org.freedesktop.FileManager1.ShowItems",
                    "array:string:" + PathUris.of(path).replace(",", "%2C"),
                    "string:");
            boolean refused = request.waitFor(REPLY_SECONDS, TimeUnit.SECONDS) && request.exitValue() != 0;
            return refused ? Optional.empty() : Optional.of(request);
        } catch (IOException noDbus) {
            return Optional.empty();
        }
    }

    private static Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
