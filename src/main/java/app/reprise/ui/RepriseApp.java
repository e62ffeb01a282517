package app.reprise.ui;

import app.reprise.scan.Engine;
import app.reprise.support.Cause;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.ui.common.DeferredTasks;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.launch.LogFile;
import app.reprise.ui.launch.SingleInstance;
import app.reprise.ui.launch.Toolkit;
import app.reprise.ui.listen.SystemLine;
import app.reprise.ui.shell.MainWindow;
import app.reprise.ui.shell.Session;
import app.reprise.ui.shell.SystemDesktop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.stage.Stage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens the window. */
public final class RepriseApp {
    private static final Logger LOG = LoggerFactory.getLogger(RepriseApp.class);

    private final Path database;
    private final SingleInstance instance;
    /** Keeps results from the models until the window is built. */
    private final DeferredTasks built = new DeferredTasks();

    private final Queue<Cause> warnings = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();

    private RepriseApp(Path database, SingleInstance instance) {
        this.database = database;
        this.instance = instance;
    }

    /**
     * Shows the window and scans the folders, or hands them to the window that has this database open already.
     *
     * @return the exit status, once the window is closed
     */
    public static int open(Path databaseFile, List<Path> folders) {
        Path database = databaseFile.toAbsolutePath();
        try {
            Optional<SingleInstance> claimed = SingleInstance.claimOrSend(database, folders);
            if (claimed.isEmpty()) {
                System.err.println(Text.get("launch.handedOver"));
                return 0;
            }
            try (SingleInstance instance = claimed.get()) {
                LogFile.start(database);
                return new RepriseApp(database, instance).run(folders);
            }
        } catch (IOException e) {
            String problem =
                    Text.get("launch.noDataFolder", PathText.of(Names.folderOf(database)), EngineText.of(Causes.of(e)));
            System.err.println(problem);
            return 1;
        }
    }

    private int run(List<Path> folders) {
        // The database is opened and the last result read while JavaFX starts.

        CompletableFuture<Session> session =
                CompletableFuture.supplyAsync(this::start, work -> new Thread(work).start());
        try {
            Toolkit.start(() -> Platform.runLater(() -> show(session, folders)));
        } catch (RuntimeException | LinkageError e) {
            LOG.error("JavaFX did not start", e);
            System.err.println(Text.get("launch.noDisplay", PathText.of(LogFile.beside(database))));
            closed.complete(1);
        }
        int status = closed.join();
        session.thenAccept(Session::close).exceptionally(neverOpened -> null).join();
        return status;
    }

    private Session start() {
        Session session =
                new Session(Engine.open(database, warnings::add), SystemLine::open, built.before(Platform::runLater));
        session.start();
        return session;
    }

    private void show(CompletableFuture<Session> opening, List<Path> folders) {
        try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(0));
            Session session = opening.join();
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                    Platform.runLater(() -> session.notices().fail(failure)));
            MainWindow window = new MainWindow(
                    stage, session, new SystemDesktop(stage, session.background(), session.notices()), built::open);
            if (!warnings.isEmpty()) {
                session.notices().warn(warnings.stream().map(Notices::cause).collect(Collectors.joining(" ")));
            }
            window.open(folders);
            instance.listen(paths -> Platform.runLater(() -> window.open(paths)));
            Toolkit.onOpenFiles(window::open);
        } catch (RuntimeException | LinkageError e) {
            fail(e instanceof CompletionException wrapped ? Objects.requireNonNullElse(wrapped.getCause(), e) : e);
        }
    }

    private void fail(Throwable failure) {
        String sentence = Notices.explain(failure);
        System.err.println(sentence);
        Alert alert = new Alert(Alert.AlertType.ERROR, sentence);
        alert.setTitle(Text.get("app.name"));
        alert.setHeaderText(Text.get("launch.failed"));
        alert.setOnHidden(event -> closed.complete(1));
        alert.show();
    }
}
