package app.reprise.scan.read;

import app.reprise.audio.decode.PacketSummary;
import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.health.Health;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Probe;
import app.reprise.model.track.Tags;
import app.reprise.store.Stores;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.HealthStore;
import app.reprise.store.cache.SpectrumHashStore;
import app.reprise.store.cache.StoredContent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All stored contents, in memory. Each change is stored too, and also made to the contents with the same packets. */
public final class ContentCatalog {

    private final ContentStore store;
    private final Map<Long, StoredContent> byId = new ConcurrentHashMap<>();
    private final Map<String, Set<Long>> byPackets = new HashMap<>();

    private final HealthStore healths;
    private final SpectrumHashStore hashes;
    private @Nullable Set<Long> checked;

    public ContentCatalog(Stores stores) {
        store = stores.contents();
        healths = stores.health();
        hashes = stores.spectrumHashes();
        hashes.dropContentsWithout();
        store.dropUnlikeFingerprints();
        store.all().forEach(this::remember);
    }

    public StoredContent get(long id) {
        return Objects.requireNonNull(byId.get(id));
    }

    public TrackFingerprint fingerprint(long id) {
        return store.fingerprint(id);
    }

    Optional<StoredContent> find(ContentHash hash) {
        return store.find(hash);
    }

    synchronized StoredContent add(DecodedFile file) {
        long id = remember(store.add(file.hash(), file.audio(), file.tags(), file.print(), file.matchability()))
                .id();
        if (file.inspection() != null) {
            saveInspection(id, file.inspection());
        }
        if (file.spectrumHash() != null && file.matchability() != Matchability.SILENT) {
            hashes.save(id, file.spectrumHash());
        }
        Health health = file.health();
        if (health != null) {
            twinsOf(id).forEach(twin -> saveHealth(twin.id(), health));
        }
        shareWithTwins(id);
        return get(id);
    }

    /** Whether its health is known. */
    synchronized boolean isChecked(long id) {
        return checked().contains(id);
    }

    private void saveHealth(long id, Health health) {
        healths.save(id, health);
        checked().add(id);
    }

    /** Loaded when first asked for, which a rescan never does. */
    private Set<Long> checked() {
        if (checked == null) {
            checked = new HashSet<>(healths.ids());
        }
        return checked;
    }

    /** For a file that has not been decoded beyond its opening. */
    synchronized StoredContent add(ContentHash hash, Probe probe, PacketSummary packets) {
        AudioProperties audio = probe.audio().withLength(packets.seconds(), packets.bitrate());
        long id = remember(store.add(
                        hash, audio, probe.tags(), TrackFingerprint.ofItems(probe.items()), Matchability.OPENING_ONLY))
                .id();
        savePackets(id, packets);
        return get(id);
    }

    synchronized void savePackets(long id, PacketSummary packets) {
        store.savePacketDigest(id, packets.digest());
        remember(get(id).withPackets(packets.digest()));
        twinsOf(id).stream()
                .filter(StoredContent::isDecoded)
                .findFirst()
                .ifPresent(decoded -> shareWithTwins(decoded.id()));
    }

    public synchronized void saveInspection(long id, Inspection inspection) {
        for (StoredContent twin : twinsOf(id)) {
            if (twin.isDecoded() && twin.content().inspection() == null) {
                store.saveInspection(twin.id(), inspection);
                remember(twin.with(twin.content().inspected(inspection)));
            }
        }
    }

    synchronized void saveTags(long id, Tags tags) {
        store.saveTags(id, tags);
        Content old = get(id).content();
        remember(get(id).with(new Content(id, old.hash(), old.audio(), tags, old.inspection())));
    }

    /** The contents with the same packets, itself included. */
    synchronized List<StoredContent> twinsOf(long id) {
        return byPackets.getOrDefault(get(id).packetKey(), Set.of(id)).stream()
                .map(this::get)
                .toList();
    }

    /** Drops the contents that no file holds any more. */
    public synchronized void dropUnused() {
        for (long id : store.dropReplaced()) {
            Optional.ofNullable(byId.remove(id))
                    .map(gone -> byPackets.get(gone.packetKey()))
                    .ifPresent(twins -> twins.remove(id));
        }
    }

    private void shareWithTwins(long decodedId) {
        StoredContent decoded = get(decodedId);
        for (StoredContent twin : twinsOf(decodedId)) {
            if (!twin.isDecoded()) {
                Content own = twin.content();
                remember(store.add(
                        own.hash(),
                        decoded.content().audio().withVideo(own.audio().hasVideo()),
                        own.tags(),
                        store.fingerprint(decodedId),
                        decoded.matchability()));
            }
        }
        Optional.ofNullable(decoded.content().inspection()).ifPresent(found -> saveInspection(decodedId, found));
    }

    private StoredContent remember(StoredContent content) {
        byId.put(content.id(), content);
        if (content.packetDigest() != null) {
            byPackets
                    .computeIfAbsent(content.packetDigest(), digest -> new TreeSet<>())
                    .add(content.id());
        }
        return content;
    }
}
