package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private Path folder;
    private Path library;
    private Path drive;

    @BeforeEach
    void fill(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        library = folder.resolve("library");
        drive = folder.resolve("drive");
        TestAudio.write(library.resolve("a.mp3"), Music.song(1, 8), Music.RATE);
        TestAudio.write(drive.resolve("a.flac"), Music.song(1, 8), Music.RATE);
        Files.writeString(drive.resolve("=diary & more.txt"), "only here");
    }

    @Test
    void itPlansThenImportsUntilTheSourceHoldsNothingMore() {
        CommandRun plan = bringIn("--format", "json");
        assertThat(plan.status()).isZero();
        assertThat(plan.out()).contains("\"status\": \"better\"", "\"onlyInSource\"", "a.flac");
        assertThat(bringIn("--format", "html").out()).contains("diary &amp; more");
        assertThat(bringIn("--format", "csv").out()).contains("path,status,match,target", ",better,");
        assertThat(library.resolve("a.flac")).doesNotExist();

        assertThat(bringIn("--yes").out()).contains("upgraded 1", "Do not wipe the source", "reprise undo 1");
        assertThat(bringIn("--yes", "--also", "other").out())
                .contains("Added 1 file", "holds nothing that the library lacks");
        assertThat(reprise("history").out()).contains("import");
        assertThat(reprise("undo", "1").out()).contains("Restored 1 file and removed 1");
        assertThat(library.resolve("a.mp3")).exists();
    }

    @Test
    void aCleanUpOffersTheUpgradeOfALibraryThatIsScannedForBeingNamed() {
        assertThat(reprise("scan", drive.toString(), "--main", library.toString(), "--format", "json")
                        .out())
                .contains("\"cause\": \"place\"");
        assertThat(reprise(
                                "clean",
                                "--action",
                                "move",
                                "--to",
                                folder.resolve("old").toString())
                        .out())
                .contains("--also place", "--upgrade", "No file would go");
        assertThat(reprise(
                                "clean",
                                "--action",
                                "move",
                                "--to",
                                folder.resolve("old").toString(),
                                "--upgrade",
                                "--yes")
                        .out())
                .contains("Upgraded 1 file");
        assertThat(library.toFile().list()).containsExactly("a.flac");
    }

    @Test
    void wrongUse() {
        assertThat(reprise("import", drive.toString()).status()).isEqualTo(2);
        assertThat(reprise("clean", "--upgrade", "--action", "hardlink").status())
                .isEqualTo(2);
        assertThat(reprise(
                                "scan",
                                drive.toString(),
                                "--main",
                                folder.resolve("typo").toString())
                        .status())
                .isEqualTo(2);
        assertThat(reprise("import", folder.resolve("typo").toString(), "--into", library.toString())
                        .err())
                .contains("typo: no such file or folder");
    }

    private CommandRun bringIn(String... flags) {
        return reprise(Stream.concat(
                        Stream.of(
                                "import",
                                drive.toString(),
                                "--into",
                                library.toString(),
                                "--replaced-to",
                                folder.resolve("old").toString()),
                        Stream.of(flags))
                .toArray(String[]::new));
    }

    private CommandRun reprise(String... args) {
        return CommandRun.on(folder.resolve("reprise.db"), args);
    }
}
