package app.reprise.support.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "UNIX, .local/share/reprise",
        "MAC, Library/Application Support/Reprise",
        "WINDOWS, AppData/Local/Reprise"
    })
    void eachSystemHasItsPlace(OperatingSystem host, String place) {
        assertThat(new DataFolder(Map.of("XDG_DATA_HOME", "relative"), HOME.toString()).ofReprise(host))
                .isEqualTo(HOME.resolve(place));
    }

    @Test
    void theEnvironmentMovesIt() {
        assertThat(new DataFolder(Map.of("XDG_DATA_HOME", HOME.resolve("data").toString()), HOME.toString())
                        .ofReprise(OperatingSystem.UNIX))
                .isEqualTo(HOME.resolve("data/reprise"));
    }
}
