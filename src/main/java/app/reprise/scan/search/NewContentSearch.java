package app.reprise.scan.search;

import app.reprise.match.Matchability;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.match.search.ShortSoundSearch;
import app.reprise.store.Stores;
import app.reprise.store.cache.ContentStore;
import app.reprise.support.work.ParallelRunner;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Searches the contents that are new for candidates among all that are stored, offline ones too. */
public final class NewContentSearch {

    private NewContentSearch() {}

    /** Stores the new links, and returns all. */
    public static List<CandidateLink> run(Stores stores, ParallelRunner parallel, ProgressTracker progress) {
        List<ContentStore.Summary> summaries =
                stores.contents().hasUnmatched() ? stores.contents().summaries() : List.of();
        List<CandidateSearch.Entry> fresh = entries(summaries, summary -> !summary.matched());
        List<Long> unmatched = summaries.stream()
                .filter(summary -> !summary.matched() && summary.matchability() != Matchability.OPENING_ONLY)
                .map(ContentStore.Summary::id)
                .toList();
        if (!unmatched.isEmpty()) {
            progress.begin(Progress.Phase.MATCHING, 0);
            List<CandidateLink> links =
                    new ArrayList<>(new ShortSoundSearch(stores.spectrumHashes().all()).links(unmatched, parallel));
            if (!fresh.isEmpty()) {
                links.addAll(new CandidateSearch(stores.contents()::fingerprint, parallel)
                        .links(fresh, entries(summaries, ContentStore.Summary::matched), progress::set));
            }
            stores.pairs().saveLinks(unmatched, links);
        }
        return stores.pairs().links();
    }

    private static List<CandidateSearch.Entry> entries(
            List<ContentStore.Summary> summaries, Predicate<ContentStore.Summary> wanted) {
        return summaries.stream()
                .filter(summary -> summary.matchability() == Matchability.VARIED)
                .filter(wanted)
                .map(summary -> new CandidateSearch.Entry(summary.id(), summary.itemCount()))
                .toList();
    }
}
