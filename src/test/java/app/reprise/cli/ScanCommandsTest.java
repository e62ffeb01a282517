package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanCommandsTest {
    private static final float[][] SONG = Music.song(1, 30);
    private static Path folder;
    private static String original;
    private static CommandRun scan;

    private static CommandRun reprise(String... args) {
        return CommandRun.on(folder.resolve("db"), args);
    }

    private static String write(String name, float[][] sound) {
        return TestAudio.write(folder.resolve(name), sound, Music.RATE).toString();
    }

    @BeforeAll
    static void scanALibrary(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        original = write("music/a.flac", SONG);
        write("music/a.mp3", SONG);
        Files.createFile(folder.resolve("music/empty.mp3"));
        scan = reprise("scan", folder.resolve("music").toString(), "--format", "json");
    }

    @Test
    void scanPrintsOnlyTheReportAndSucceedsDespiteASkippedFile() throws IOException {
        JsonNode report = new ObjectMapper().readTree(scan.out());
        assertThat(scan.status()).isZero();
        assertThat(report.at("/groups/0/keep").asText()).isEqualTo(original);
        assertThat(report.at("/skipped/0/reason").asText()).isEqualTo("the file is empty");
        assertThat(report.at("/stats/files").asInt()).isEqualTo(3);
        assertThat(scan.err()).contains("skipped 1 file");
    }

    @ParameterizedTest
    @CsvSource({
        "--keep, loudest, not a keep rule",
        "--exclude, [, not a valid glob",
        "--threads, 0, --threads takes",
        "--protect, nowhere, no such folder",
        "--format, xml, xml",
        "--output, a.mp3, over an audio file"
    })
    void wrongUsageExitsWithTwo(String option, String value, String message) {
        CommandRun run = reprise("scan", folder.toString(), option, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aMistypedCommandOrMisplacedDatabaseIsWrongUsage() {
        assertThat(CommandRun.reprise("scna", folder.toString()).status()).isEqualTo(2);
        assertThat(CommandRun.reprise("--db", "other.db", "scan", folder.toString())
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan", "find"})
    void aMissingPathFailsAndIsNamed(String command) {
        CommandRun run = reprise(command, "nowhere.mp3");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("nowhere.mp3: no such file or folder");
    }

    @Test
    void compareGivesTheVerdictAndTheMoment() {
        CommandRun run = reprise("compare", original, write("clean.wav", Edits.muted(SONG, 12.4, 0.6)));
        assertThat(run.out()).startsWith("version: ").containsPattern("Differs: .* at 0:12\\.\\d in A");
    }

    @Test
    void findPlacesAClipFromStandardInputAndStoresNothing() throws IOException {
        byte[] clip = Files.readAllBytes(Path.of(write("clip.mp3", Edits.part(SONG, 10, 25))));
        byte[] before = Files.readAllBytes(folder.resolve("db"));
        InputStream standardInput = System.in;
        System.setIn(new ByteArrayInputStream(clip));
        try {
            assertThat(reprise("find", "-").out())
                    .contains(original, "contains: your file lies inside the track")
                    .containsPattern("from 0:(09\\.9|10\\.[01]) in the track");
        } finally {
            System.setIn(standardInput);
        }
        assertThat(folder.resolve("db")).hasBinaryContent(before);
    }

    @Test
    void findSaysWhenAFileIsNew() {
        assertThat(reprise("find", write("new.wav", Music.song(2, 16))).out()).startsWith("Not in the library.");
    }
}
