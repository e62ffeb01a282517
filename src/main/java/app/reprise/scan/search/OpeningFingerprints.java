package app.reprise.scan.search;

import app.reprise.match.TrackFingerprint;
import app.reprise.match.search.CandidateSearch;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import java.util.Collection;
import java.util.List;

/** Lets a search take openings beside full prints: an opening goes by its id made negative. */
public record OpeningFingerprints(Stores stores) {
    public static long idOf(FileStore.Outcome outcome) {
        if (outcome instanceof FileStore.Sampled sampled) {
            return -sampled.openingId();
        }
        return ((FileStore.Decoded) outcome).contentId();
    }

    public static List<CandidateSearch.Entry> entries(Collection<Long> ids) {
        return ids.stream()
                .map(id -> new CandidateSearch.Entry(id, TrackFingerprint.OPENING_ITEMS))
                .toList();
    }

    public TrackFingerprint print(long id) {
        return id < 0
                ? TrackFingerprint.ofItems(stores.files().opening(-id)).opening()
                : stores.contents().fingerprint(id);
    }
}
