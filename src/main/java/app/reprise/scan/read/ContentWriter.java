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
import app.reprise.store.Stores;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.StoredContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Stores what reading a file gave, for its content and for those with the same packets. */
public final class ContentWriter {
    private final Stores stores;
    private final ContentStore store;

    public ContentWriter(Stores stores) {
        this.stores = stores;
        store = stores.contents();
    }

    synchronized StoredContent add(DecodedFile file) {
        long id = store.add(file.hash(), file.audio(), file.tags(), file.print(), file.matchability())
                .id();
        if (file.spectrumHash() != null && file.matchability() != Matchability.SILENT) {
            stores.spectrumHashes().save(id, file.spectrumHash());
        }
        if (file.inspection() != null) {
            store.saveInspection(id, file.inspection());
        }
        Health health = file.health();
        if (health != null) {
            store.twinsOf(id).forEach(twin -> stores.health().save(twin.id(), health));
        }
        return shared(id);
    }

    /** For a file that has not been decoded beyond its opening. */
    synchronized StoredContent add(ContentHash hash, Probe probe, PacketSummary packets) {
        AudioProperties audio = probe.audio().withLength(packets.seconds(), packets.bitrate());
        return savePackets(
                store.add(hash, audio, probe.tags(), TrackFingerprint.ofItems(probe.items()), Matchability.OPENING_ONLY)
                        .id(),
                packets);
    }

    synchronized StoredContent savePackets(long id, PacketSummary packets) {
        store.savePacketDigest(id, packets.digest());
        return shared(id);
    }

    public synchronized void saveInspection(long id, Inspection inspection) {
        store.saveInspection(id, inspection);
        shared(id);
    }

    /** Gives its twins the fingerprint and the inspection that any of them has. */
    private StoredContent shared(long id) {
        List<StoredContent> twins = store.twinsOf(id);
        if (twins.size() == 1) {
            return twins.get(0);
        }
        twins.stream().filter(StoredContent::isDecoded).findFirst().ifPresent(decoded -> {
            Optional<Inspection> inspection = twins.stream()
                    .flatMap(twin -> Stream.ofNullable(twin.content().inspection()))
                    .findFirst();
            for (StoredContent twin : twins) {
                Content own = twin.content();
                if (!twin.isDecoded()) {
                    store.add(
                            own.hash(),
                            decoded.content().audio().withVideo(own.audio().hasVideo()),
                            own.tags(),
                            store.fingerprint(decoded.id()),
                            decoded.matchability());
                }
                inspection
                        .filter(found -> own.inspection() == null)
                        .ifPresent(found -> store.saveInspection(twin.id(), found));
            }
        });
        return store.get(id);
    }
}
