package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Relinking;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Mixxx's tracks, crates, playlists and histories. */
final class Mixxx implements Player {
    static final String TRACKS = "library";
    static final String TRACK = "track_id";

    private static final String TESTED = "32";
    private static final String FILES = "track_locations";
    private static final String LOCATION = "location";
    private static final String PLACES = "PlaylistTracks";
    private static final String CRATES = "crate_tracks";
    private static final String WAVEFORMS = "track_analysis";
    private static final List<String> BY_ID = List.of(Row.ID);

    /** The ids of tracks, files and cues are never used again, so no reference has to be renumbered. */
    private static final Layout LAYOUT = new Layout(
            Map.of(FILES, LOCATION),
            Map.of(
                    FILES,
                    BY_ID,
                    TRACKS,
                    BY_ID,
                    MixxxCues.TABLE,
                    BY_ID,
                    PLACES,
                    List.of(TRACK, "playlist_id"),
                    CRATES,
                    List.of(TRACK, "crate_id")),
            Map.of());

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return Player.database(
                file,
                toWrite,
                tables -> tables.parts().contains("settings")
                        && new Draft(tables)
                                .where("settings", "name", "mixxx.schema.version").stream()
                                        .anyMatch(row -> row.text("value").equals(TESTED)));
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
        for (Row file : move.where(FILES, LOCATION, move.from)) {
            if (move.files.isDone(Math.round(file.number("filesize")))) {
                continue;
            }
            Optional<Row> heirsFile = move.heirOf(file, LOCATION);
            List<Row> heirs = heirsFile.isEmpty()
                    ? List.of()
                    : move.where(TRACKS, LOCATION, heirsFile.get().id());
            for (Row track : move.where(TRACKS, LOCATION, file.id())) {
                if (heirs.isEmpty()) {
                    describe(move, track);
                } else {
                    join(move, track, move.current(heirs.get(0)));
                }
            }
            if (heirs.isEmpty() && heirsFile.isPresent()) {
                move.delete(heirsFile.get());
            } else if (!heirs.isEmpty()) {
                move.delete(file);
            }
            move.set(
                    heirs.isEmpty() ? file : heirsFile.orElseThrow(),
                    Map.of(
                            LOCATION,
                            move.to,
                            "filename",
                            PathText.nameOf(move.place),
                            "directory",
                            PathText.of(FileNames.folderOf(move.place)),
                            "filesize",
                            move.files.newBytes(),
                            "fs_deleted",
                            0L));
        }
    }

    private static void describe(Move move, Row track) throws IOException {
        AudioProperties audio = move.files.newAudio().orElse(null);
        if (audio == null) {
            return;
        } else if (!FileType.of(move.place, audio).playsInMixxx) {
            throw move.outOfReach();
        }
        MixxxCues.give(move, track, track);
        // Mixxx measures the loudness and draws the waveform again when it next loads the track.
        move.set(
                track,
                Map.of(
                        "filetype",
                        FileType.extensionOf(move.place),
                        "bitrate",
                        Math.round(audio.bitrate() / 1e3),
                        "samplerate",
                        (long) audio.sampleRate(),
                        "channels",
                        (long) audio.channels(),
                        "duration",
                        audio.seconds(),
                        "replaygain",
                        0.0,
                        "replaygain_peak",
                        -1.0));
        move.deleteAll(WAVEFORMS, TRACK, track.id());
    }

    private static void join(Move move, Row track, Row heir) throws IOException {
        new Join(move, track, heir)
                .single("rating", "color")
                .summed("timesplayed")
                .earliest("datetime_added")
                .filled("comment", "genre", "grouping", "composer");
        if (track.number("mixxx_deleted") == 0) {
            move.set(heir, "mixxx_deleted", 0L);
        }
        MixxxCues.join(move, track, heir);
        move.replace(PLACES, TRACK, track.id(), heir.id());
        for (Row place : move.where(CRATES, TRACK, track.id())) {
            if (move.where(CRATES, TRACK, heir.id()).stream()
                    .anyMatch(other -> other.get("crate_id").equals(place.get("crate_id")))) {
                move.delete(place);
            } else {
                move.set(place, TRACK, heir.id());
            }
        }
        move.deleteAll(WAVEFORMS, TRACK, track.id());
        move.delete(track);
    }

    @Override
    public void beforeUndo(Draft draft, Relinking relinking) throws IOException {
        MixxxCues.moveBackNewOnes(draft, relinking);
    }
}
