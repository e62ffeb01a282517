package app.reprise.ui.compare;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.report.Words;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A row of the side-by-side table: one property or tag. */
enum Fact {
    FORMAT,
    SAMPLING,
    TREBLE,
    WARNING,
    LENGTH,
    SIZE,
    TITLE,
    ARTIST,
    ALBUM,
    ALBUM_ARTIST,
    TRACK,
    YEAR,
    GENRE,
    COVER,
    MODIFIED;

    /** The facts that any of the tracks has: the sound first, then the tags that differ, then those that agree. */
    static List<Fact> rows(List<Track> tracks) {
        return Arrays.stream(values())
                .filter(fact ->
                        tracks.stream().anyMatch(track -> !fact.of(track).isEmpty()))
                .sorted(Comparator.comparing(fact -> fact.compareTo(SIZE) > 0 && !fact.differsAmong(tracks)))
                .toList();
    }

    /** Files are seldom saved at one time, so that is not pointed out. */
    boolean differsAmong(List<Track> tracks) {
        return this != MODIFIED && tracks.stream().map(this::of).distinct().count() > 1;
    }

    /** The value in words, or the empty string where the track has none. */
    String of(Track track) {
        AudioProperties audio = track.audio();
        Tags tags = track.tags();
        Optional<Inspection> inspection = Optional.ofNullable(track.content().inspection());
        return Names.oneLine(
                switch (this) {
                    case FORMAT -> Names.encoding(track);
                    case SAMPLING ->
                        Text.join(kilohertz(audio.sampleRate()), Text.get("fact.channels", audio.channels()));
                    case TREBLE ->
                        inspection.map(found -> kilohertz(found.bandwidthHz())).orElse("");
                    case WARNING ->
                        audio.damaged()
                                ? Text.get("fact.damaged")
                                : inspection
                                        .map(found -> Text.of(found.suspicion()))
                                        .orElse("");
                    case LENGTH -> Words.duration(audio.seconds());
                    case SIZE -> Figures.size(track.bytes());
                    case TITLE -> tags.title();
                    case ARTIST -> tags.artist();
                    case ALBUM -> tags.album();
                    case ALBUM_ARTIST -> tags.albumArtist();
                    case TRACK -> tags.trackNumber();
                    case YEAR -> tags.year();
                    case GENRE -> tags.genre();
                    case COVER -> tags.hasCover() ? Text.get("fact.hasCover") : "";
                    case MODIFIED ->
                        Names.date(Instant.EPOCH.plusNanos(track.stamp().modifiedNanos()));
                });
    }

    /** With its name, where the value alone would not say what it is. */
    String inBrief(Track track) {
        String value = of(track);
        return this == TREBLE || compareTo(SIZE) > 0 ? Text.of(this) + " " + (value.isEmpty() ? "–" : value) : value;
    }

    static String kilohertz(int hertz) {
        return Text.get("fact.kilohertz", hertz / 1000.0);
    }
}
