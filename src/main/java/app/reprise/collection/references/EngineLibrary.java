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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Engine DJ's library. Version 1 keeps cues and loops in a second file, and version 2 on in the library itself. */
final class EngineLibrary {
    private static final int MOST_CUE_BYTES = 1 << 16;
    private static final int COLOUR_BYTES = 4;

    private EngineLibrary() {}

    /** Paths start at the folder "Engine Library". */
    static void read(Path file, LibrarySink sink) throws IOException {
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
            Map<String, LibraryEntry> tracks = new HashMap<>();
            database.forEach("SELECT id, path, " + rating + " FROM Track", row -> {
                LibraryEntry entry = LibraryEntry.of(
                                row.text(1).matches("(?s)(/|\\w:).*") || !modern ? row.text(1) : "../" + row.text(1))
                        .rated(row.text(2), 100)
                        .cued(cued.contains(row.text(0)) ? List.of("") : List.of());
                tracks.put(row.text(0), entry);
                sink.add(entry);
            });
            ListTree lists = new ListTree();
            if (modern) {
                addLinkedLists(database, lists);
            } else if (!addOldLists(database, lists)) {
                // Where the lists are not understood, any track may be in one.
                tracks.keySet().forEach(track -> lists.add("", track, track));
            }
            for (String prepared : List.of("PreparelistEntity", "PreparelistTrackList")) {
                database.forEachIn(
                        prepared,
                        List.of("trackId", "trackNumber"),
                        row -> lists.add(prepared, row.text(0), row.text(1)));
            }
            lists.giveTo(sink, tracks);
        }
    }

    /** Each place in a list names the next one, and the last names 0. */
    private static void addLinkedLists(ForeignDatabase database, ListTree lists) throws IOException {
        database.forEachIn(
                "Playlist",
                List.of("id", "title", "parentListId"),
                row -> lists.name(row.text(0), row.text(1), row.text(2)));
        List<ForeignDatabase.Row> places = new ArrayList<>();
        database.forEachIn("PlaylistEntity", List.of("id", "listId", "trackId", "nextEntityId"), places::add);
        Map<String, String> previous = new HashMap<>();
        places.forEach(place -> previous.put(place.text(3), place.text(0)));
        Map<String, Integer> order = new HashMap<>();
        for (ForeignDatabase.Row last : places) {
            String id = last.text(3).equals("0") ? last.text(0) : null;
            for (int rank = -1; id != null && order.putIfAbsent(id, rank) == null; rank--) {
                id = previous.get(id);
            }
        }
        places.forEach(
                place -> lists.add(place.text(1), place.text(2), String.valueOf(order.getOrDefault(place.text(0), 0))));
    }

    /** Returns whether it has their tables. */
    private static boolean addOldLists(ForeignDatabase database, ListTree lists) throws IOException {
        Map<String, String> parents = new HashMap<>();
        database.forEachIn("CrateParentList", List.of("crateOriginId", "crateParentId"), row -> {
            // A crate at the top is its own parent.
            if (!row.text(0).equals(row.text(1))) {
                parents.put("Crate" + row.text(0), "Crate" + row.text(1));
            }
        });
        for (String kind : List.of("Playlist", "Crate")) {
            database.forEachIn(
                    kind,
                    List.of("id", "title"),
                    row -> lists.name(kind + row.text(0), row.text(1), parents.getOrDefault(kind + row.text(0), "")));
            database.forEachIn(
                    kind + "TrackList",
                    List.of(kind + "Id", "trackId", "trackNumber"),
                    row -> lists.add(kind + row.text(0), row.text(1), row.text(2)));
        }
        return database.has("PlaylistTrackList", "trackId") || database.has("CrateTrackList", "trackId");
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
