package app.reprise.store.user;

import app.reprise.model.track.ContentHash;
import app.reprise.store.rows.RelinkingBytes;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link Change} as a row of the journal. */
final class ChangeRows {
    private ChangeRows() {}

    static long insert(Sql sql, long cleanup, Change change, boolean pending) throws SQLException {
        long id = sql.insert(
                "INSERT INTO journal (cleanup, state, type, uri, pending) VALUES (?, 'INTENDED', 'folder', ?, ?)",
                cleanup,
                PathUris.of(change.path()),
                pending);
        if (change instanceof Change.Moved moved) {
            describe(
                    sql,
                    id,
                    typeOf(moved.role()),
                    moved.was(),
                    Stream.of(moved.keep(), moved.heir()).distinct().toList());
            sql.update("UPDATE journal SET target = ? WHERE id = ?", PathUris.of(moved.target()), id);
            Change.Receipt receipt = moved.receipt();
            if (receipt != null) {
                sql.update(
                        "UPDATE journal SET receipt = ?, data = ? WHERE id = ?",
                        PathUris.of(receipt.path()),
                        receipt.content(),
                        id);
            }
        } else if (change instanceof Change.FolderRemoved removed) {
            describe(sql, id, "folder-removed", removed.was(), List.of());
        } else if (change instanceof Change.Added added) {
            describe(sql, id, added.replaces() == null ? "added" : "upgraded", added.made(), List.of(added.source()));
            sql.update(
                    "UPDATE journal SET new_hash = ?, target = ? WHERE id = ?",
                    added.sourceHash().hex(),
                    added.replaces() == null ? null : PathUris.of(added.replaces()),
                    id);
        } else if (change instanceof Change.Linked linked) {
            describe(sql, id, "linked", linked.was(), List.of(linked.keep()));
        } else if (change instanceof Change.Shared shared) {
            describe(sql, id, "shared", shared.was(), List.of(shared.keep()));
        } else if (change instanceof Change.Relinked relinked) {
            sql.update(
                    "UPDATE journal SET (type, others, target, data) = ('relinked', ?, ?, ?) WHERE id = ?",
                    relinked.relinkings().stream()
                            .map(one -> PathUris.of(one.heir()))
                            .distinct()
                            .collect(Collectors.joining("\n")),
                    relinked.kind(),
                    RelinkingBytes.pack(relinked.relinkings()),
                    id);
        } else if (change instanceof Change.Rewritten rewritten) {
            describe(sql, id, "rewritten", rewritten.was(), rewritten.copies());
            sql.update(
                    "UPDATE journal SET new_hash = ?, data = ? WHERE id = ?",
                    rewritten.now().hex(),
                    rewritten.patch(),
                    id);
        }
        return id;
    }

    private static void describe(Sql sql, long id, String type, Change.Original was, List<Path> others)
            throws SQLException {
        sql.update(
                "UPDATE journal SET (type, hash, bytes, modified, mode, owner, owner_group, others) = (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?",
                type,
                was.hash().hex(),
                was.bytes(),
                was.modifiedNanos(),
                was.mode(),
                was.owner(),
                was.group(),
                others.stream().map(PathUris::of).collect(Collectors.joining("\n")),
                id);
    }

    static Change read(ResultSet row) throws SQLException {
        return switch (row.getString("type")) {
            case "moved", "moved-along", "moved-in", "renamed" -> moved(row);
            case "added", "upgraded" ->
                new Change.Added(
                        path(row, "uri"),
                        original(row),
                        path(row, "others"),
                        new ContentHash(row.getString("new_hash")),
                        row.getString("target") == null ? null : path(row, "target"));
            case "folder-removed" -> new Change.FolderRemoved(path(row, "uri"), original(row));
            case "linked" -> new Change.Linked(path(row, "uri"), original(row), path(row, "others"));
            case "shared" -> new Change.Shared(path(row, "uri"), original(row), path(row, "others"));
            case "relinked" ->
                new Change.Relinked(
                        path(row, "uri"), row.getString("target"), RelinkingBytes.unpack(row.getBytes("data")));
            case "rewritten" ->
                new Change.Rewritten(
                        path(row, "uri"),
                        original(row),
                        row.getString("others").lines().map(PathUris::toPath).toList(),
                        new ContentHash(row.getString("new_hash")),
                        row.getBytes("data"));
            default -> new Change.FolderMade(path(row, "uri"));
        };
    }

    static String typeOf(Change.Moved.Role role) {
        return switch (role) {
            case COPY -> "moved";
            case ALONG -> "moved-along";
            case IMPORTED -> "moved-in";
            case RENAMED -> "renamed";
        };
    }

    static Change.Moved moved(ResultSet row) throws SQLException {
        String type = row.getString("type");
        Change.Receipt receipt = row.getString("receipt") == null
                ? null
                : new Change.Receipt(path(row, "receipt"), row.getBytes("data"));
        List<Path> staying =
                row.getString("others").lines().map(PathUris::toPath).toList();
        return new Change.Moved(
                path(row, "uri"),
                original(row),
                staying.get(0),
                staying.get(staying.size() - 1),
                path(row, "target"),
                receipt,
                Stream.of(Change.Moved.Role.values())
                        .filter(role -> typeOf(role).equals(type))
                        .findFirst()
                        .orElseThrow());
    }

    private static Change.Original original(ResultSet row) throws SQLException {
        return new Change.Original(
                new ContentHash(row.getString("hash")),
                row.getLong("bytes"),
                row.getLong("modified"),
                row.getInt("mode"),
                row.getInt("owner"),
                row.getInt("owner_group"));
    }

    private static Path path(ResultSet row, String column) throws SQLException {
        return PathUris.toPath(row.getString(column));
    }
}
