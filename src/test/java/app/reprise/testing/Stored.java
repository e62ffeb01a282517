package app.reprise.testing;

import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.StoredContent;
import app.reprise.store.sqlite.Database;
import java.util.ArrayList;
import java.util.List;

/** Lists what a database holds. */
public final class Stored {
    private Stored() {}

    public static List<FileStore.Known> files(Database database) {
        List<FileStore.Known> files = new ArrayList<>();
        new FileStore(database).forEach(path -> true, files::add);
        return files;
    }

    public static List<StoredContent> contents(Database database) {
        return new ContentStore(database).get(ids(database, "SELECT id FROM content"));
    }

    public static int verdictCount(Database database) {
        return ids(database, "SELECT a FROM verdict").size();
    }

    private static List<Long> ids(Database database, String query) {
        return database.read(sql -> sql.list(query, row -> row.getLong(1)));
    }
}
