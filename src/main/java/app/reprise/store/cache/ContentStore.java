package app.reprise.store.cache;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decoded contents: their properties, tags, fingerprints and inspections. */
public final class ContentStore {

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
                ContentRows.reader(),
                hash.hex(),
                TrackFingerprint.SETTINGS);
    }

    /** In order of id. */
    public List<StoredContent> get(Collection<Long> ids) {
        return database.read(sql -> sql.list(
                ContentRows.SELECT + "WHERE id IN " + Columns.LIST + " ORDER BY id",
                ContentRows.reader(),
                Columns.list(ids)));
    }

    public StoredContent get(long id) {
        return get(List.of(id)).get(0);
    }

    /** The contents with the same packets, itself included, in order of id. */
    public List<StoredContent> twinsOf(long id) {
        return database.read(sql -> sql.list(
                ContentRows.SELECT
                        + "WHERE id = ?1 OR packet_digest = (SELECT packet_digest FROM content WHERE id = ?1) ORDER BY id",
                ContentRows.reader(),
                id));
    }

    /** Those with the rate, channels and length of a sound that is too plain for its fingerprint, and too long for its hash. */
    public List<Long> shapedLikePlain() {
        String shape = "sample_rate, channels, round(seconds * sample_rate)";
        return database.read(sql -> sql.list(
                "SELECT id FROM content WHERE (" + shape + ") IN (SELECT " + shape
                        + " FROM content WHERE texture = 'PLAIN' AND seconds > ?)",
                row -> row.getLong(1),
                SpectrumHash.LONGEST_SECONDS));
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

    public TrackFingerprint fingerprint(long id) {
        return findFingerprint(id)
                .orElseThrow(() -> new DatabaseException(Failure.NO_FINGERPRINT.with(database.file())));
    }

    Optional<TrackFingerprint> findFingerprint(long id) {
        return database.lookUp(sql -> sql.first(
                "SELECT items, speed_keys, first_channel FROM fingerprint WHERE content_id = ?",
                row -> new TrackFingerprint(
                        Columns.ints(row.getBytes(1)), Columns.ints(row.getBytes(2)), row.getBoolean(3)),
                id));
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

    /** Drops contents that no file holds any more. Those linked through them are matched again. */
    public void dropReplaced() {
        String replaced =
                "(SELECT id FROM content WHERE NOT EXISTS (SELECT 1 FROM file WHERE content_id = content.id))";
        database.write(sql -> {
            for (long id : sql.list("SELECT id FROM " + replaced, row -> row.getLong(1))) {
                sql.update(
                        "UPDATE content SET matched = 0 WHERE id IN (SELECT b FROM link WHERE a = ?1 UNION SELECT a FROM link WHERE b = ?1)"
                                + " AND (SELECT count(*) FROM link WHERE a = ?1 OR b = ?1) >= "
                                + CandidateSearch.MOST_LINKS,
                        id);
                sql.update("DELETE FROM content WHERE id = ?", id);
            }
        });
    }
}
