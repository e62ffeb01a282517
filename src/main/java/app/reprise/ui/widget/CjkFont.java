package app.reprise.ui.widget;

import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.common.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.jspecify.annotations.Nullable;

/**
 * Makes Chinese, Japanese and Korean text readable on Linux. JavaFX falls back on TrueType fonts only, and the CJK
 * fonts that distributions install are not TrueType, so a control with such text has to name one.
 */
public final class CjkFont {
    private static final Pattern CJK =
            Pattern.compile("[\\u1100-\\u11FF\\u2E80-\\u9FFF\\uAC00-\\uD7AF\\uF900-\\uFAFF\\uFF00-\\uFFEF]");
    private static final boolean NEEDED = !OperatingSystem.isMac() && !OperatingSystem.isWindows();

    /** Apart, so that the system's fonts are not listed during the start. */
    private static final class Installed {
        static final Optional<String> FAMILY = Stream.of(
                        "Noto Sans CJK "
                                + region(Text.language().hasHanCharacters() ? Text.locale() : Locale.getDefault()),
                        "Source Han Sans")
                .filter(family -> !Font.getFontNames(family).isEmpty())
                .findFirst();
        static final String STYLE =
                FAMILY.map(family -> "-fx-font-family: '" + family + "';").orElse("");
    }

    private CjkFont() {}

    /** Opens the font's files, which would hold the UI thread for 0.1 s when the first such text shows. */
    public static void preload() {
        if (NEEDED) {
            Installed.FAMILY.ifPresent(family -> Stream.of(FontWeight.NORMAL, FontWeight.BOLD)
                    .forEach(weight ->
                            Font.font(family, weight, Font.getDefault().getSize())));
        }
    }

    /** The inline style that the text needs, mostly none. */
    public static String styleFor(@Nullable String text) {
        return NEEDED && text != null && CJK.matcher(text).find() ? Installed.STYLE : "";
    }

    public static <N extends Node> N follow(ObservableValue<String> text, N node) {
        text.subscribe(now -> node.setStyle(styleFor(now)));
        return node;
    }

    /** Each regional font has all three scripts, but draws the Han characters in its own way. */
    private static String region(Locale locale) {
        return switch (locale.getLanguage()) {
            case "ko" -> "KR";
            case "zh" -> Set.of("TW", "HK").contains(locale.getCountry()) ? "TC" : "SC";
            default -> "JP";
        };
    }
}
