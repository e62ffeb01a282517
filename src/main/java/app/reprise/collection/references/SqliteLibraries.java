package app.reprise.collection.references;

import app.reprise.store.sqlite.ForeignDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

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
    static void mixxx(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            Map<String, String> lists = database.has("crates", "name") && database.has("Playlists", "name")
                    ? names(database, """
                    SELECT place.location, name FROM (SELECT track_id, name FROM crate_tracks JOIN crates ON crates.id = crate_id
                      UNION SELECT track_id, name FROM PlaylistTracks JOIN Playlists ON Playlists.id = playlist_id WHERE hidden != 2)
                    JOIN library AS track ON track.id = track_id JOIN track_locations AS place ON place.id = track.location
                    """)
                    : Map.of();
            Map<String, String> cues = database.has("cues", "label")
                    ? names(
                            database,
                            "SELECT place.location, label FROM cues JOIN library AS track ON track.id = track_id JOIN track_locations AS place ON place.id = track.location WHERE label != ''")
                    : Map.of();
            entries(
                    database,
                    """
                    SELECT place.location, track.id IN (SELECT track_id FROM cues WHERE type NOT IN (0, 2, 3, 6, 7, 8)), rating, timesplayed,
                      track.id IN (SELECT track_id FROM crate_tracks
                        UNION SELECT track_id FROM PlaylistTracks WHERE playlist_id IN (SELECT id FROM Playlists WHERE hidden != 2))
                    FROM library AS track JOIN track_locations AS place ON place.id = track.location WHERE NOT mixxx_deleted
                    """,
                    reference -> sink.accept(reference.named((reference.use() == Reference.Use.CUES ? cues : lists)
                            .getOrDefault(reference.paths().get(0), ""))));
        }
    }

    /** A container of type 1 is a crate. The library on a drive and the one on the computer join their tables differently. */
    static void serato(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            String crates = "SELECT id FROM container WHERE type = 1";
            String entries = "FROM container_asset WHERE "
                    + (database.has("container_asset", "container_id")
                            ? "container_id IN (" + crates + ")"
                            : "location_container_id IN (SELECT id FROM location_container WHERE container_id IN ("
                                    + crates + "))");
            String inCrates = database.has("container_asset", "asset_id")
                    ? "SELECT asset_id " + entries
                    : "SELECT asset_id FROM space_asset WHERE id IN (SELECT space_asset_id " + entries + ")";
            String rating = database.has("asset", "rating") ? "rating" : "0";
            Map<String, String> names = database.has("container", "name")
                            && database.has("container_asset", "container_id")
                            && database.has("container_asset", "asset_id")
                    ? names(
                            database,
                            "SELECT asset_id, name FROM container_asset JOIN container ON container.id = container_id WHERE type = 1")
                    : Map.of();
            database.forEach(
                    "SELECT portable_id, " + rating + ", id IN (" + inCrates + "), id FROM asset",
                    row -> sink.accept(new Reference(
                                    DjLibraries.seratoPaths(file, row.text(0)),
                                    isSet(row, 2)
                                            ? Reference.Use.PLAYLIST
                                            : isSet(row, 1) ? Reference.Use.RATING : Reference.Use.LISTED,
                                    0)
                            .named(names.getOrDefault(row.text(3), ""))));
        }
    }

    static void strawberry(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            String rating = database.has("songs", "rating") ? "rating" : "0";
            entries(
                    database,
                    "SELECT url, 0, " + rating
                            + ", playcount, rowid IN (SELECT collection_id FROM playlist_items) FROM songs",
                    sink);
            database.forEach("SELECT url FROM playlist_items", row -> sink.accept(Reference.inPlaylist(row.text(0))));
        }
    }

    static void beets(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            entries(database, """
                    SELECT path, 0, (SELECT value FROM item_attributes WHERE entity_id = items.id AND key = 'rating'),
                      (SELECT value FROM item_attributes WHERE entity_id = items.id AND key = 'play_count'), 0
                    FROM items
                    """, sink);
        }
    }

    /** The query gives the path, whether there are cues, the rating, the play count, and whether a playlist has it. */
    private static void entries(ForeignDatabase database, String query, Consumer<Reference> sink) throws IOException {
        database.forEach(query, row -> {
            sink.accept(Reference.entry(
                    List.of(row.text(0)), isSet(row, 1), isSet(row, 2), (int) Reference.number(row.text(3))));
            if (isSet(row, 4)) {
                sink.accept(Reference.inPlaylist(row.text(0)));
            }
        });
    }

    /** The query gives a track and a name. Of several names for one track, the first stands for all. */
    static Map<String, String> names(ForeignDatabase database, String query) throws IOException {
        Map<String, String> names = new HashMap<>();
        database.forEach(query, row -> names.putIfAbsent(row.text(0), row.text(1)));
        return names;
    }

    static boolean isSet(ForeignDatabase.Row row, int column) {
        return Reference.number(row.text(column)) > 0;
    }
}
