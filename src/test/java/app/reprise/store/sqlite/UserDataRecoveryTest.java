package app.reprise.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.KeepReason;
import app.reprise.scan.Engine;
import app.reprise.store.user.SettingStore;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserDataRecoveryTest {

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"junk", "emptied", "pages"})
    void undoAndDecisionsOutliveADamagedDatabase(String damage) throws IOException {
        Path file = folder.resolve("reprise.db");
        Path first = TestAudio.write(folder.toRealPath().resolve("music/a.wav"), Music.song(1, 1), Music.RATE);
        Path copy = Files.copy(first, first.resolveSibling("b.wav"));
        try (Engine engine = Engine.open(file, warning -> warnings.add(warning.words()))) {
            ScanResult result = engine.scan(ScanRequest.of(List.of(first.getParent())), progress -> {});
            engine.chooseKeeper(result.groups().get(0), result.groups().get(0).keep());
            engine.putSetting("theme", "light");
            engine.putSetting("theme", "dark");
            Cleaner cleaner = new Cleaner(engine);
            cleaner.run(
                    cleaner.plan(result, Removal.marked(result), new Action.Move(folder.resolve("moved")), false),
                    (done, total) -> {});
        }
        byte[] bytes = Files.readAllBytes(file);
        Files.write(
                file,
                damage.equals("emptied")
                        ? new byte[0]
                        : Raw.overwrite(bytes, damage.equals("junk") ? 0 : 2048, Raw.junk(bytes.length - 2048)));

        try (Engine engine = Engine.open(file, warning -> warnings.add(warning.words()))) {
            assertThat(engine.setting("theme")).contains("dark");
            assertThat(new Cleaner(engine).undo(1).restored()).containsExactly(copy);
            assertThat(engine.scan(ScanRequest.of(List.of(first.getParent())), progress -> {})
                            .groups()
                            .get(0)
                            .reason())
                    .isEqualTo(KeepReason.CHOSEN);
        }
        assertThat(warnings).singleElement().asString().contains("can still be undone");
    }

    @Test
    void aDamagedBackupIsMadeAnewAndADeletedDatabaseStartsAfresh() throws IOException {
        Path file = folder.resolve("reprise.db");
        putSetting(file);
        Files.write(UserDataBackup.beside(file), Raw.junk(9000));
        assertThat(setting(file)).contains("dark");
        assertThat(warnings).isEmpty();

        Files.write(file, Raw.junk(9000));
        assertThat(setting(file)).contains("dark");
        Files.delete(file);
        assertThat(setting(file)).isEmpty();
    }

    @Test
    void withNoBackupTheSoundPagesOfAReleasedDatabaseAreRead() throws IOException, SQLException {
        Path file = folder.resolve("reprise.db");
        ReleasedDatabases.write("schema-2.sql", file);
        ReleasedDatabases.putSetting(file, "theme", "dark");
        try (Sql sql = DatabaseOpener.connectTo(file)) {
            int at = sql.first(
                            "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size WHERE name = 'content'",
                            row -> row.getInt(1))
                    .orElseThrow();
            Files.write(file, Raw.overwrite(Files.readAllBytes(file), at, Raw.junk(500)));
        }

        assertThat(setting(file)).contains("dark");
        assertThat(warnings).singleElement().asString().contains("all your clean-ups");
    }

    private void putSetting(Path file) {
        try (Database database = Database.open(file, warning -> warnings.add(warning.words()))) {
            new SettingStore(database).put("theme", "dark");
        }
    }

    private Optional<String> setting(Path file) {
        try (Database database = Database.open(file, warning -> warnings.add(warning.words()))) {
            return new SettingStore(database).get("theme");
        }
    }
}
