package app.reprise.store.user;

import app.reprise.store.sqlite.Database;
import java.util.Optional;

/** Small named texts that last from one start to the next. */
public final class SettingStore {
    private final Database database;

    public SettingStore(Database database) {
        this.database = database;
    }

    public Optional<String> get(String key) {
        return database.read(sql -> sql.first("SELECT value FROM setting WHERE key = ?", row -> row.getString(1), key));
    }

    public void put(String key, String value) {
        database.write(sql -> sql.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", key, value));
    }
}
