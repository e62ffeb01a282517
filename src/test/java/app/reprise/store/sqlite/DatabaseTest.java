package app.reprise.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.Main;
import app.reprise.store.user.SettingStore;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.PathUris;
import app.reprise.testing.ChildJvm;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.SQLiteJDBCLoader;

class DatabaseTest {
    private final List<String> warnings = new ArrayList<>();
    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("new folder/100% mine #1.db");
    }

    private Database open() {
        return Database.open(file, warning -> warnings.add(warning.words()));
    }

    private void change(String statement) {
        try (Database database = open()) {
            database.write(sql -> sql.script(statement));
        }
    }

    @Test
    void whatIsStoredIsThereAtTheNextStart() {
        try (Database database = open()) {
            new SettingStore(database).put("it's'); DROP TABLE setting; --", "値");
        }
        try (Database database = open()) {
            assertThat(new SettingStore(database).get("it's'); DROP TABLE setting; --"))
                    .contains("値");
            assertThat(database.<List<String>>read(sql -> sql.list("PRAGMA journal_mode", row -> row.getString(1))))
                    .containsExactly("wal");
        }
        assertThat(file).isRegularFile();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFileThatIsNoDatabaseIsSetAsideAndNeverOverwritten() throws IOException {
        Files.createDirectories(file.getParent());
        for (String text : List.of("first ruin", "second ruin")) {
            Files.writeString(file, text.repeat(100));
            open().close();
        }
        assertThat(PathUris.sibling(file, ".damaged-1")).content().startsWith("first ruin");
        assertThat(PathUris.sibling(file, ".damaged-2")).content().startsWith("second ruin");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("set aside"));
    }

    @Test
    void damageDeepInsideIsReportedAndSetAsideAtTheNextStart() throws IOException {
        change("INSERT INTO setting VALUES ('big', hex(zeroblob(100000)))");
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek(bytes.length() - 50_000);
            bytes.write("x".repeat(10_000).getBytes(StandardCharsets.US_ASCII));
        }
        try (Database database = open()) {
            assertThatThrownBy(() -> new SettingStore(database).get("big"))
                    .isInstanceOf(DatabaseException.class)
                    .hasMessageContaining("is damaged");
        }
        try (Database database = open()) {
            assertThat(new SettingStore(database).get("big").orElseThrow()).hasSize(200_000);
        }
        assertThat(warnings).singleElement().asString().contains("set aside");
    }

    @ParameterizedTest
    @CsvSource({"user_version = 999, newer Reprise", "application_id = 7, another program"})
    void aDatabaseThatIsNotOursToReadIsRefusedUntouched(String pragma, String cause) throws IOException {
        change("PRAGMA " + pragma);
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(this::open)
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll(file.toString(), cause);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aFullDiskLosesNothingAlreadyStored() {
        try (Database database = open()) {
            SettingStore settings = new SettingStore(database);
            settings.put("key", "before");
            database.read(sql -> sql.list("PRAGMA max_page_count = 1", row -> row.getInt(1)));
            assertThatThrownBy(() -> settings.put("key", "x".repeat(1_000_000)))
                    .hasMessageContaining("the disk is full");
            assertThat(settings.get("key")).contains("before");
            settings.put("key", "after");
            assertThat(settings.get("key")).contains("after");
        }
    }

    @Test
    void aMigrationAppliesWholeOrNotAtAll() throws SQLException, IOException {
        change("INSERT INTO setting VALUES ('key', 'kept')");
        List<List<String>> released = Migrations.RELEASED.versions();
        assertThatThrownBy(() -> migrate(released, "adds-a-column.sql", "adds-a-column.sql"))
                .isInstanceOf(SQLException.class);
        try (Database database = open()) {
            assertThat(new SettingStore(database).get("key")).contains("kept");
        }
        assertThat(migrate(released, "adds-a-column.sql")).containsExactly("kept new");
    }

    private List<String> migrate(List<List<String>> released, String... scripts) throws SQLException, IOException {
        try (Sql sql = new Sql(DriverManager.getConnection("jdbc:sqlite:" + PathUris.of(file)))) {
            new Migrations(Stream.concat(released.stream(), Stream.of(List.of(scripts)))
                            .toList())
                    .apply(sql);
            return sql.list("SELECT value || ' ' || added FROM setting", row -> row.getString(1));
        }
    }

    @Test
    void aSecondWorkerGetsAClearMessage() {
        try (Database first = open();
                Database second = open()) {
            DatabaseLock lock = DatabaseLock.acquire(first);
            assertThatThrownBy(() -> DatabaseLock.acquire(second)).hasMessageContaining("Another Reprise");
            lock.close();
            DatabaseLock.acquire(second).close();
        }
    }

    @Test
    void aCopyOfTheDriversLibraryThatCannotBeDeletedPrintsNothing(@TempDir Path temporary) throws Exception {
        Files.createDirectories(temporary.resolve("sqlite-" + SQLiteJDBCLoader.getVersion() + "-stale/in the way"));

        Process history = ChildJvm.of(
                        Main.class,
                        List.of("-Dorg.sqlite.tmpdir=" + temporary),
                        "history",
                        "--db",
                        temporary.resolve("db").toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(history.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isNotEmpty()
                .doesNotContain("Exception");
        assertThat(history.waitFor()).isZero();
    }
}
