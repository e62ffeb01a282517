package app.reprise.store.cache;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Tags;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A file's properties and tags as columns, in the tables of contents and of probes. */
final class AudioColumns {

    static final String AUDIO = "codec, lossless, sample_rate, channels, bits, seconds, bitrate, damaged, has_video";
    static final String TAGS = "title, artist, album, album_artist, track_number, year, genre, has_cover";
    static final String ALL = AUDIO + ", " + TAGS;

    static final int AUDIO_COLUMNS = 9;

    private AudioColumns() {}

    static List<Object> of(AudioProperties audio) {
        return List.of(
                audio.codec(),
                audio.lossless(),
                audio.sampleRate(),
                audio.channels(),
                audio.bitsPerSample(),
                audio.seconds(),
                audio.bitrate(),
                audio.damaged(),
                audio.hasVideo());
    }

    static List<Object> of(Tags tags) {
        return List.of(
                tags.title(),
                tags.artist(),
                tags.album(),
                tags.albumArtist(),
                tags.trackNumber(),
                tags.year(),
                tags.genre(),
                tags.hasCover());
    }

    /** The values for a statement: those of {@link #ALL}, then the others. */
    static Object[] values(AudioProperties audio, Tags tags, Object... others) {
        return Stream.of(of(audio), of(tags), List.of(others))
                .flatMap(List::stream)
                .toArray();
    }

    /** As many question marks as there are columns. */
    static String places(String columns) {
        return columns.replaceAll("\\w+", "?");
    }

    /** @param first where {@link #ALL} begins in the row */
    static AudioProperties audio(ResultSet row, int first) throws SQLException {
        return new AudioProperties(
                row.getString(first).intern(),
                row.getBoolean(first + 1),
                row.getInt(first + 2),
                row.getInt(first + 3),
                row.getInt(first + 4),
                row.getDouble(first + 5),
                row.getInt(first + 6),
                row.getBoolean(first + 7),
                row.getBoolean(first + 8));
    }

    /**
     * @param first where {@link #TAGS} begin in the row
     * @param texts those of earlier rows, as the tracks of an album share all but their titles
     */
    static Tags tags(ResultSet row, int first, Map<String, String> texts) throws SQLException {
        return new Tags(
                row.getString(first),
                shared(row, first + 1, texts),
                shared(row, first + 2, texts),
                shared(row, first + 3, texts),
                shared(row, first + 4, texts),
                shared(row, first + 5, texts),
                shared(row, first + 6, texts),
                row.getBoolean(first + 7));
    }

    private static String shared(ResultSet row, int column, Map<String, String> texts) throws SQLException {
        return texts.computeIfAbsent(row.getString(column), Function.identity());
    }
}
