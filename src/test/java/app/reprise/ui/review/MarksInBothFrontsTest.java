package app.reprise.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cli.CommandRun;
import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import app.reprise.scan.Engine;
import app.reprise.store.sqlite.ReleasedDatabases;
import app.reprise.support.path.PathText;
import app.reprise.support.path.PathUris;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.ui.Fakes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the user marks in the window holds for {@code reprise clean}. It moves files, and so stays out of any trash. */
class MarksInBothFrontsTest {
    private static final float[][] SONG = Music.song(1, 20);

    private Path folder;
    private Path music;
    private Path database;

    @BeforeEach
    void fill(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        music = folder.resolve("music");
        database = folder.resolve("reprise.db");
        TestAudio.write(music.resolve("best.flac"), SONG, Music.RATE);
        Files.copy(TestAudio.write(music.resolve("wanted.mp3"), SONG, Music.RATE), music.resolve("twin.mp3"));
    }

    @Test
    void anUnmarkedCopyStaysAndItsIdenticalTwinGoes() throws IOException {
        scan();
        inWindow(model -> model.setMarked(named("wanted.mp3", model), false));
        assertThat(leftByClean()).containsExactly("best.flac", "wanted.mp3");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no inode number, by which the file is followed")
    void itStaysAfterARename() throws IOException {
        scan();
        inWindow(model -> model.setMarked(named("wanted.mp3", model), false));
        Files.move(music.resolve("wanted.mp3"), music.resolve("renamed.mp3"));
        scan();
        assertThat(leftByClean()).containsExactly("best.flac", "renamed.mp3");
    }

    @Test
    void afterAMoveThatHidesWhichTwinItWasBothStayUntilOneIsMarked() throws IOException {
        scan();
        inWindow(model -> model.setMarked(named("wanted.mp3", model), false));
        Files.copy(music.resolve("wanted.mp3"), music.resolve("moved.mp3"));
        Files.delete(music.resolve("wanted.mp3"));
        scan();
        assertThat(leftByClean()).containsExactly("best.flac", "moved.mp3", "twin.mp3");

        inWindow(model -> model.setMarked(named("twin.mp3", model), true));
        assertThat(leftByClean()).containsExactly("best.flac", "moved.mp3");
    }

    @Test
    void aRelatedFileMarkedInTheWindowGoesAfterARename() throws IOException {
        TestAudio.write(music.resolve("edit.flac"), Edits.muted(SONG, 10, 1), Music.RATE);
        scan();
        inWindow(model -> {
            Relation pair = model.get().scanned().related().get(0);
            Track best = named("best.flac", model);
            model.markByHand(pair.other(best), best);
        });
        Files.move(music.resolve("edit.flac"), music.resolve("renamed.flac"));
        scan();
        assertThat(leftByClean()).containsExactly("best.flac");
    }

    @Test
    void onADatabaseOfTheReleaseItsMarksAndNewOnesBothHold() throws IOException, SQLException {
        Files.copy(music.resolve("twin.mp3"), music.resolve("earlier & old.mp3"));
        ReleasedDatabases.write("schema-2.sql", database);
        ReleasedDatabases.putSetting(
                database, "window.spared", "file:///gone.mp3\n" + PathUris.of(music.resolve("earlier & old.mp3")));
        scan();
        inWindow(model -> model.setMarked(named("wanted.mp3", model), false));
        assertThat(leftByClean()).containsExactly("best.flac", "earlier & old.mp3", "wanted.mp3");
    }

    private void scan() {
        assertThat(CommandRun.reprise("scan", music.toString(), "--db", database.toString())
                        .status())
                .isZero();
    }

    private void inWindow(Consumer<ReviewModel> decide) {
        try (Engine engine = Engine.open(database, warning -> {})) {
            decide.accept(Fakes.review(ResultSource.of(engine)));
        }
    }

    private Track named(String name, ReviewModel model) {
        return model.get().groups().get(0).group().member(music.resolve(name)).track();
    }

    private List<String> leftByClean() throws IOException {
        CommandRun run = CommandRun.reprise(
                "clean",
                "--yes",
                "--action",
                "move",
                "--to",
                folder.resolve("moved").toString(),
                "--db",
                database.toString());
        assertThat(run.status()).as(run.err()).isZero();
        try (Stream<Path> files = Files.list(music)) {
            return files.map(PathText::nameOf).sorted().toList();
        }
    }
}
