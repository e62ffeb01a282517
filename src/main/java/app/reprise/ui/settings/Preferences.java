package app.reprise.ui.settings;

import app.reprise.model.ScanRequest;
import app.reprise.support.PathUris;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.StoredSettings;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The settings, read once so that the UI thread never waits for the database, and each stored when it changes. */
public final class Preferences {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty quick = new SimpleBooleanProperty();
    private final ObjectProperty<List<String>> keepRules = new SimpleObjectProperty<>();

    private final ObjectProperty<List<Path>> libraries = new SimpleObjectProperty<>();
    private final StringProperty windowSize = new SimpleStringProperty();

    public Preferences(StoredSettings stored, Background inOrder) {
        windowSize.set(stored.get("window.size").orElse(""));
        windowSize.subscribe((before, size) -> inOrder.run(() -> stored.put("window.size", size)));
        remember(dark, "window.dark", stored, inOrder);
        remember(quick, "window.quick", stored, inOrder);
        libraries.set(stored.lines(ScanRequest.LIBRARIES_SETTING).stream()
                .map(PathUris::toPath)
                .toList());
        libraries.subscribe((before, files) -> inOrder.run(() ->
                stored.putLines(ScanRequest.LIBRARIES_SETTING, files.stream().map(PathUris::of))));
        keepRules.set(stored.lines("window.keepRules"));
        keepRules.subscribe((before, rules) -> inOrder.run(() -> stored.putLines("window.keepRules", rules.stream())));
    }

    public BooleanProperty dark() {
        return dark;
    }

    public StringProperty windowSize() {
        return windowSize;
    }

    public ObjectProperty<List<Path>> libraries() {
        return libraries;
    }

    public BooleanProperty quick() {
        return quick;
    }

    /** The rules that go before the default ones, as {@code --keep} takes them. */
    public ObjectProperty<List<String>> keepRules() {
        return keepRules;
    }

    private static void remember(BooleanProperty flag, String key, StoredSettings stored, Background inOrder) {
        flag.set(stored.get(key).map(Boolean::parseBoolean).orElse(false));
        flag.subscribe((before, now) -> inOrder.run(() -> stored.put(key, now)));
    }
}
