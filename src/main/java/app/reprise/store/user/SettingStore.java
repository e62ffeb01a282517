package app.reprise.store.user;

import app.reprise.model.ScanRequest;
import app.reprise.model.tags.LegacyText;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
        return paths(ScanRequest.LIBRARIES_SETTING);
    }

    public Set<Path> ignoredLibraries() {
        return Set.copyOf(paths(ScanRequest.IGNORED_LIBRARIES_SETTING));
    }

    private List<Path> paths(String key) {
        return get(key).orElse("").lines().map(PathUris::toPath).toList();
    }

    /** With another code page, the tags that were read for showing are read again. */
    public void put(String key, String value) {
        boolean rereads = key.equals(ScanRequest.CODE_PAGE_SETTING) && !value.equals(get(key).orElse(""));
        database.write(sql -> {
            sql.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", key, value);
            if (rereads) {
                sql.script(
                        "UPDATE content SET tags_version = -1; UPDATE file SET opening_settings = '' WHERE opening NOT NULL; DELETE FROM last_scan_inputs");
            }
        });
    }

    /** The one that the owner named for legacy text. */
    public Optional<Charset> codePage() {
        return get(ScanRequest.CODE_PAGE_SETTING).flatMap(LegacyText::codePage);
    }
}
