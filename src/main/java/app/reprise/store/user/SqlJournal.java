package app.reprise.store.user;

import app.reprise.model.CleanupSummary;
import app.reprise.model.track.ContentHash;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The journal in the database. Only intents are synced: a lost mark is found again by looking at the files. */
final class SqlJournal implements Journal {
    private static final String STANDING = "state IN ('INTENDED', 'DONE', 'UNDOING')";

    private final Database database;

    SqlJournal(Database database) {
        this.database = database;
    }

    @Override
    public long begin(String action, @Nullable Path destination) {
        return database.writeAndGet(sql -> sql.insert(
                "INSERT INTO cleanup (started, action, destination) VALUES (?, ?, ?)",
                Instant.now().toEpochMilli(),
                action,
                destination == null ? null : PathUris.of(destination)));
    }

    @Override
    public Set<Path> destinations() {
        String query = """
  SELECT destination FROM cleanup WHERE destination NOT NULL
    AND EXISTS (SELECT 1 FROM journal WHERE journal.cleanup = cleanup.id AND type = 'moved' AND %1$s)
  UNION SELECT CASE type WHEN 'folder' THEN uri ELSE target END FROM journal
    WHERE cleanup IN (SELECT id FROM cleanup WHERE action = 'move' AND destination IS NULL) AND type IN ('folder', 'moved') AND %1$s
  """.formatted(STANDING);
        return Set.copyOf(database.read(sql -> sql.list(query, row -> PathUris.toPath(row.getString(1)))));
    }

    @Override
    public void end(long cleanup, List<Path> unfinished) {
        database.writeDurably(sql -> {
            sql.update(
                    "UPDATE cleanup SET ended = ?, unfinished = ? WHERE id = ?",
                    unfinished.isEmpty(),
                    unfinished.stream().map(PathUris::of).collect(Collectors.joining("\n")),
                    cleanup);
            return true;
        });
    }

    @Override
    public void addVolume(long cleanup, Path top) {
        database.write(sql ->
                sql.update("UPDATE cleanup SET volumes = volumes || ? WHERE id = ?", PathUris.of(top) + "\n", cleanup));
    }

    @Override
    public List<Path> volumes(long cleanup) {
        return database.read(sql ->
                        sql.first("SELECT volumes FROM cleanup WHERE id = ?", row -> paths(row.getString(1)), cleanup))
                .orElse(List.of());
    }

    private static List<Path> paths(String uris) {
        return uris.lines().map(PathUris::toPath).toList();
    }

    @Override
    public long intend(long cleanup, Change change, boolean pending) {
        return database.writeDurably(sql -> ChangeRows.insert(sql, cleanup, change, pending));
    }

    @Override
    public void complete(List<Long> entries) {
        database.write(
                sql -> sql.update("UPDATE journal SET pending = 0 WHERE id IN " + Columns.LIST, Columns.list(entries)));
    }

    @Override
    public Map<Long, List<Long>> pending() {
        Map<Long, List<Long>> entries = new TreeMap<>(Comparator.reverseOrder());
        return database.read(sql -> {
            sql.forEach(
                    "SELECT cleanup, id FROM journal INDEXED BY journal_pending WHERE pending AND " + STANDING
                            + " ORDER BY id DESC",
                    row -> entries.computeIfAbsent(row.getLong(1), cleanup -> new ArrayList<>())
                            .add(row.getLong(2)));
            return entries;
        });
    }

    @Override
    public Set<Path> movedAway(OptionalLong cleanup) {
        return Set.copyOf(database.read(sql -> sql.list(
                "SELECT uri FROM journal WHERE type = 'moved' AND cleanup BETWEEN ? AND ? AND " + STANDING,
                row -> PathUris.toPath(row.getString(1)),
                cleanup.orElse(0),
                cleanup.orElse(Long.MAX_VALUE))));
    }

    @Override
    public List<Rewrite> rewrites() {
        return database.read(sql -> sql.list(
                "SELECT uri, hash, new_hash FROM journal WHERE type = 'rewritten' AND state = 'DONE' ORDER BY id",
                row -> new Rewrite(
                        PathUris.toPath(row.getString(1)),
                        new ContentHash(row.getString(2)),
                        new ContentHash(row.getString(3)))));
    }

    @Override
    public Map<Path, Long> usedAfter(long cleanup) {
        Map<Path, Long> used = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT cleanup, uri || char(10) || others FROM journal WHERE cleanup > ? AND type NOT LIKE 'folder%' AND "
                            + STANDING + " ORDER BY id",
                    row -> {
                        long later = row.getLong(1);
                        paths(row.getString(2)).forEach(file -> used.put(file, later));
                    },
                    cleanup);
            return used;
        });
    }

    @Override
    public void mark(long entry, State state) {
        database.write(sql -> sql.update("UPDATE journal SET state = ? WHERE id = ?", state.name(), entry));
    }

    @Override
    public void setTarget(long entry, Path target) {
        database.writeDurably(sql -> {
            sql.update("UPDATE journal SET target = ? WHERE id = ?", PathUris.of(target), entry);
            return true;
        });
    }

    @Override
    public Entry entry(long id) {
        return database.read(sql -> sql.first(
                        "SELECT * FROM journal WHERE id = ?",
                        row -> new Entry(id, State.valueOf(row.getString("state")), ChangeRows.read(row)),
                        id))
                .orElseThrow();
    }

    @Override
    public List<Long> intended() {
        return database.read(sql ->
                sql.list("SELECT id FROM journal WHERE state = 'INTENDED' ORDER BY id DESC", row -> row.getLong(1)));
    }

    @Override
    public List<Long> standing(long cleanup) {
        return database.read(sql -> sql.list(
                "SELECT id FROM journal WHERE cleanup = ? AND " + STANDING + " ORDER BY id DESC",
                row -> row.getLong(1),
                cleanup));
    }

    @Override
    public List<Change.Moved> movesFrom(long cleanup, Path file) {
        return database.read(sql -> sql.list(
                "SELECT * FROM journal WHERE cleanup = ? AND uri = ? AND type = 'moved' AND " + STANDING,
                ChangeRows::moved,
                cleanup,
                PathUris.of(file)));
    }

    @Override
    public List<Change.Moved> interruptedMoves(Change.Moved.Role role) {
        return database.read(sql -> sql.list(
                "SELECT * FROM journal WHERE cleanup IN (SELECT id FROM cleanup WHERE NOT ended) AND type = ? AND "
                        + STANDING + " ORDER BY id DESC",
                ChangeRows::moved,
                ChangeRows.typeOf(role)));
    }

    @Override
    public List<CleanupSummary> history() {
        String query = """
                SELECT cleanup.id, started, action, sum(is_copy), sum(is_copy * ifnull(bytes, 0)),
                       sum(is_copy AND state = 'UNDONE'), max(stands), NOT ended OR max(stands AND pending), unfinished,
                       sum(type = 'upgraded')
                FROM cleanup JOIN (
                  SELECT cleanup, state, type, bytes, pending, %s AS stands,
                         iif(action = 'import', type IN ('added', 'upgraded', 'moved-in'),
                             type IN ('moved', 'linked', 'shared')) AS is_copy
                  FROM journal JOIN cleanup ON cleanup.id = journal.cleanup WHERE state != 'ABANDONED'
                ) AS entry ON entry.cleanup = cleanup.id
                GROUP BY cleanup.id ORDER BY cleanup.id DESC
                """.formatted(STANDING);
        return database.read(sql -> sql.list(
                query,
                row -> new CleanupSummary(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getInt(4),
                        row.getLong(5),
                        row.getInt(6),
                        row.getBoolean(7),
                        row.getBoolean(8),
                        paths(row.getString(9)),
                        row.getInt(10))));
    }
}
