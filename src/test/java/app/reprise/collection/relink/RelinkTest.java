package app.reprise.collection.relink;

import static app.reprise.testing.PlayerFiles.sql;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.importing.Importer;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.support.path.PathUris;
import app.reprise.testing.PlayerFiles;
import app.reprise.testing.PlayerFiles.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@DisabledOnOs(OS.WINDOWS)
class RelinkTest extends RelinkFixture {
    @ParameterizedTest
    @EnumSource
    void anEntryFollowsItsFileAndComesBack(PlayerFiles program) throws IOException {
        library(program, new Entry(copy, 4, 2));
        List<String> before = program.read(data);

        long id = clean();

        assertThat(copy).doesNotExist();
        assertThat(program.read(data)).isEqualTo(withList(program, "a song.flac 4 stars 2 plays", "[a song.flac]"));
        undo(id);
        assertThat(program.read(data)).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void threeEntriesBecomeOne(PlayerFiles program) throws IOException {
        library(program, new Entry(copy, 4, 2), new Entry(heir, 0, 1), new Entry(song(1, "c.mp3"), 4, 5));
        List<String> before = program.read(data);

        long id = clean();

        assertThat(program.read(data))
                .isEqualTo(withList(program, "a song.flac 4 stars 8 plays", "[a song.flac, a song.flac, a song.flac]"));
        undo(id);
        assertThat(program.read(data)).isEqualTo(before);
    }

    private static List<String> withList(PlayerFiles program, String entry, String list) {
        return program == PlayerFiles.BEETS ? List.of(entry) : List.of(entry, list);
    }

    @ParameterizedTest
    @EnumSource
    void twoRatingsKeepTheCopy(PlayerFiles program) throws IOException {
        library(program, new Entry(copy, 4, 0), new Entry(heir, 2, 0));
        assertThat(whySpared()).contains("the kept copy has another rating there");
    }

    @Test
    void ofTwoCopiesWithTwoRatingsOneStays() throws IOException {
        library(PlayerFiles.BEETS, new Entry(copy, 4, 0), new Entry(song(1, "c.mp3"), 2, 0));
        assertThat(marked(scan())).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void anUpgradeTakesTheEntryAlong(PlayerFiles program) throws IOException {
        album("Debut", "Debut", "mp3", 2, 3, 4);
        library(
                program,
                new Entry(root().resolve("Debut/02.mp3"), 3, 1),
                new Entry(song(3, "Downloads/better.flac"), 0, 2));
        List<String> before = program.read(data);

        long id = clean();

        assertThat(program.read(data)).isEqualTo(withList(program, "02.flac 3 stars 3 plays", "[02.flac, 02.flac]"));
        undo(id);
        assertThat(program.read(data)).isEqualTo(before);
    }

    @Test
    void undoKeepsWhatWasLearntSinceAndGivesWayToANewItem() throws IOException {
        Path database = library(PlayerFiles.BEETS, new Entry(heir, 0, 1), new Entry(copy, 4, 2));
        sql(database, "INSERT INTO albums VALUES (1, 'Set'); UPDATE items SET album_id = 1 WHERE id = 2");
        long id = clean();
        sql(
                database,
                "UPDATE item_attributes SET value = value + 10 WHERE key = 'play_count'; INSERT INTO items(id, path) VALUES (2, CAST('/new.mp3' AS BLOB))");

        undo(id);

        assertThat(PlayerFiles.BEETS.read(data))
                .containsExactly("a song.flac 0 stars 11 plays", "b.mp3 4 stars 2 plays", "new.mp3 0 stars 0 plays");
        assertThat(sql(database, "SELECT id FROM items WHERE album_id = 1")).containsExactly("3");
    }

    @Test
    void undoFindsThePlacesThatStrawberryHasWrittenAnew() throws IOException {
        Path database = library(PlayerFiles.STRAWBERRY, new Entry(heir, 0, 0), new Entry(copy, 4, 0));
        long id = clean();
        sql(database, "UPDATE playlist_items SET rowid = rowid + 50");

        undo(id);

        assertThat(PlayerFiles.STRAWBERRY.read(data)).contains("[a song.flac, b.mp3]");
    }

    @Test
    void anEntryStaysWithItsHeirIfTheCopyCannotComeBack() throws IOException {
        library(PlayerFiles.BEETS, new Entry(copy, 4, 2), new Entry(song(1, "c.mp3"), 0, 5), new Entry(heir, 0, 1));
        long id = clean();
        Files.delete(realFolder().resolve("moved/my set/b.mp3"));

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(cleaner.undo(id).failures()).hasSize(2);
            assertThat(PlayerFiles.BEETS.read(data))
                    .containsExactly("a song.flac 4 stars 3 plays", "c.mp3 0 stars 5 plays");
        }
    }

    @Test
    void aLibraryThatGoesThroughALinkKeepsDoingSo() throws IOException {
        Path link = Files.createSymbolicLink(realFolder().resolve("link"), root());
        Path database = library(PlayerFiles.BEETS, new Entry(link.resolve("my set/b.mp3"), 4, 0));
        clean();
        assertThat(sql(database, "SELECT path, format FROM items")).containsExactly(link + "/a song.flac|FLAC");
    }

    @Test
    void aPathOfAnotherComputerIsNotRewritten() throws IOException {
        library(PlayerFiles.BEETS, new Entry(Path.of("/elsewhere/my set/b.mp3"), 4, 0));
        assertThat(whySpared()).startsWith("it has a rating in beets");
    }

    @Test
    void anHeirOutsideTheProgramsFoldersKeepsTheCopy() throws IOException {
        sql(library(PlayerFiles.STRAWBERRY, new Entry(copy, 0, 0)), "UPDATE directories SET path = path || '/my set'");
        assertThat(whySpared()).contains("outside the program's folders");
    }

    @ParameterizedTest
    @CsvSource({
        "BEETS, CREATE TABLE migrations(name)",
        "MIXXX, UPDATE settings SET value = '39'",
        "STRAWBERRY, UPDATE schema_version SET version = 20",
        "MPD, ALTER TABLE sticker ADD since"
    })
    void anUntestedLayoutKeepsTheCopy(PlayerFiles program, String newer) throws IOException {
        sql(library(program, new Entry(copy, 0, 1)), newer);
        assertThat(whySpared()).contains("has not been tested with this version");
    }

    @Test
    void withoutRelinkingTheCopyStays() throws IOException {
        library(PlayerFiles.BEETS, new Entry(copy, 0, 0));
        Plan plan = plan(scan(), false);
        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused())
                .singleElement()
                .extracting(RefusedRemoval::cause)
                .asString()
                .endsWith("relinking is turned off");
    }

    @Test
    void aLockKeepsTheCopyAndOneThatComesLateIsMadeGoodByTheNextRun() throws Exception {
        Path database = library(PlayerFiles.BEETS, new Entry(copy, 4, 2));
        ScanResult result = scan();
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + database)) {
            Plan plan = plan(result, true);
            lock(other, "BEGIN IMMEDIATE");
            assertThat(cleaner.run(plan, (done, total) -> {}).refused()).hasSize(1);
            assertThat(copy).exists();
            lock(other, "ROLLBACK");

            Outcome late =
                    cleaner.run(plan, (done, total) -> lock(other, done == total ? "BEGIN IMMEDIATE" : "SELECT 1"));

            assertThat(late.failures())
                    .singleElement()
                    .extracting(Notice::text)
                    .asString()
                    .contains("until the next clean-up");
            assertThat(cleaner.history().get(0).unfinished()).containsExactly(database);
        }
        clean();
        assertThat(PlayerFiles.BEETS.read(data)).containsExactly("a song.flac 4 stars 2 plays");
        assertThat(cleaner.history()).allMatch(run -> run.unfinished().isEmpty());
    }

    @Test
    void undoWaitsForALockButNotForANewerLayout() throws Exception {
        Path database = library(PlayerFiles.MIXXX, new Entry(copy, 4, 2));
        long id = clean();
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + database)) {
            lock(other, "BEGIN IMMEDIATE");
            assertThat(cleaner.undo(id).failures()).hasSize(1);
            assertThat(copy).doesNotExist();
        }
        sql(database, "UPDATE settings SET value = '39'");

        assertThat(cleaner.undo(id).failures()).map(Notice::path).containsExactly(database);
        assertThat(copy).exists();
        assertThat(PlayerFiles.MIXXX.read(data)).contains("a song.flac 4 stars 2 plays");
    }

    private static void lock(Connection connection, String command) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void anImportsUpgradeAndMoveTakeTheirEntriesAlong() throws IOException {
        Path drive = Files.createDirectory(realFolder().resolve("drive"));
        Files.move(heir, drive.resolve("better.flac"));
        Path fresh = Files.move(song(2, "new.mp3"), drive.resolve("new.mp3"));
        Path database = library(PlayerFiles.BEETS, new Entry(copy, 4, 2), new Entry(fresh, 5, 0));
        engine.putSetting(ScanRequest.LIBRARIES_SETTING, PathUris.of(database));
        Importer importer = new Importer(engine, cleaner);

        cleaner.run(
                importer.plan(
                        importer.sort(List.of(drive), root(), progress -> {}),
                        true,
                        new Action.Move(realFolder().resolve("moved"))),
                (done, total) -> {});

        assertThat(PlayerFiles.BEETS.read(data)).hasSize(2).contains("b.flac 4 stars 2 plays");
        assertThat(sql(database, "SELECT path FROM items"))
                .allSatisfy(path -> assertThat(Path.of(path)).exists().startsWith(root()));
    }
}
