package app.reprise.store.user;

import app.reprise.model.ScanRequest;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.util.List;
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

    public List<Path> libraries() {
        return get(ScanRequest.LIBRARIES_SETTING)
                .orElse("")
                .lines()
                .map(PathUris::toPath)
                .toList();
    }

    public void put(String key, String value) {
        database.write(sql -> sql.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", key, value));
    }
}
