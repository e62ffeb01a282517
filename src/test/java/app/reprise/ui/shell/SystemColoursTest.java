package app.reprise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemColoursTest {
    @TempDir
    Path settings;

    @ParameterizedTest
    @CsvSource({"prefer-dark,Adwaita,true", "prefer-light,Yaru-dark,false", "default,Mint-Y-Dark,true", "'','',false"})
    void gnomesPreferenceComesBeforeItsTheme(String scheme, String theme, boolean dark) {
        assertThat(SystemColours.onUnix(Map.of(), settings, key -> key.equals("color-scheme") ? scheme : theme))
                .isEqualTo(dark);
    }

    @Test
    void kdeAndAForcedThemeAreHeeded() throws IOException {
        Files.writeString(settings.resolve("kdeglobals"), "[General]\nColorScheme=BreezeDark\n");

        assertThat(SystemColours.onUnix(Map.of("XDG_CURRENT_DESKTOP", "KDE"), settings, key -> ""))
                .isTrue();
        assertThat(SystemColours.onUnix(Map.of("GTK_THEME", "Adwaita"), settings, key -> "prefer-dark"))
                .isFalse();
    }
}
