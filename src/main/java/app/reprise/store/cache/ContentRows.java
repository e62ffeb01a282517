package app.reprise.store.cache;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.Cancellation;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A {@link StoredContent} as a row of the database. */
final class ContentRows {

    /** What {@link #reader} takes, to be followed by a condition. */
    static final String SELECT = "SELECT id, hash, " + AudioColumns.AUDIO + ", " + AudioColumns.PACKED_TAGS
            + ", sample_digest, bandwidth, distinct_channels, used_bits, suspicion, item_count, texture, packet_digest FROM content LEFT JOIN inspection ON content_id = id AND version = "
            + CachedStage.MEASUREMENTS.version() + " ";

    private static final String DECODED = AudioColumns.ALL + ", item_count, texture, tags_version";
    private static final String ALL = DECODED + ", hash, fingerprint_settings";
    private static final String INSERT = "INSERT INTO content (" + ALL + ") VALUES (" + AudioColumns.places(ALL) + ")";

    private ContentRows() {}

    /** Returns the new row's id. */
    static long insert(
            Sql sql, ContentHash hash, AudioProperties audio, Tags tags, int itemCount, Matchability matchability)
            throws SQLException {
        return sql.insert(
                INSERT,
                AudioColumns.values(
                        audio,
                        tags,
                        itemCount,
                        matchability.name(),
                        CachedStage.TAGS.version(),
                        hash.hex(),
                        TrackFingerprint.SETTINGS));
    }

    static void update(Sql sql, long id, AudioProperties audio, Tags tags, int itemCount, Matchability matchability)
            throws SQLException {
        sql.update(
                "UPDATE content SET (" + DECODED + ") = (" + AudioColumns.places(DECODED)
                        + "), matched = 0 WHERE id = ?",
                AudioColumns.values(audio, tags, itemCount, matchability.name(), CachedStage.TAGS.version(), id));
    }

    static void updateTags(Sql sql, long id, Tags tags) throws SQLException {
        sql.update(
                "UPDATE content SET (" + AudioColumns.TAGS + ") = (" + AudioColumns.places(AudioColumns.TAGS)
                        + "), tags_version = ? WHERE id = ?",
                Stream.concat(AudioColumns.of(tags).stream(), Stream.of(CachedStage.TAGS.version(), id))
                        .toArray());
    }

    static Sql.Mapper<StoredContent> reader() {
        Map<String, Tags> albums = new HashMap<>();
        return row -> read(row, albums);
    }

    private static StoredContent read(ResultSet row, Map<String, Tags> albums) throws SQLException {
        Cancellation.check();
        String digest = row.getString(21);
        Inspection inspection = digest == null
                ? null
                : new Inspection(
                        digest,
                        row.getInt(22),
                        row.getInt(23),
                        row.getInt(24),
                        Inspection.Suspicion.valueOf(row.getString(25)));
        Content content = new Content(
                row.getLong(1),
                new ContentHash(row.getString(2)),
                AudioColumns.audio(row, 3),
                AudioColumns.tags(row, 3 + AudioColumns.AUDIO_COLUMNS, albums),
                inspection);
        return new StoredContent(content, row.getInt(26), Matchability.valueOf(row.getString(27)), row.getString(28));
    }
}
