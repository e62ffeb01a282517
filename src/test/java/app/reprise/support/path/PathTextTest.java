package app.reprise.support.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTextTest {
    @ParameterizedTest
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes")
    @CsvSource({
        "/m/Bj%C3%B6rk/J%C3%B3ga.mp3, /m/Björk/Jóga.mp3",
        "/m/Bj%C3%B6rk/caf%E9%20100%25+.mp3, /m/Björk/café 100%+.mp3",
        "/m/plain.mp3, /m/plain.mp3"
    })
    void readsEachNameAsUtf8OrElseLatin1(String escaped, String text) {
        Path path = Path.of(URI.create("file://" + escaped));

        assertThat(PathText.of(path)).isEqualTo(text);
        assertThat(PathText.of(Path.of("/").relativize(path))).isEqualTo(text.substring(1));
        assertThat(PathText.nameOf(path)).isEqualTo(text.substring(text.lastIndexOf('/') + 1));
    }

    @Test
    void aPercentSignThatEscapesNothingStays() {
        assertThat(PathText.unescape("100% é%2")).isEqualTo("100% é%2");
    }
}
