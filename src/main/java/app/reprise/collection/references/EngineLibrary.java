package app.reprise.collection.references;

import app.reprise.store.sqlite.ForeignDatabase;
import app.reprise.support.system.FileKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;

/** Engine DJ's library. Version 1 keeps cues and loops in a second file, and version 2 on in the library itself. */
final class EngineLibrary {
    private static final int MOST_CUE_BYTES = 1 << 16;
    private static final int COLOUR_BYTES = 4;

    private EngineLibrary() {}

    /** Paths start at the folder "Engine Library". */
    static void read(Path file, Consumer<Reference> sink) throws IOException {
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
            String rating = modern ? "rating" : "(SELECT value FROM MetaDataInteger WHERE id = Track.id AND type = 5)";
            Map<String, String> lists = database.has("Playlist", "title") && database.has("PlaylistEntity", "listId")
                    ? SqliteLibraries.names(
                            database, "SELECT trackId, title FROM PlaylistEntity JOIN Playlist ON Playlist.id = listId")
                    : Map.of();
            database.forEach("SELECT id, path, " + rating + ", id IN (" + listed(database) + ") FROM Track", row -> {
                List<String> paths =
                        List.of(row.text(1).matches("(?s)(/|\\w:).*") || !modern ? row.text(1) : "../" + row.text(1));
                sink.accept(Reference.entry(paths, cued.contains(row.text(0)), SqliteLibraries.isSet(row, 2), 0));
                if (SqliteLibraries.isSet(row, 3)) {
                    sink.accept(new Reference(paths, Reference.Use.PLAYLIST, 0, lists.getOrDefault(row.text(0), "")));
                }
            });
        }
    }

    /** The query for the tracks in playlists, crates and the Prepare list. */
    private static String listed(ForeignDatabase database) throws IOException {
        List<String> queries = new ArrayList<>();
        for (String table : List.of(
                "PlaylistEntity", "PreparelistEntity", "PlaylistTrackList", "CrateTrackList", "PreparelistTrackList")) {
            if (database.has(table, "trackId")) {
                queries.add("SELECT trackId FROM " + table);
            }
        }
        return queries.isEmpty() ? "SELECT id FROM Track" : String.join(" UNION ", queries);
    }

    private static void addCued(ForeignDatabase database, String idColumn, Set<String> cued) throws IOException {
        String loops = database.has("PerformanceData", "loops") ? "loops" : "NULL";
        database.forEach("SELECT " + idColumn + ", quickCues, " + loops + " FROM PerformanceData", row -> {
            if (hasHotCue(row.bytes(1)) || hasLoop(row.bytes(2))) {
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
            return hasSetSlot(ByteBuffer.wrap(packed.readNBytes(MOST_CUE_BYTES)), COLOUR_BYTES);
        } catch (IOException unknownLayout) {
            return true;
        }
    }

    /** As the cues, but not packed, little-endian, and with an end and two flags before the colour. */
    private static boolean hasLoop(byte[] blob) {
        return blob.length > 0
                && hasSetSlot(ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN), Double.BYTES + 2 + COLOUR_BYTES);
    }

    private static boolean hasSetSlot(ByteBuffer slots, int bytesAfterPosition) {
        try {
            for (long left = slots.getLong(); left > 0; left--) {
                slots.get(new byte[Byte.toUnsignedInt(slots.get())]);
                if (slots.getDouble() >= 0) {
                    return true;
                }
                slots.get(new byte[bytesAfterPosition]);
            }
            return false;
        } catch (BufferUnderflowException unknownLayout) {
            return true;
        }
    }
}
