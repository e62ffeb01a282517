package app.reprise.support.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes")
class PathUrisTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a%20b.mp3",
                "Ke$ha%20&%20(x)'s,=+;@:!~*.mp3",
                "100%2520.mp3",
                "caf%E9.mp3",
                "caf%C3%A9.mp3",
                "e%CC%81%0A%23%3F.mp3"
            })
    void aNameKeepsItsBytes(String escapedName) {
        String uri = "file:///nowhere/" + escapedName;
        Path path = Path.of(URI.create(uri));
        assertThat(PathUris.of(path)).isEqualTo(uri).isEqualTo(path.toUri().toString());
        assertThat(PathUris.toPath(uri)).isEqualTo(path);
    }
}
