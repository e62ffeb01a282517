package app.reprise.store.cache;

import app.reprise.model.need.Extras;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The {@link Extras} of the contents that have a likely copy. */
public final class ExtrasStore {
    private final Database database;

    public ExtrasStore(Database database) {
        this.database = database;
    }

    /** By the id of the content; only those that today's version read. */
    public Map<Long, Extras> of(Collection<Long> contentIds) {
        Map<Long, Extras> extras = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT content_id, play_count, items FROM extras WHERE version = ? AND content_id IN "
                            + Columns.LIST,
                    row -> extras.put(row.getLong(1), parse(row.getString(3), row.getInt(2))),
                    CachedStage.TAGS.version(),
                    Columns.list(contentIds));
            return extras;
        });
    }

    public void save(long contentId, Extras extras) {
        String items = extras.values().entrySet().stream()
                .map(kind -> kind.getKey() + " " + String.join(" ", kind.getValue()))
                .collect(Collectors.joining("\n"));
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO extras VALUES (?, ?, ?, ?)",
                contentId,
                CachedStage.TAGS.version(),
                extras.playCount(),
                items));
    }

    private static Extras parse(String items, int playCount) {
        if (items.isEmpty() && playCount == 0) {
            return Extras.NONE;
        }
        return new Extras(
                items.lines()
                        .map(line -> List.of(line.split(" ", -1)))
                        .collect(Collectors.toMap(
                                words -> Extras.Kind.valueOf(words.get(0)),
                                words -> Set.copyOf(words.subList(1, words.size())))),
                playCount);
    }
}
