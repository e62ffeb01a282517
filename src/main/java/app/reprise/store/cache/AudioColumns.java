package app.reprise.store.cache;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Tags;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A file's properties and tags as columns, in the tables of contents and of probes. */
final class AudioColumns {

    static final String AUDIO = "codec, lossless, sample_rate, channels, bits, seconds, bitrate, damaged, has_video";
    static final String TAGS = "title, artist, album, album_artist, track_number, year, genre, has_cover";

    /** For reading. What the tracks of an album share comes as one text too, so that it is fetched and kept only once. */
    static final String PACKED_TAGS =
            "title, track_number, has_cover, json_array(artist, album, album_artist, year, genre), artist, album, album_artist, year, genre";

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
     * @param first where {@link #PACKED_TAGS} begin in the row
     * @param albums the tags of earlier rows, by their text
     */
    static Tags tags(ResultSet row, int first, Map<String, Tags> albums) throws SQLException {
        String text = row.getString(first + 3);
        Tags album = albums.get(text);
        if (album == null) {
            album = new Tags(
                    "",
                    row.getString(first + 4),
                    row.getString(first + 5),
                    row.getString(first + 6),
                    "",
                    row.getString(first + 7).intern(),
                    row.getString(first + 8).intern(),
                    false);
            albums.put(text, album);
        }
        return new Tags(
                row.getString(first),
                album.artist(),
                album.album(),
                album.albumArtist(),
                row.getString(first + 1).intern(),
                album.year(),
                album.genre(),
                row.getBoolean(first + 2));
    }
}
