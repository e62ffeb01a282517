package app.reprise.store.cache;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.AudioProperties;
import app.reprise.model.Content;
import app.reprise.model.ContentHash;
import app.reprise.model.Inspection;
import app.reprise.model.Tags;
import app.reprise.store.sqlite.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A {@link Content} as a row of the database. */
final class ContentRows {
    private static final String COLUMNS =
            "hash, codec, lossless, sample_rate, channels, bits, seconds, bitrate, damaged, has_video, title, artist, album, album_artist, track_number, year, genre, has_cover";

    /** What {@link #read} takes, to be followed by a condition. */
    static final String SELECT = "SELECT id, " + COLUMNS
            + ", sample_digest, bandwidth, distinct_channels, used_bits, suspicion FROM content LEFT JOIN inspection ON content_id = id AND version = "
            + CachedStage.MEASUREMENTS.version() + " ";

    private ContentRows() {}

    /** Returns the new row's id. */
    static long insert(
            Sql sql, ContentHash hash, AudioProperties audio, Tags tags, int itemCount, Matchability matchability)
            throws SQLException {
        return sql.insert(
                "INSERT INTO content (" + COLUMNS
                        + ", fingerprint_settings, item_count, texture, tags_version) VALUES (?" + ", ?".repeat(21)
                        + ")",
                hash.hex(),
                audio.codec(),
                audio.lossless(),
                audio.sampleRate(),
                audio.channels(),
                audio.bitsPerSample(),
                audio.seconds(),
                audio.bitrate(),
                audio.damaged(),
                audio.hasVideo(),
                tags.title(),
                tags.artist(),
                tags.album(),
                tags.albumArtist(),
                tags.trackNumber(),
                tags.year(),
                tags.genre(),
                tags.hasCover(),
                TrackFingerprint.SETTINGS,
                itemCount,
                matchability.name(),
                CachedStage.TAGS.version());
    }

    static void updateTags(Sql sql, long id, Tags tags) throws SQLException {
        sql.update(
                "UPDATE content SET (title, artist, album, album_artist, track_number, year, genre, has_cover, tags_version) = (?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?",
                tags.title(),
                tags.artist(),
                tags.album(),
                tags.albumArtist(),
                tags.trackNumber(),
                tags.year(),
                tags.genre(),
                tags.hasCover(),
                CachedStage.TAGS.version(),
                id);
    }

    static Content read(ResultSet row) throws SQLException {
        AudioProperties audio = new AudioProperties(
                row.getString(3).intern(),
                row.getBoolean(4),
                row.getInt(5),
                row.getInt(6),
                row.getInt(7),
                row.getDouble(8),
                row.getInt(9),
                row.getBoolean(10),
                row.getBoolean(11));
        Tags tags = new Tags(
                row.getString(12),
                row.getString(13),
                row.getString(14),
                row.getString(15),
                row.getString(16),
                row.getString(17),
                row.getString(18),
                row.getBoolean(19));
        String digest = row.getString(20);
        Inspection inspection = digest == null
                ? null
                : new Inspection(
                        digest,
                        row.getInt(21),
                        row.getInt(22),
                        row.getInt(23),
                        Inspection.Suspicion.valueOf(row.getString(24)));
        return new Content(row.getLong(1), new ContentHash(row.getString(2)), audio, tags, inspection);
    }
}
