package app.reprise.store.sqlite;

import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/**
 * Brings a database to the current schema. A released version is never edited: a change is a new entry.
 *
 * @param versions for each version from 1 on, the scripts that lead to it
 */
record Migrations(List<List<String>> versions) {
    static final Migrations RELEASED = new Migrations(List.of(
            List.of("v1-tracks.sql", "v1-last-scan.sql", "v1-journal.sql"),
            List.of("v2-first-page.sql"),
            List.of(
                    "v3-marks.sql",
                    "v3-stages.sql",
                    "v3-collection.sql",
                    "v3-probes.sql",
                    "v3-user-data.sql",
                    "v3-health.sql",
                    "v3-short-sounds.sql",
                    "v3-images.sql"),
            List.of("v4-evidence.sql", "v4-openings.sql", "v4-inputs.sql"),
            List.of("v5-carrying.sql")));

    /** "Rprs" in SQLite's header tells our files from other programs'. */
    private static final int APPLICATION_ID = 0x52707273;

    /** Those that lead to an earlier version. */
    Migrations upTo(int version) {
        return new Migrations(versions.subList(0, version));
    }

    /** Only reads, so a file that is refused stays as it was. */
    static void refuseUnknown(Sql sql, Path file) throws SQLException {
        boolean hasTables = number(sql, "SELECT count(*) FROM sqlite_master") > 0;
        if (hasTables && number(sql, "PRAGMA application_id") != APPLICATION_ID) {
            throw new DatabaseException(Failure.DATABASE_FOREIGN.with(file));
        }
        if (version(sql) > RELEASED.versions.size()) {
            throw new DatabaseException(Failure.DATABASE_NEWER.with(file));
        }
    }

    /** One transaction: if a step fails, closing the connection leaves the old version whole. */
    void apply(Sql sql) throws SQLException, IOException {
        if (version(sql) == versions.size()) {
            return;
        }
        sql.script("BEGIN IMMEDIATE");
        for (List<String> scripts : versions.subList(version(sql), versions.size())) {
            for (String script : scripts) {
                sql.script(load(script));
            }
        }
        sql.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + versions.size()
                + "; COMMIT");
    }

    static int version(Sql sql) throws SQLException {
        return number(sql, "PRAGMA user_version");
    }

    private static int number(Sql sql, String query) throws SQLException {
        return sql.first(query, row -> row.getInt(1)).orElseThrow();
    }

    private static String load(String script) throws IOException {
        try (InputStream in = Objects.requireNonNull(Migrations.class.getResourceAsStream(script), script)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
