package app.reprise.store.cache;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.Cancellation;
import app.reprise.support.DatabaseException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decoded contents: their properties, tags, fingerprints and inspections. */
public final class ContentStore {

    /** What the search for candidates needs to know before it loads a fingerprint. */
    public record Summary(long id, int itemCount, Matchability matchability, boolean matched) {}

    private final Database database;

    public ContentStore(Database database) {
        this.database = database;
    }

    /** Returns the stored content. An earlier one with the same bytes stays, unless only its opening was known. */
    public StoredContent add(
            ContentHash hash,
            AudioProperties audio,
            Tags tags,
            TrackFingerprint fingerprint,
            Matchability matchability) {
        return database.writeAndGet(sql -> {
            StoredContent earlier = find(sql, hash).orElse(null);
            if (earlier != null && earlier.isDecoded()) {
                return earlier;
            }
            int items = fingerprint.items().length;
            long id = earlier != null ? earlier.id() : ContentRows.insert(sql, hash, audio, tags, items, matchability);
            if (earlier != null) {
                ContentRows.update(sql, id, audio, tags, items, matchability);
            }
            sql.update(
                    "INSERT OR REPLACE INTO fingerprint VALUES (?, ?, ?, ?)",
                    id,
                    fingerprint.firstChannel(),
                    Columns.bytes(fingerprint.speedKeys()),
                    Columns.bytes(fingerprint.items()));
            return new StoredContent(
                    new Content(id, hash, audio, tags, null),
                    items,
                    matchability,
                    earlier == null ? null : earlier.packetDigest());
        });
    }

    /** Only a content fingerprinted with today's settings is found. */
    public Optional<StoredContent> find(ContentHash hash) {
        return database.read(sql -> find(sql, hash));
    }

    private static Optional<StoredContent> find(Sql sql, ContentHash hash) throws SQLException {
        return sql.first(
                ContentRows.SELECT + "WHERE hash = ? AND fingerprint_settings = ?",
                ContentRows::read,
                hash.hex(),
                TrackFingerprint.SETTINGS);
    }

    public List<StoredContent> all() {
        return database.read(sql -> sql.list(
                ContentRows.SELECT + "WHERE fingerprint_settings = ?",
                row -> {
                    Cancellation.check();
                    return ContentRows.read(row);
                },
                TrackFingerprint.SETTINGS));
    }

    public void savePacketDigest(long id, String digest) {
        database.write(sql -> sql.update("UPDATE content SET packet_digest = ? WHERE id = ?", digest, id));
    }

    public boolean haveSamePackets(long a, long b) {
        return database.lookUp(sql -> sql.first(
                        "SELECT 1 FROM content a, content b WHERE a.id = ? AND b.id = ? AND a.packet_digest = b.packet_digest",
                        row -> true,
                        a,
                        b))
                .isPresent();
    }

    /** In order of id. */
    public List<Summary> summaries() {
        return database.read(sql -> sql.list(
                "SELECT id, item_count, texture, matched FROM content WHERE fingerprint_settings = ? ORDER BY id",
                row -> new Summary(
                        row.getLong(1),
                        row.getInt(2),
                        Matchability.valueOf(row.getString(3)),
                        row.getInt(4) == CachedStage.LINKS.version()),
                TrackFingerprint.SETTINGS));
    }

    public boolean hasUnmatched() {
        return database.lookUp(sql -> sql.first(
                        "SELECT 1 FROM content WHERE matched IS NOT ?", row -> true, CachedStage.LINKS.version()))
                .isPresent();
    }

    public TrackFingerprint fingerprint(long id) {
        return database.lookUp(sql -> sql.first(
                        "SELECT items, speed_keys, first_channel FROM fingerprint WHERE content_id = ?",
                        row -> new TrackFingerprint(
                                Columns.ints(row.getBytes(1)), Columns.ints(row.getBytes(2)), row.getBoolean(3)),
                        id))
                .orElseThrow(() -> new DatabaseException(
                        "A fingerprint is missing from the database " + database.file() + ". Scan again."));
    }

    public Matchability matchability(long id) {
        return database.read(sql -> sql.first(
                        "SELECT texture FROM content WHERE id = ?", row -> Matchability.valueOf(row.getString(1)), id))
                .orElse(Matchability.SILENT);
    }

    /** The contents that may hold the same samples. */
    public List<Long> ofSameLength(AudioProperties audio) {
        return database.read(sql -> sql.list(
                "SELECT id FROM content WHERE abs(seconds - ?) * sample_rate < 0.5 AND sample_rate = ? AND channels = ?",
                row -> row.getLong(1),
                audio.seconds(),
                audio.sampleRate(),
                audio.channels()));
    }

    public void saveInspection(long id, Inspection inspection) {
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO inspection VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                inspection.sampleDigest(),
                inspection.bandwidthHz(),
                inspection.distinctChannels(),
                inspection.usedBits(),
                inspection.suspicion().name(),
                CachedStage.MEASUREMENTS.version()));
    }

    /** The contents whose tags an earlier version read. */
    public Set<Long> withOutdatedTags() {
        return Set.copyOf(database.read(sql -> sql.list(
                "SELECT id FROM content WHERE tags_version <> ?", row -> row.getLong(1), CachedStage.TAGS.version())));
    }

    public void saveTags(long id, Tags tags) {
        database.write(sql -> ContentRows.updateTags(sql, id, tags));
    }

    /** Drops what other settings made, so that it is decoded again. */
    public void dropUnlikeFingerprints() {
        database.write(
                sql -> sql.update("DELETE FROM content WHERE fingerprint_settings <> ?", TrackFingerprint.SETTINGS));
    }

    /** Drops contents that no file holds any more, and returns their ids. Those linked through them are matched again. */
    public List<Long> dropReplaced() {
        String replaced =
                "(SELECT id FROM content WHERE id NOT IN (SELECT content_id FROM file WHERE content_id NOT NULL))";
        return database.writeAndGet(sql -> {
            List<Long> ids = sql.list("SELECT id FROM " + replaced, row -> row.getLong(1));
            for (long id : ids) {
                sql.update(
                        "UPDATE content SET matched = 0 WHERE id IN (SELECT b FROM link WHERE a = ?1 UNION SELECT a FROM link WHERE b = ?1)"
                                + " AND (SELECT count(*) FROM link WHERE a = ?1 OR b = ?1) >= "
                                + CandidateSearch.MOST_LINKS,
                        id);
                sql.update("DELETE FROM content WHERE id = ?", id);
            }
            return ids;
        });
    }
}
