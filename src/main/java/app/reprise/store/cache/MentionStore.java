package app.reprise.store.cache;

import app.reprise.model.need.Mentions;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@link Mentions} of the files that lie among the music, and the libraries and playlists that scans have met. */
public final class MentionStore {
    public record Searched(long bytes, long modifiedNanos, Mentions mentions) {}

    private final Database database;

    public MentionStore(Database database) {
        this.database = database;
    }

    public Map<Path, Searched> searched() {
        Map<Path, Searched> all = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT uri, bytes, modified, texts, whole FROM mention WHERE bytes IS NOT NULL",
                    row -> all.put(
                            PathUris.toPath(row.getString(1)),
                            new Searched(
                                    row.getLong(2),
                                    row.getLong(3),
                                    new Mentions(row.getString(4).lines().toList(), row.getBoolean(5)))));
            return all;
        });
    }

    /** The files of any scan that may name audio files. */
    public List<Path> naming() {
        return database.read(sql -> sql.list(
                "SELECT uri FROM mention WHERE bytes IS NULL OR texts <> ''",
                row -> PathUris.toPath(row.getString(1))));
    }

    public void save(Map<Path, Searched> searched, Collection<Path> met) {
        database.write(sql -> {
            for (Map.Entry<Path, Searched> file : searched.entrySet()) {
                Searched found = file.getValue();
                sql.update(
                        "INSERT OR REPLACE INTO mention VALUES (?, ?, ?, ?, ?)",
                        PathUris.of(file.getKey()),
                        found.bytes,
                        found.modifiedNanos,
                        String.join("\n", found.mentions.texts()),
                        found.mentions.whole());
            }
            for (Path file : met) {
                sql.update("INSERT OR IGNORE INTO mention VALUES (?, NULL, NULL, '', 1)", PathUris.of(file));
            }
        });
    }
}
