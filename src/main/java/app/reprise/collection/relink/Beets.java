package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The library of beets. It has no version number, so its tables tell the layout. */
final class Beets implements Player {
    private static final String ITEMS = "items";
    private static final String FIELDS = "item_attributes";
    private static final String ALBUMS = "albums";
    private static final String ALBUM_FIELDS = "album_attributes";
    private static final String OWNER = "entity_id";

    private static final Layout LAYOUT = new Layout(
            Map.of(ITEMS, "path"),
            Map.of(ITEMS, List.of("path"), FIELDS, List.of(OWNER, "key"), ALBUM_FIELDS, List.of(OWNER, "key")),
            Map.of(FIELDS + "." + OWNER, ITEMS, ALBUM_FIELDS + "." + OWNER, ALBUMS, ITEMS + ".album_id", ALBUMS));

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return Player.database(
                file,
                toWrite,
                tables -> tables.parts().equals(Set.of(ITEMS, FIELDS, ALBUMS, ALBUM_FIELDS))
                        && tables.columnsOf(ITEMS)
                                .containsAll(List.of(
                                        "album_id",
                                        "added",
                                        "format",
                                        "bitrate",
                                        "samplerate",
                                        "bitdepth",
                                        "channels",
                                        "length")));
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Spelling spelling() {
        return Spelling.PATH;
    }

    @Override
    public void follow(Move move) throws IOException {
        for (Row item : move.where(ITEMS, "path", move.from)) {
            Optional<Row> heir = move.heirOf(item, "path");
            if (heir.isPresent()) {
                join(move, item, heir.get());
            } else {
                move.set(item, describe(move));
            }
        }
    }

    private static Map<String, Object> describe(Move move) throws IOException {
        AudioProperties audio = move.files.newAudio().orElse(null);
        if (audio == null) {
            return Map.of("path", move.to);
        }
        String format = FileType.of(move.place, audio).inBeets;
        if (format.isEmpty()) {
            throw move.outOfReach();
        }
        return Map.of(
                "path", move.to,
                "format", format,
                "bitrate", (long) audio.bitrate(),
                "samplerate", (long) audio.sampleRate(),
                "bitdepth", (long) audio.bitsPerSample(),
                "channels", (long) audio.channels(),
                "length", audio.seconds());
    }

    private static void join(Move move, Row item, Row heir) throws IOException {
        // The library may hold what was never written to the file.
        new Join(move, item, heir)
                .earliest("added")
                .single("lyrics")
                .filled(
                        "album_id",
                        "comments",
                        "genre",
                        "style",
                        "grouping",
                        "composer",
                        "lyricist",
                        "arranger",
                        "work",
                        "bpm",
                        "initial_key",
                        "isrc",
                        "mb_trackid",
                        "acoustid_id");
        Join.fields(move, move.where(FIELDS, OWNER, item.id()), OWNER, heir.id(), "key");
        move.delete(item);
        Object album = item.get("album_id");
        // As beets does, an album goes with its last item.
        if (album instanceof Long && move.where(ITEMS, "album_id", album).isEmpty()) {
            Join.fields(
                    move,
                    move.where(ALBUM_FIELDS, OWNER, album),
                    OWNER,
                    move.current(heir).get("album_id"),
                    "key");
            move.deleteAll(ALBUMS, Row.ID, album);
        }
    }
}
