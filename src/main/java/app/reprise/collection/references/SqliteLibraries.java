package app.reprise.collection.references;

import app.reprise.store.sqlite.ForeignDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The libraries of Mixxx, Serato 4, Strawberry and beets. */
final class SqliteLibraries {

    private SqliteLibraries() {}

    /** Which program's it is, by its tables. */
    static Optional<ReferenceFormat> detect(Path file) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            return Optional.ofNullable(
                    database.has("track_locations", "location")
                            ? ReferenceFormat.MIXXX
                            : database.has("asset", "portable_id")
                                    ? ReferenceFormat.SERATO_4
                                    : database.has("Track", "playOrder")
                                            ? ReferenceFormat.ENGINE_DJ
                                            : database.has("songs", "url") && database.has("playlist_items", "url")
                                                    ? ReferenceFormat.STRAWBERRY
                                                    : database.has("items", "path")
                                                                    && database.has("item_attributes", "key")
                                                            ? ReferenceFormat.BEETS
                                                            : null);
        }
    }

    /** Analysis sets the cues of the types that are left out here. Playlists hidden as 2 are histories. */
    static void mixxx(Path file, LibrarySink sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            Map<String, List<String>> cues = new HashMap<>();
            database.forEach(
                    "SELECT track_id, " + database.columnOrNull("cues", "label")
                            + " FROM cues WHERE type NOT IN (0, 2, 3, 6, 7, 8)",
                    row -> cues.computeIfAbsent(row.text(0), track -> new ArrayList<>())
                            .add(row.text(1)));
            Map<String, LibraryEntry> tracks =
                    entries(database, """
                    SELECT track.id, place.location, rating, timesplayed
                    FROM library AS track JOIN track_locations AS place ON place.id = track.location WHERE NOT mixxx_deleted
                    """, sink, row -> entry(row, 5).cued(cues.getOrDefault(row.text(0), List.of())));
            ListTree lists = new ListTree();
            database.forEachIn(
                    "crates", List.of("id", "name"), row -> lists.name("crate" + row.text(0), row.text(1), ""));
            database.forEachIn(
                    "crate_tracks",
                    List.of("crate_id", "track_id"),
                    row -> lists.add("crate" + row.text(0), row.text(1), ""));
            database.forEachIn(
                    "Playlists", List.of("id", "name"), row -> lists.name("list" + row.text(0), row.text(1), ""));
            database.forEach(
                    "SELECT playlist_id, track_id, " + database.columnOrNull("PlaylistTracks", "position")
                            + " FROM PlaylistTracks WHERE playlist_id IN (SELECT id FROM Playlists WHERE hidden != 2)",
                    row -> lists.add("list" + row.text(0), row.text(1), row.text(2)));
            lists.giveTo(sink, tracks);
        }
    }

    /** A container of type 1 is a crate. The library on a drive and the one on the computer join their tables differently. */
    static void serato(Path file, LibrarySink sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            Map<String, LibraryEntry> tracks = entries(
                    database,
                    "SELECT id, portable_id, %s, %s FROM asset"
                            .formatted(
                                    database.columnOrNull("asset", "rating"),
                                    database.columnOrNull("asset", "dj_play_count")),
                    sink,
                    row -> LibraryEntry.of(DjLibraries.seratoPaths(file, row.text(1)))
                            .rated(row.text(2), bestOf(row.text(2)))
                            .played(row.text(3)));
            ListTree lists = new ListTree();
            database.forEach(
                    "SELECT id, %s, %s FROM container WHERE type = 1"
                            .formatted(
                                    database.columnOrNull("container", "name"),
                                    database.columnOrNull("container", "parent_id")),
                    row -> lists.name(row.text(0), row.text(1), row.text(2)));
            String crate = database.has("container_asset", "container_id")
                    ? "container_id"
                    : "(SELECT container_id FROM location_container WHERE id = location_container_id)";
            String asset = database.has("container_asset", "asset_id")
                    ? "asset_id"
                    : "(SELECT asset_id FROM space_asset WHERE id = space_asset_id)";
            database.forEach(
                    "SELECT %s AS crate, %s, %s FROM container_asset WHERE crate IN (SELECT id FROM container WHERE type = 1)"
                            .formatted(crate, asset, database.columnOrNull("container_asset", "list_order")),
                    row -> lists.add(row.text(0), row.text(1), row.text(2)));
            lists.giveTo(sink, tracks);
        }
    }

    /** A place in a playlist has either a song of the collection or a URL of its own. */
    static void strawberry(Path file, LibrarySink sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            Map<String, LibraryEntry> tracks = entries(
                    database,
                    "SELECT rowid, url, " + database.columnOrNull("songs", "rating") + ", playcount FROM songs",
                    sink,
                    row -> entry(row, 1));
            ListTree lists = new ListTree();
            if (database.has("playlists", "name")) {
                database.forEach("SELECT rowid, name FROM playlists", row -> lists.name(row.text(0), row.text(1), ""));
            }
            database.forEachIn("playlist_items", List.of("playlist", "collection_id", "url"), row -> {
                String track = tracks.containsKey(row.text(1)) ? row.text(1) : row.text(2);
                tracks.putIfAbsent(track, LibraryEntry.of(row.text(2)));
                lists.add(row.text(0), track, "");
            });
            lists.giveTo(sink, tracks);
        }
    }

    static void beets(Path file, LibrarySink sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            database.forEach("""
                    SELECT id, path, (SELECT value FROM item_attributes WHERE entity_id = items.id AND key = 'rating'),
                      (SELECT value FROM item_attributes WHERE entity_id = items.id AND key = 'play_count')
                    FROM items
                    """, row -> sink.add(entry(row, bestOf(row.text(2)))));
        }
    }

    /** Where a library does not fix the scale, a fraction is a share of five stars. */
    private static double bestOf(String rating) {
        double number = LibraryEntry.number(rating);
        return number <= 1 && rating.contains(".") ? 1 : number <= 5 ? 5 : number <= 10 ? 10 : 100;
    }

    /** The row has an id, the path, the rating and the play count. */
    private static LibraryEntry entry(ForeignDatabase.Row row, double bestRating) {
        return LibraryEntry.of(row.text(1)).rated(row.text(2), bestRating).played(row.text(3));
    }

    /** Returns them by the ids in the first column. */
    private static Map<String, LibraryEntry> entries(
            ForeignDatabase database,
            String query,
            LibrarySink sink,
            Function<ForeignDatabase.Row, LibraryEntry> reading)
            throws IOException {
        Map<String, LibraryEntry> tracks = new HashMap<>();
        database.forEach(query, row -> {
            LibraryEntry entry = reading.apply(row);
            tracks.put(row.text(0), entry);
            sink.add(entry);
        });
        return tracks;
    }
}
