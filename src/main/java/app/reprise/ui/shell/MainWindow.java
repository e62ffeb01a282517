package app.reprise.ui.shell;

import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Text;
import app.reprise.ui.settings.Preferences;
import app.reprise.ui.widget.AppIcon;
import app.reprise.ui.widget.CjkFont;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;

/** The window itself. */
public final class MainWindow {
    private final Stage stage;
    private final Session session;

    /** @param whenDrawn runs once the first frame is on its way, so that what it starts does not hold that up */
    public MainWindow(Stage stage, Session session, Desktop desktop, Runnable whenDrawn) {
        this.stage = stage;
        this.session = session;
        Scene scene = new Scene(new Pane());
        // Before the first control, which would otherwise load JavaFX's own theme in vain.
        Preferences preferences = session.preferences();
        Runnable dress = () -> Theme.apply(
                scene, session.dark().getValue(), preferences.textSize().get());
        dress.run();
        session.dark().subscribe((before, now) -> dress.run());
        preferences.textSize().subscribe((before, now) -> dress.run());
        MainView view = new MainView(session, desktop, stage::close);
        scene.setRoot(new Zoom(view.root(), preferences.textSize()));
        scene.getRoot().setStyle(CjkFont.styleFor(Text.language().ownName()));
        stage.setScene(scene);
        stage.setTitle(Text.get("app.name"));
        stage.getIcons().setAll(AppIcon.allSizes());
        WindowSize size =
                new WindowSize(stage, session.preferences().windowSize().get());
        stage.setOnHiding(event -> session.preferences().windowSize().set(size.text()));
        stage.focusedProperty().subscribe((before, focused) -> {
            session.folders().checkOffline();
            session.checkSystemColours();
        });
        stage.show();
        PaintWaiter.afterNext(() -> {
            view.shown();
            whenDrawn.run();
        });
    }

    /** Comes to the front, and scans these folders. */
    public void open(List<Path> paths) {
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
        if (!paths.isEmpty()) {
            session.folders().add(paths);
        }
    }
}
