package app.reprise.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.Cleaner;
import app.reprise.match.Kind;
import app.reprise.model.KeepReason;
import app.reprise.model.PathText;
import app.reprise.model.ScanResult;
import app.reprise.model.Skipped;
import app.reprise.scan.Library;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored must open whole in every later one. Each release with a new schema adds its dump here. */
class ReleasedFormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"schema-1.sql", "schema-2.sql"})
    void aReleasedDatabaseOpensWhole(String dump, @TempDir Path folder) throws IOException, SQLException {
        Path file = folder.resolve("released.db");
        try (InputStream script = ReleasedFormatTest.class.getResourceAsStream(dump);
                Sql sql = new Sql(DriverManager.getConnection("jdbc:sqlite:" + Uris.of(file)))) {
            sql.script(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        List<String> warnings = new ArrayList<>();

        try (Library library = Library.open(file, warnings::add);
                Database fresh = Database.open(folder.resolve("fresh.db"), warnings::add)) {
            ScanResult result = library.lastResult().orElseThrow();
            assertThat(result.groups()).singleElement().satisfies(group -> {
                assertThat(group.reason()).isEqualTo(KeepReason.CHOSEN);
                assertThat(group.kind()).isEqualTo(Kind.SAME_AUDIO);
                assertThat(group.tracks())
                        .extracting(
                                track -> PathText.nameOf(track.path()),
                                track -> track.tags().title())
                        .containsExactly(tuple("a.wav", ""), tuple("a.flac", "Été"));
            });
            assertThat(result.sameTags()).hasSize(1);
            assertThat(result.skipped()).extracting(Skipped::reason).containsExactly("the file is empty");
            assertThat(new FileStore(library.database()).all()).hasSize(5);
            assertThat(new ContentStore(library.database()).fingerprint(1).items())
                    .hasSize(19);
            assertThat(new Settings(library.database()).get("example")).contains("kept");
            assertThat(new Cleaner(library).history())
                    .extracting(Journal.Summary::files, Journal.Summary::undoable)
                    .containsExactly(tuple(1, true));
            assertThat(columns(library.database()))
                    .as("a change of schema needs a migration")
                    .isEqualTo(columns(fresh));
        }
        assertThat(warnings).isEmpty();
    }

    private static List<String> columns(Database database) {
        return database.read(sql -> sql.list(
                "SELECT t.name || '.' || c.name || ' ' || c.type FROM sqlite_master t, pragma_table_info(t.name) c ORDER BY 1",
                row -> row.getString(1)));
    }
}
