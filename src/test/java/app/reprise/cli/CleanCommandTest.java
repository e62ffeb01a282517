package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.store.result.ResultStore;
import app.reprise.store.sqlite.Database;
import app.reprise.testing.Models;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scans real audio, cleans up and undoes, as a user would. It moves and links, and so stays out of any trash. */
class CleanCommandTest {
    private Path folder;
    private Path music;
    private Path keep;
    private Path copy;
    private Path playlist;

    @BeforeEach
    void fill(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        music = folder.resolve("music");
        Files.createDirectories(music.resolve("old"));
        float[][] song = Music.song(1, 15);
        keep = TestAudio.write(music.resolve("song.flac"), song, Music.RATE);
        copy = TestAudio.write(
                music.resolve("old/song.mp3"), song, Music.RATE, TestAudio.Options.DEFAULT.tag("genre", "Folk"));
        playlist = Files.writeString(music.resolve("list.m3u"), "old\\song.mp3\r\n");
    }

    @Test
    void dryRunThenCleanThenUndo() throws IOException {
        reprise("scan", music.toString());
        Map<Path, String> before = Trees.snapshot(music, folder.resolve("moved"));

        CommandRun dry = move("--rescue-tags");
        assertThat(dry.out())
                .contains(copy.toString(), "old\\song.mp3 -> song.flac", "genre from", "Would move 1 file", "--yes");
        assertThat(Trees.snapshot(music, folder.resolve("moved"))).isEqualTo(before);

        CommandRun real = move("--rescue-tags", "--yes");
        assertThat(real.status()).isZero();
        assertThat(real.out())
                .startsWith(dry.out()
                        .substring(dry.out().indexOf("move  "), dry.out().indexOf("1 folder would")))
                .contains("reprise undo 1");
        assertThat(folder.resolve("moved/old/song.mp3")).exists();
        assertThat(playlist).hasContent("song.flac");
        assertThat(move().out()).contains("No file would go.");
        assertThat(reprise("history").out()).containsPattern(" 1 .* move +1 .* done");

        assertThat(reprise("undo").status()).isZero();
        assertThat(Trees.snapshot(music, folder.resolve("moved"))).isEqualTo(before);
        assertThat(move().out()).contains("Would move 1 file");
        assertThat(reprise("undo").out()).contains("nothing to undo");
    }

    @Test
    void whatIsSparedOrNotRestoredIsNamedAndFails() throws IOException {
        reprise("scan", music.toString());

        CommandRun guarded = move("--yes", "--protect", copy.getParent().toString());
        assertThat(guarded.status()).isOne();
        assertThat(guarded.err()).contains(copy + ": it is in a protected folder");
        assertThat(reprise("clean", "--action", "hardlink", "--yes").err()).contains("only identical files");

        move("--yes");
        Files.delete(folder.resolve("moved/old/song.mp3"));
        CommandRun undo = reprise("undo", "1");
        assertThat(undo.status()).isOne();
        assertThat(undo.err()).contains("Not restored: " + copy);
        assertThat(keep).exists();
    }

    @Test
    void anEarlierMethodsResultNeedsARescanButForIdenticalFiles() throws IOException {
        Path twin = Files.copy(keep, music.resolve("song (1).flac"));
        reprise("scan", music.toString());
        try (Database database = Database.open(folder.resolve("reprise.db"), warning -> {})) {
            ResultStore store = new ResultStore(database);
            store.save(Models.outdated(store.load().orElseThrow()), List.of());
        }
        CommandRun run = move("--yes");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(copy + ": an earlier version", "scan again");
        assertThat(copy).exists();
        assertThat(twin).doesNotExist();
    }

    @Test
    void wrongUse() {
        assertThat(reprise("clean", "--also", "protected-folder").status()).isEqualTo(2);
        assertThat(reprise("clean", "--action", "move").status()).isEqualTo(2);
        assertThat(reprise("clean", "--to", "somewhere").status()).isEqualTo(2);
        assertThat(move("--protect", folder.resolve("typo").toString()).status())
                .isEqualTo(2);
        assertThat(move().err()).contains("no scan to act on");
        assertThat(reprise("undo", "7").err()).contains("no clean-up 7");
    }

    private CommandRun move(String... more) {
        return reprise(Stream.concat(
                        Stream.of(
                                "clean",
                                "--action",
                                "move",
                                "--to",
                                folder.resolve("moved").toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private CommandRun reprise(String... arguments) {
        return CommandRun.on(folder.resolve("reprise.db"), arguments);
    }
}
