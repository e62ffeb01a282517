package app.reprise.match.group;

import app.reprise.match.search.CandidateLink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A passage that many different files share, like a jingle, says nothing about any two of them. */
public final class CommonPassageFilter {
    /** More edits and mixes than one song usually has, fewer episodes than a show. */
    private static final int MOST_SHARERS = 8;

    private final IdClusters clusters;
    private final Map<Long, List<CandidateLink>> partialLinks = new HashMap<>();

    /** Files in one cluster are copies of each other, and count as one. */
    public CommonPassageFilter(List<CandidateLink> links, IdClusters clusters) {
        this.clusters = clusters;
        for (CandidateLink link : links) {
            if (link.extent() == CandidateLink.Extent.NEITHER) {
                partialLinks.computeIfAbsent(link.a(), id -> new ArrayList<>()).add(link);
                partialLinks.computeIfAbsent(link.b(), id -> new ArrayList<>()).add(link);
            }
        }
    }

    public boolean isCommon(CandidateLink link) {
        return isCommonIn(link.a(), link) || isCommonIn(link.b(), link);
    }

    private boolean isCommonIn(long id, CandidateLink link) {
        return partialLinks.getOrDefault(id, List.of()).stream()
                        .filter(other -> coversMostOf(other, link, id))
                        .map(other -> clusters.of(other.other(id)))
                        .distinct()
                        .limit(MOST_SHARERS + 1)
                        .count()
                > MOST_SHARERS;
    }

    private static boolean coversMostOf(CandidateLink other, CandidateLink link, long id) {
        int from = Math.max(link.startIn(id), other.startIn(id));
        int to = Math.min(link.startIn(id) + link.length(), other.startIn(id) + other.length());
        return to - from >= 0.8 * link.length();
    }
}
