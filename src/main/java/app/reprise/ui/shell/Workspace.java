package app.reprise.ui.shell;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.scanning.ScanStatus;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.Ui;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The area beside the sidebar: the chosen screen, or what stands in for it until there is a result. */
final class Workspace extends StackPane {
    private final Session session;
    private final CommandDispatcher commands;
    private final ObservableValue<Destination> current;
    private final Runnable addFolder;
    private final Map<Object, Screen> built = new HashMap<>();
    private @Nullable Screen shown;

    Workspace(Session session, CommandDispatcher commands, ObservableValue<Destination> current, Runnable addFolder) {
        this.session = session;
        this.commands = commands;
        this.current = current;
        this.addFolder = addFolder;
        setMinSize(0, 0);
        current.subscribe(destination -> update());
        session.status().phase().subscribe(phase -> update());
    }

    /** Builds the chosen screen while the result is still loading, so that it is ready when that arrives. */
    void prepare() {
        screenOf(current.getValue()).view().applyCss();
    }

    private void update() {
        Status.Phase phase = session.status().phase().getValue();
        Destination destination = current.getValue();
        boolean hasContent = phase == Status.Phase.RESULTS
                || (phase == Status.Phase.FIRST_PAGE && destination.command() == Command.DUPLICATES);
        Screen screen = hasContent || !destination.needsResult()
                ? screenOf(destination)
                : built.computeIfAbsent(phase, key -> attached(standIn(phase)));
        if (screen.equals(shown)) {
            return;
        }
        if (shown != null) {
            shown.leave();
            Ui.show(shown.view(), false);
        }
        shown = screen;
        Ui.show(screen.view(), true);
        commands.setScreen(screen.commands());
        Platform.runLater(() -> focus(screen.view()));
    }

    private void focus(Node view) {
        if (getScene() != null) {
            view.applyCss();
            Stream.of(".summaries", ".accent")
                    .flatMap(style -> view.lookupAll(style).stream())
                    .filter(Workspace::isOnScreen)
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
    }

    private static boolean isOnScreen(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private Screen screenOf(Destination destination) {
        return built.computeIfAbsent(
                destination.command(), key -> attached(destination.screen().get()));
    }

    private Screen attached(Screen screen) {
        Ui.show(screen.view(), false);
        getChildren().add(screen.view());
        return screen;
    }

    private Screen standIn(Status.Phase phase) {
        Node view =
                switch (phase) {
                    case EMPTY -> Welcome.invitation(addFolder);
                    case SCANNING -> ScanStatus.page(session.scans());
                    case UNSCANNED -> Welcome.unscanned(session.scans()::scan);
                    case LOADING, FIRST_PAGE, RESULTS -> Ui.label(Text.get("scan.loading"), "muted");
                };
        return () -> view;
    }
}
