package app.reprise.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Removal;
import app.reprise.match.index.Posting;
import app.reprise.match.index.Postings;
import app.reprise.model.CleanupSummary;
import app.reprise.model.SkippedFile;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.scan.Engine;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.store.user.SettingStore;
import app.reprise.support.path.PathText;
import app.reprise.support.work.WorkerPool;
import app.reprise.testing.Stored;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored must open whole in every later one.  */
class ReleasedFormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"schema-1.sql", "schema-2.sql", "schema-3.sql", "schema-4.sql"})
    void aReleasedDatabaseOpensWhole(String dump, @TempDir Path folder) throws IOException, SQLException {
        Path file = folder.resolve("released.db");
        ReleasedDatabases.write(dump, file);
        List<String> warnings = new ArrayList<>();

        try (Engine engine = Engine.open(file, warning -> warnings.add(warning.words()));
                Database upgraded = Database.open(file, warning -> warnings.add(warning.words()));
                Database fresh = Database.open(folder.resolve("fresh.db"), warning -> warnings.add(warning.words()))) {
            ScanResult result = engine.lastResult().orElseThrow();
            assertThat(result.groups()).singleElement().satisfies(group -> {
                assertThat(group.reason()).isEqualTo(KeepReason.CHOSEN);
                assertThat(group.kind()).isEqualTo(MatchKind.SAME_AUDIO);
                assertThat(group.tracks())
                        .extracting(
                                track -> PathText.nameOf(track.path()),
                                track -> track.tags().title())
                        .containsExactly(tuple("a.wav", ""), tuple("a.flac", "Été"));
            });
            assertThat(result.outdated()).isTrue();
            assertThat(result.sameTags()).hasSize(1);
            assertThat(result.skipped()).extracting(SkippedFile::reason).containsExactly("the file is empty");
            assertThat(Stored.files(upgraded)).hasSize(5);
            assertThat(new ContentStore(upgraded).fingerprint(1).items()).hasSize(19);
            try (FingerprintIndex index = FingerprintIndex.open(upgraded)) {
                index.include(index.entries(), (done, total) -> {});
                PrintStore prints = new PrintStore(upgraded);
                Set<Long> indexed = new HashSet<>();
                index.withKeysOf(
                        Postings.of(index.entries(), prints::print),
                        WorkerPool.onAllCores(),
                        piece -> IntStream.range(0, piece.count())
                                .forEach(i -> indexed.add(piece.strips()
                                        .get(Posting.strip(piece.get(i)))
                                        .id())));
                assertThat(indexed).contains(1L);
            }
            assertThat(new SettingStore(upgraded).get("example")).contains("kept");
            assertThat(new Cleaner(engine).history())
                    .extracting(CleanupSummary::files, CleanupSummary::undoable)
                    .containsExactly(tuple(1, true));
            assertThat(columns(upgraded))
                    .as("a change of schema needs a migration")
                    .isEqualTo(columns(fresh));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void theWindowsMarksBecomeDecisions(@TempDir Path folder) throws IOException, SQLException {
        Path file = folder.resolve("released.db");
        ReleasedDatabases.write("schema-2.sql", file);
        ReleasedDatabases.putSetting(file, "window.spared", "file:///music/a.flac\nfile:///music/%C3%A9%20b.mp3");
        ReleasedDatabases.putSetting(
                file,
                "window.markedByHand",
                "file:///music/live.flac c55f file:///music/a.flac\nfile:///x 00 file:///y");
        try (Engine engine = Engine.open(file, warning -> {});
                Database upgraded = Database.open(file, warning -> {})) {
            assertThat(Removal.marked(engine.lastResult().orElseThrow())).isEmpty();
            List<String> marks = upgraded.read(sql -> sql.list(
                    "SELECT concat_ws('|', uri, file_key, substr(hash, 1, 4), unmarked, other_uri, substr(other_hash, 1, 4)) FROM mark",
                    row -> row.getString(1)));
            assertThat(marks)
                    .containsExactlyInAnyOrder(
                            "file:///music/a.flac|65024:15515659|506e|1||",
                            "file:///music/%C3%A9%20b.mp3|||1||",
                            "file:///music/live.flac|65024:15515662|c55f|0|file:///music/a.flac|506e",
                            "file:///x||00|0|file:///y|");
        }
    }

    @Test
    void releasedMarksKeepTheirCauses(@TempDir Path folder) throws IOException, SQLException {
        Path file = folder.resolve("released.db");
        ReleasedDatabases.write("schema-3.sql", file);

        try (Database database = Database.open(file, warning -> {})) {
            List<String> causes =
                    database.read(sql -> sql.list("SELECT overruled FROM mark ORDER BY uri", row -> row.getString(1)));

            assertThat(causes).hasSize(2).first().isEqualTo("");
            assertThat(Stream.of(SpareCause.values()).map(SpareCause::name))
                    .contains(causes.get(1).split(" "));
        }
    }

    private static List<String> columns(Database database) {
        return database.read(sql -> sql.list(
                "SELECT t.name || '.' || c.name || ' ' || c.type FROM sqlite_master t, pragma_table_info(t.name) c ORDER BY 1",
                row -> row.getString(1)));
    }
}
