package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.Main;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PassedOverTest {

    @TempDir
    Path folder;

    @Test
    void musicThatIsNotOpenedIsCountedByExtension() throws IOException {
        for (String name : List.of("a.mod", "b.MOD", "c.xm", "d.pdf")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(reprise("scan", folder.toString()).out()).contains("2 .mod, 1 .xm.");
        assertThat(new ObjectMapper()
                        .readTree(reprise("scan", folder.toString(), "--format", "json")
                                .out())
                        .at("/stats/unopened"))
                .hasToString("{\"mod\":2,\"xm\":1}");
    }

    @Test
    void findNamesATrackThatWasEmptiedAndGoesOn() throws IOException {
        Path whole = TestAudio.write(folder.resolve("a.wav"), Music.song(1, 8), Music.RATE);
        Path emptied = Files.copy(whole, folder.resolve("b.wav"));
        reprise("scan", folder.toString());
        Files.write(emptied, new byte[0]);

        CommandRun run = reprise("find", whole.toString());

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("a.wav");
        assertThat(run.err()).contains("b.wav", "empty");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.WINDOWS})
    void aClosedPipeIsNoFailure() throws IOException, InterruptedException {
        Process process = ChildJvm.of(
                        Main.class,
                        List.of(),
                        "scan",
                        folder.toString(),
                        "--format",
                        "jsonl",
                        "--db",
                        folder.resolve("db").toString())
                .start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    private CommandRun reprise(String... args) {
        return CommandRun.on(folder.resolve("db"), args);
    }
}
