package app.reprise.fingerprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.ChildJvm;
import be.tarsos.dsp.util.fft.FloatFFT;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
    /** The class path holds neither JavaFX, SQLite nor FFmpeg, which shows that the API needs none of them. */
    @Test
    void theExampleInTheDocsCompilesAndPrintsWhatTheySay(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs", "java-api.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));

        String classPath = locationOf(Chromaprint.class) + File.pathSeparator + locationOf(FloatFFT.class);
        ProcessBuilder example =
                new ProcessBuilder(ChildJvm.JAVA, "-cp", classPath, source.toString()).redirectErrorStream(true);
        // The launcher announces these on standard error.
        example.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));

        Process run = example.start();

        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(run.waitFor()).isZero();
    }

    private static String block(String page, String language) {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
