package app.reprise.store.sqlite;

import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Databases as earlier releases left them. Each release with a new schema adds its dump beside this class. */
public final class ReleasedDatabases {
    private ReleasedDatabases() {}

    public static void write(String dump, Path file) throws IOException, SQLException {
        try (InputStream script = ReleasedDatabases.class.getResourceAsStream(dump);
                Sql sql = connect(file)) {
            sql.script(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** Without upgrading the file. */
    public static void putSetting(Path file, String key, String value) throws SQLException {
        try (Sql sql = connect(file)) {
            sql.update("INSERT INTO setting VALUES (?, ?)", key, value);
        }
    }

    public static void run(Path file, String script) throws SQLException {
        try (Sql sql = connect(file)) {
            sql.script(script);
        }
    }

    private static Sql connect(Path file) throws SQLException {
        return new Sql(DriverManager.getConnection("jdbc:sqlite:" + PathUris.of(file)));
    }
}
