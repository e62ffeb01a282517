package app.reprise.store.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fills a new database with the journal, the decisions and the settings of one that was damaged. */
final class UserDataRecovery {

    private static final Logger LOG = LoggerFactory.getLogger(UserDataRecovery.class);

    /** How much was saved. */
    enum Outcome {
        ALL,
        PART,
        NOTHING
    }

    private UserDataRecovery() {}

    /** From the backup, or else from what can still be read of the damaged file. It leaves the schema at its version. */
    static Outcome into(Sql fresh, Path backup, Path damaged) throws SQLException, IOException {
        Optional<Long> own = revision(damaged, "");
        Optional<Long> saved =
                UserDataBackup.isSound(backup) ? revision(backup, UserDataBackup.PREFIX) : Optional.empty();
        boolean fromBackup = saved.isPresent() && (own.isEmpty() || own.equals(saved));
        try (Sql source = DatabaseOpener.connectTo(fromBackup ? backup : damaged)) {
            int version = versionOf(source);
            if (version < 1 || version > Migrations.RELEASED.versions().size()) {
                return Outcome.NOTHING;
            }
            Migrations.RELEASED.upTo(version).apply(fresh);
            fresh.script("BEGIN IMMEDIATE");
            boolean whole = true;
            for (String table : UserDataBackup.TABLES) {
                String from = (fromBackup ? UserDataBackup.PREFIX : "") + table;
                boolean exists = !fresh.list("SELECT 1 FROM sqlite_master WHERE name = ?", row -> true, table)
                        .isEmpty();
                if (exists && !copy(source, from, fresh, table)) {
                    whole = false;
                    copy(source, from + " ORDER BY 1 DESC", fresh, table);
                }
            }
            fresh.script("COMMIT");
            return whole ? Outcome.ALL : Outcome.PART;
        }
    }

    private static int versionOf(Sql source) {
        try {
            return Migrations.version(source);
        } catch (SQLException e) {
            return 0;
        }
    }

    private static Optional<Long> revision(Path file, String prefix) {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        try (Sql sql = DatabaseOpener.connectTo(file)) {
            return sql.first("SELECT token FROM " + prefix + UserDataBackup.REVISION, row -> row.getLong(1));
        } catch (SQLException e) {
            return Optional.empty();
        }
    }

    /** Copies rows up to the first that cannot be read, and returns whether those were all. */
    private static boolean copy(Sql source, String from, Sql fresh, String table) {
        try {
            source.forEach("SELECT * FROM " + from, row -> {
                @Nullable Object[] values = new Object[row.getMetaData().getColumnCount()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = row.getObject(i + 1);
                }
                fresh.update(
                        "INSERT OR IGNORE INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")",
                        values);
            });
            return true;
        } catch (SQLException e) {
            LOG.debug("cannot read all of {}", from, e);
            return false;
        }
    }
}
