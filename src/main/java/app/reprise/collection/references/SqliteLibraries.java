package app.reprise.collection.references;

import app.reprise.store.sqlite.ForeignDatabase;
import app.reprise.support.FileKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;

/** The libraries of Mixxx, Engine DJ, Strawberry and beets. */
final class SqliteLibraries {
    private static final int MOST_CUE_BYTES = 1 << 16;

    private SqliteLibraries() {}

    /** Which program's it is, by its tables. */
    static Optional<ReferenceFormat> detect(Path file) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            return Optional.ofNullable(
                    database.has("track_locations", "location")
                            ? ReferenceFormat.MIXXX
                            : database.has("Track", "playOrder")
                                    ? ReferenceFormat.ENGINE_DJ
                                    : database.has("songs", "url") && database.has("playlist_items", "url")
                                            ? ReferenceFormat.STRAWBERRY
                                            : database.has("items", "path") && database.has("item_attributes", "key")
                                                    ? ReferenceFormat.BEETS
                                                    : null);
        }
    }

    /** Cues of type 1 and 4 are hot cues and loops; analysis sets the others. Hidden playlists are histories. */
    static void mixxx(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            entries(database, """
                    SELECT place.location, track.id IN (SELECT track_id FROM cues WHERE type IN (1, 4)), rating, timesplayed,
                      track.id IN (SELECT track_id FROM crate_tracks
                        UNION SELECT track_id FROM PlaylistTracks WHERE playlist_id IN (SELECT id FROM Playlists WHERE hidden = 0))
                    FROM library AS track JOIN track_locations AS place ON place.id = track.location WHERE NOT mixxx_deleted
                    """, sink);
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

    /** Paths start at the folder "Engine Library". Version 1 keeps its cues in a second file, and version 2 on in this one. */
    static void engineDj(Path file, Consumer<Reference> sink) throws IOException {
        try (ForeignDatabase database = ForeignDatabase.open(file)) {
            boolean modern = database.has("PlaylistEntity", "trackId");
            Path second = file.resolveSibling("p.db");
            Set<String> cued = new HashSet<>();
            if (modern) {
                addCued(database, "trackId", cued);
            } else if (FileKind.isFile(second)) {
                try (ForeignDatabase performance = ForeignDatabase.open(second)) {
                    addCued(performance, "id", cued);
                }
            }
            String query = modern
                    ? "SELECT id, path, rating, id IN (SELECT trackId FROM PlaylistEntity) FROM Track"
                    : "SELECT id, path, (SELECT value FROM MetaDataInteger WHERE id = Track.id AND type = 5), id IN (SELECT trackId FROM PlaylistTrackList UNION SELECT trackId FROM CrateTrackList) FROM Track";
            database.forEach(query, row -> {
                List<String> paths =
                        List.of(row.text(1).matches("(?s)(/|\\w:).*") || !modern ? row.text(1) : "../" + row.text(1));
                sink.accept(Reference.entry(paths, cued.contains(row.text(0)), isSet(row, 2), 0));
                if (isSet(row, 3)) {
                    sink.accept(new Reference(paths, Reference.Use.PLAYLIST, 0));
                }
            });
        }
    }

    private static void addCued(ForeignDatabase database, String idColumn, Set<String> cued) throws IOException {
        database.forEach("SELECT " + idColumn + ", quickCues FROM PerformanceData", row -> {
            if (hasHotCue(row.bytes(1))) {
                cued.add(row.text(0));
            }
        });
    }

    /** After its length, zlib of a count and then for each slot a label, a position that is -1 if unset, and a colour. */
    private static boolean hasHotCue(byte[] blob) {
        if (blob.length <= Integer.BYTES) {
            return false;
        }
        try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(blob, Integer.BYTES, blob.length))) {
            ByteBuffer cues = ByteBuffer.wrap(packed.readNBytes(MOST_CUE_BYTES));
            for (long slots = cues.getLong(); slots > 0; slots--) {
                cues.get(new byte[Byte.toUnsignedInt(cues.get())]);
                if (cues.getDouble() >= 0) {
                    return true;
                }
                cues.getInt();
            }
            return false;
        } catch (IOException | BufferUnderflowException unknownLayout) {
            return true;
        }
    }

    private static boolean isSet(ForeignDatabase.Row row, int column) {
        return Reference.number(row.text(column)) > 0;
    }
}
