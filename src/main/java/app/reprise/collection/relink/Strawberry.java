package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Strawberry's collection and playlists. A place in a playlist has a song's id, or for a loose file a row like a song's. */
final class Strawberry implements Player {
    private static final Set<Object> TESTED = Set.of(15L);
    private static final String SONGS = "songs";
    private static final String PLACES = "playlist_items";
    private static final String SEARCH = "songs_fts";
    private static final String SONG_ID = "collection_id";
    private static final String URL = "url";

    /** The type of a place whose id is that of a song of the collection, and not of a streaming service. */
    private static final Long IN_COLLECTION = 2L;

    private static final Layout LAYOUT = new Layout(
            Map.of(SONGS, URL, PLACES, URL),
            Map.of(SONGS, List.of(URL), PLACES, List.of(SONG_ID, URL, "playlist")),
            Map.of(PLACES + "." + SONG_ID, SONGS, SEARCH + "." + Row.ID, SONGS));

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return Player.database(
                file,
                toWrite,
                tables -> tables.parts().contains("schema_version")
                        && new Draft(tables).values("schema_version", "version").equals(TESTED));
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Spelling spelling() {
        return Spelling.QT_URL;
    }

    @Override
    public void follow(Move move) throws IOException {
        for (Row song : move.where(SONGS, URL, move.from)) {
            Map<String, Object> described = describe(move, song);
            Optional<Row> heir = move.heirOf(song, URL);
            if (heir.isPresent()) {
                join(move, song, heir.get());
            } else {
                described.put("directory_id", folderOf(move));
                move.set(song, described);
            }
        }
        for (Row place : move.where(PLACES, URL, move.from)) {
            move.set(place, describe(move, place));
        }
    }

    private static Map<String, Object> describe(Move move, Row song) throws IOException {
        Map<String, Object> values =
                new HashMap<>(Map.of(URL, move.to, "filesize", move.files.newBytes(), "unavailable", 0L));
        AudioProperties audio = move.files.newAudio().orElse(null);
        if (audio != null) {
            long type = FileType.of(move.place, audio).inStrawberry;
            // A track of a CUE sheet is only a part of its file.
            if (type == 0 || !song.text("cue_path").isEmpty()) {
                throw move.outOfReach();
            }
            values.putAll(Map.of(
                    "filetype",
                    type,
                    "bitrate",
                    Math.round(audio.bitrate() / 1e3),
                    "samplerate",
                    (long) audio.sampleRate(),
                    "bitdepth",
                    audio.lossless() ? audio.bitsPerSample() : -1L,
                    "length",
                    Math.round(audio.seconds() * 1e9)));
        }
        return values;
    }

    /** Strawberry drops a song that lies outside its folders. */
    private static long folderOf(Move move) throws IOException {
        for (Object folder : move.draft.values("directories", "path")) {
            if (Spelling.PATH
                    .read(Row.bytesOf(folder))
                    .filter(move.place::startsWith)
                    .isPresent()) {
                return move.where("directories", "path", folder).get(0).id();
            }
        }
        throw move.outOfReach();
    }

    private static void join(Move move, Row song, Row heir) throws IOException {
        new Join(move, song, heir)
                .single("rating")
                .summed("playcount", "skipcount")
                .latest("lastplayed")
                .earliest("ctime")
                .filled("art_manual");
        move.set(heir, "unavailable", 0L);
        for (Row place : move.where(PLACES, SONG_ID, song.id())) {
            if (place.get("type").equals(IN_COLLECTION)) {
                move.set(place, SONG_ID, heir.id());
            }
        }
        move.deleteAll(SEARCH, Row.ID, song.id());
        move.delete(song);
    }
}
