package app.reprise.ui.settings;

import app.reprise.model.ScanRequest;
import app.reprise.model.tags.LegacyText;
import app.reprise.support.path.PathUris;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Language;
import app.reprise.ui.common.StoredSettings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The settings, read once so that the UI thread never waits for the database, and each stored when it changes. */
public final class Preferences {
    /** In percent. */
    public static final List<Integer> TEXT_SIZES = List.of(100, 115, 130, 150);

    private final ObjectProperty<Appearance> appearance = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Language>> language = new SimpleObjectProperty<>();
    private final ObjectProperty<Integer> textSize = new SimpleObjectProperty<>();
    private final IntegerProperty volume = new SimpleIntegerProperty();
    private final BooleanProperty download = new SimpleBooleanProperty();
    private final BooleanProperty quick = new SimpleBooleanProperty();
    private final ObjectProperty<List<String>> keepRules = new SimpleObjectProperty<>();

    private final ObjectProperty<List<Path>> libraries = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Charset>> codePage = new SimpleObjectProperty<>();
    private final StringProperty windowSize = new SimpleStringProperty();

    public Preferences(StoredSettings stored, Background inOrder) {
        windowSize.set(stored.get("window.size").orElse(""));
        windowSize.subscribe((before, size) -> inOrder.run(() -> stored.put("window.size", size)));
        appearance.set(Appearance.ofStored(stored.get("window.dark").orElse("")));
        appearance.subscribe((before, now) -> inOrder.run(() -> stored.put("window.dark", now.stored())));
        language.set(stored.get("window.language")
                .filter(tag -> !tag.isEmpty())
                .map(Locale::forLanguageTag)
                .map(Language::of));
        language.subscribe((before, now) -> inOrder.run(() -> stored.put(
                "window.language",
                now.map(chosen -> chosen.locale().toLanguageTag()).orElse(""))));
        String size = stored.get("window.textSize").orElse("");
        textSize.set(TEXT_SIZES.stream()
                .filter(percent -> size.equals(percent.toString()))
                .findFirst()
                .orElse(TEXT_SIZES.get(0)));
        textSize.subscribe((before, now) -> inOrder.run(() -> stored.put("window.textSize", now)));
        volume.set(stored.get("window.volume")
                .filter(percent -> percent.matches("\\d{1,2}"))
                .map(Integer::parseInt)
                .orElse(100));
        volume.subscribe((before, now) -> inOrder.run(() -> stored.put("window.volume", now)));
        remember(download, "window.download", stored, inOrder);
        remember(quick, "window.quick", stored, inOrder);
        libraries.set(stored.lines(ScanRequest.LIBRARIES_SETTING).stream()
                .map(PathUris::toPath)
                .toList());
        libraries.subscribe((before, files) -> inOrder.run(() ->
                stored.putLines(ScanRequest.LIBRARIES_SETTING, files.stream().map(PathUris::of))));
        codePage.set(stored.get(ScanRequest.CODE_PAGE_SETTING).flatMap(LegacyText::codePage));
        codePage.subscribe((before, now) -> inOrder.run(() ->
                stored.put(ScanRequest.CODE_PAGE_SETTING, now.map(Charset::name).orElse(""))));
        keepRules.set(stored.lines("window.keepRules"));
        keepRules.subscribe((before, rules) -> inOrder.run(() -> stored.putLines("window.keepRules", rules.stream())));
    }

    public ObjectProperty<Appearance> appearance() {
        return appearance;
    }

    /** Empty for the system's. */
    public ObjectProperty<Optional<Language>> language() {
        return language;
    }

    public ObjectProperty<Integer> textSize() {
        return textSize;
    }

    public void stepTextSize(int steps) {
        textSize.set(TEXT_SIZES.get(
                Math.max(0, Math.min(TEXT_SIZES.size() - 1, TEXT_SIZES.indexOf(textSize.get()) + steps))));
    }

    /** In percent. */
    public IntegerProperty volume() {
        return volume;
    }

    public BooleanProperty download() {
        return download;
    }

    public StringProperty windowSize() {
        return windowSize;
    }

    public ObjectProperty<List<Path>> libraries() {
        return libraries;
    }

    /** Of legacy tags. */
    public ObjectProperty<Optional<Charset>> codePage() {
        return codePage;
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
