package app.reprise.store.user;

import app.reprise.model.decision.Decisions;
import app.reprise.model.decision.Marks;
import app.reprise.model.decision.StoredMark;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Group;
import app.reprise.model.result.Mark;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The user's own decisions about groups. */
public final class DecisionStore {
    private final Database database;

    public DecisionStore(Database database) {
        this.database = database;
    }

    public Decisions load() {
        Set<Path> ignored = new SettingStore(database).ignoredLibraries();
        return database.read(sql -> {
            Map<String, Set<String>> apart = new HashMap<>();
            sql.forEach("SELECT a, b FROM not_duplicates", row -> addPair(row, apart));
            Map<ContentHash, Decisions.Choice> choices = new HashMap<>();
            sql.forEach(
                    "SELECT hash, uri, file_key FROM chosen_keeper",
                    row -> choices.put(
                            new ContentHash(row.getString(1)),
                            new Decisions.Choice(PathUris.toPath(row.getString(2)), row.getString(3))));
            return new Decisions(
                    apart, choices, new Marks(sql.list("SELECT * FROM mark", DecisionStore::mark)), ignored);
        });
    }

    public void chooseKeeper(Group group, Track keep) {
        String uri = PathUris.of(keep.path());
        database.write(sql -> {
            for (Track track : group.tracks()) {
                sql.update("DELETE FROM chosen_keeper WHERE hash = ?", hashOf(track));
            }
            sql.update(
                    "INSERT OR REPLACE INTO chosen_keeper VALUES (?, ?, ?)",
                    hashOf(keep),
                    uri,
                    keep.stamp().fileKey());
        });
    }

    /** A file that the user chose to keep is still that one when it has gained tags. */
    public void noteRewrite(ContentHash was, ContentHash now) {
        database.write(sql -> sql.update(
                "INSERT OR IGNORE INTO chosen_keeper SELECT ?, uri, '' FROM chosen_keeper WHERE hash = ?",
                now.hex(),
                was.hex()));
    }

    /** Each replaces the earlier mark on its file, also one from before a rename. */
    public void saveMarks(List<StoredMark> marks) {
        database.write(sql -> {
            for (StoredMark mark : marks) {
                StoredMark.Other other = mark.inFavourOf();
                sql.update(
                        "DELETE FROM mark WHERE hash = ? AND file_key = ? AND (file_key <> '' OR other_uri <> '')",
                        mark.hash(),
                        mark.fileKey());
                sql.update(
                        "INSERT OR REPLACE INTO mark VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        PathUris.of(mark.path()),
                        mark.fileKey(),
                        mark.hash(),
                        mark.sampleDigest(),
                        mark.mark().unmarked(),
                        mark.mark().overruled().stream().map(SpareCause::name).collect(Collectors.joining(" ")),
                        other == null ? "" : PathUris.of(other.path()),
                        other == null ? "" : other.hash());
            }
        });
    }

    private static StoredMark mark(ResultSet row) throws SQLException {
        String other = row.getString("other_uri");
        Set<SpareCause> overruled = Stream.of(row.getString("overruled").split(" "))
                .filter(name -> !name.isEmpty())
                .map(SpareCause::valueOf)
                .collect(Collectors.toUnmodifiableSet());
        return new StoredMark(
                PathUris.toPath(row.getString("uri")),
                row.getString("file_key"),
                row.getString("hash"),
                row.getString("sample_digest"),
                new Mark(row.getBoolean("unmarked"), overruled),
                other.isEmpty() ? null : new StoredMark.Other(PathUris.toPath(other), row.getString("other_hash")));
    }

    public void keepApart(Track one, List<Track> others) {
        database.write(sql -> {
            for (Track other : others) {
                for (Object[] pair :
                        other.path().equals(one.path()) ? List.<Object[]>of() : identityPairs(one, other)) {
                    sql.update("INSERT OR IGNORE INTO not_duplicates VALUES (min(?1, ?2), max(?1, ?2))", pair);
                }
            }
        });
    }

    /** Only what keeps these two apart, which is far less to read than all decisions. */
    public Decisions between(Track a, Track b) {
        return database.read(sql -> {
            Map<String, Set<String>> apart = new HashMap<>();
            for (Object[] pair : identityPairs(a, b)) {
                sql.forEach(
                        "SELECT a, b FROM not_duplicates WHERE a = min(?1, ?2) AND b = max(?1, ?2)",
                        row -> addPair(row, apart),
                        pair);
            }
            return new Decisions(apart, Map.of(), Marks.NONE, Set.of());
        });
    }

    private static void addPair(ResultSet row, Map<String, Set<String>> apart) throws SQLException {
        apart.computeIfAbsent(row.getString(1), identity -> new HashSet<>()).add(row.getString(2));
        apart.computeIfAbsent(row.getString(2), identity -> new HashSet<>()).add(row.getString(1));
    }

    /** Hash with hash, and digest with digest. */
    private static List<Object[]> identityPairs(Track a, Track b) {
        List<String> first = a.content().identities();
        List<String> second = b.content().identities();
        return IntStream.range(0, Math.min(first.size(), second.size()))
                .mapToObj(i -> new Object[] {first.get(i), second.get(i)})
                .toList();
    }

    public void forgetAll() {
        database.write(sql -> sql.script("DELETE FROM not_duplicates; DELETE FROM chosen_keeper; DELETE FROM mark"));
    }

    private static String hashOf(Track track) {
        return track.content().hash().hex();
    }
}
