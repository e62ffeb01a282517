package app.reprise.ui.shell;

import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.scan.ScanListener;
import app.reprise.support.work.Progress;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.listen.AudioLine;
import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javax.sound.sampled.LineUnavailableException;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a real library, without a display. It answers file dialogs itself. */
final class WindowDriver extends FxRobot implements Desktop, AutoCloseable {
    final List<Path> revealed = new ArrayList<>();
    Path answer;
    private volatile Semaphore hold = new Semaphore(1000);
    private final Session session;
    private Stage stage;

    WindowDriver(Path database) throws TimeoutException {
        this(database, () -> {
            throw new LineUnavailableException();
        });
    }

    WindowDriver(Path database, AudioLine.Opener sound) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Engine engine = Engine.open(database, warning -> {});
        session = new Session(
                engine, (request, listener) -> engine.scan(request, holding(listener)), sound, Platform::runLater);
        interact(() -> {
            session.start();
            stage = new Stage();
            new MainWindow(stage, session, this, () -> {}).open(List.of());
        });
        targetWindow(stage);
    }

    void drop(Path path) {
        interact(() -> {
            Dragboard board = dragboardWith(path);
            for (EventType<DragEvent> type : List.of(DragEvent.DRAG_OVER, DragEvent.DRAG_DROPPED)) {
                stage.getScene()
                        .lookup(".sidebar")
                        .fireEvent(new DragEvent(type, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
            }
        });
    }

    /** From now on a scan waits after its first groups, and again when its duplicates are complete, each time for a permit. */
    Semaphore holdScans() {
        hold = new Semaphore(0);
        return hold;
    }

    private ScanListener holding(ScanListener window) {
        return new ScanListener() {
            private boolean first = true;

            @Override
            public void progressed(Progress progress) {
                window.progressed(progress);
            }

            @Override
            public boolean wantsInterimResults() {
                return window.wantsInterimResults();
            }

            @Override
            public void found(ScanResult interim) {
                window.found(interim);
                hold.acquireUninterruptibly(first ? 1 : 0);
                first = false;
            }

            @Override
            public void duplicatesComplete(ScanResult result) {
                window.duplicatesComplete(result);
                hold.acquireUninterruptibly();
            }
        };
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    /** Waits for an enabled control whose text has these words, in the sheet if one is open. */
    Node see(String words) {
        AtomicReference<Node> found = new AtomicReference<>();
        await("'" + words + "'", () -> {
            found.set(labelled()
                    .filter(node -> node.getText().contains(words))
                    .findFirst()
                    .orElse(null));
            return found.get() != null;
        });
        return found.get();
    }

    void click(String words) {
        clickOn(see(words));
    }

    /** Waits until the control with this id is enabled and has the focus. */
    void seeFocusOn(String id) {
        await(
                "the focus on " + id,
                () -> id.equals(stage.getScene().getFocusOwner().getId()));
    }

    /** The controls on screen that a screen reader would have no name for. */
    List<Node> nameless() {
        return onScreen(stage.getScene().getRoot())
                .filter(node -> node instanceof Control && node.isFocusTraversable())
                .filter(node -> node.getAccessibleText() == null
                        && !(node instanceof Labeled text && !text.getText().isEmpty()))
                .toList();
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.ofNullable(answer);
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return chooseFolder(title);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        return Optional.of(answer.resolve(suggestedName));
    }

    @Override
    public void showInFolder(Path path) {
        revealed.add(path);
    }

    @Override
    public void copyPath(Path path) {
        revealed.add(path);
    }

    @Override
    public void close() {
        hold.release(1000);
        interact(stage::close);
        session.close();
    }

    /** What a drag from another program holds. JavaFX has no public way to make one. */
    private static Dragboard dragboardWith(Path path) {
        InvocationHandler answers = (proxy, method, arguments) -> switch (method.getName()) {
            case "hasContent" -> arguments[0].equals(DataFormat.FILES);
            case "getContent" -> List.of(path.toFile());
            case "getTransferModes" -> Set.of(TransferMode.ANY);
            default -> null;
        };
        return DragboardHelper.createDragboard((TKClipboard) Proxy.newProxyInstance(
                TKClipboard.class.getClassLoader(), new Class<?>[] {TKClipboard.class}, answers));
    }

    private void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    30,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(() -> {
                                stage.getScene().getRoot().applyCss();
                                stage.getScene().getRoot().layout();
                                return condition.call();
                            })
                            .get());
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "never saw " + what + " among "
                            + labelled().map(Labeled::getText).toList(),
                    e);
        }
    }

    private Stream<Labeled> labelled() {
        Node sheet = stage.getScene().lookup(".dialog-sheet");
        return onScreen(sheet == null ? stage.getScene().getRoot() : sheet)
                .filter(node -> node instanceof Labeled text && text.getText() != null && !node.isDisabled())
                .map(Labeled.class::cast);
    }

    private static Stream<Node> onScreen(Node node) {
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.flatMap(WindowDriver::onScreen))
                : Stream.empty();
    }
}
