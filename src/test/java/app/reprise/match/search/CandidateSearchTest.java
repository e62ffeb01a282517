package app.reprise.match.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.group.CommonPassageFilter;
import app.reprise.match.group.IdClusters;
import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.Postings;
import app.reprise.match.index.PrintEntry;
import app.reprise.match.index.Strip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CandidateSearchTest {
    private final Map<Long, int[]> prints = new HashMap<>();

    private static int[] items(long seed, int count) {
        return new Random(seed).ints(count).toArray();
    }

    private static int[] noisy(int[] items, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(items)
                .map(item -> random.nextBoolean() ? item : item ^ 1 << random.nextInt(Integer.SIZE))
                .toArray();
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private List<CandidateLink> links(Predicate<Long> isFresh) {
        List<PrintEntry> all = prints.keySet().stream()
                .sorted()
                .map(id -> new PrintEntry(id, 0, prints.get(id).length))
                .toList();
        LongFunction<TrackFingerprint> load = id -> TrackFingerprint.ofItems(prints.get(id));
        return new CandidateSearch(
                        load, (count, job) -> IntStream.range(0, count).forEach(job))
                .links(
                        all.stream().filter(entry -> isFresh.test(entry.id())).toList(),
                        (wanted, runner, piece) -> piece.accept(Postings.of(all, load)),
                        OffsetFinder.Quorum.FEW_TRACKS);
    }

    @Test
    void linksSayWhereAndHowFarTwoFingerprintsAgree() {
        prints.put(1L, items(1, 1000));
        prints.put(2L, items(2, 1000));
        prints.put(3L, noisy(items(1, 1000), 0));
        prints.put(4L, noisy(Arrays.copyOfRange(items(2, 1000), 300, 400), 0));
        prints.put(5L, items(5, 1000));
        CandidateLink copy = new CandidateLink(1, 3, CandidateLink.Extent.BOTH, 0, 0, 1000);
        CandidateLink excerpt = new CandidateLink(2, 4, CandidateLink.Extent.ONE, 300, 0, 100);

        assertThat(links(id -> true)).containsExactly(copy, excerpt);
        assertThat(links(id -> id == 2)).containsExactly(excerpt);
        assertThat(links(id -> id == 4)).containsExactly(excerpt);
    }

    @Test
    void silenceLinksNothing() {
        int[] silence = new int[600];
        Arrays.fill(silence, FingerprintItems.SILENCE);
        prints.put(1L, joined(silence, items(1, 100)));
        prints.put(2L, joined(silence, items(2, 100)));
        assertThat(links(id -> true)).isEmpty();
    }

    @Test
    void manyCopiesHangTogetherThroughFewLinks() {
        LongStream.rangeClosed(1, 400).forEach(id -> prints.put(id, noisy(items(0, 200), id)));
        List<CandidateLink> links = links(id -> true);
        IdClusters clusters = new IdClusters();
        links.forEach(link -> clusters.join(link.a(), link.b()));
        assertThat(prints.keySet()).allMatch(id -> clusters.of(id) == 1);
        assertThat(links).hasSizeLessThanOrEqualTo(400 * CandidateSearch.MOST_LINKS);
    }

    @Test
    void aCopyOfOneEpisodeStandsOutFromACommonJingle() {
        LongStream.rangeClosed(1, 200).forEach(id -> prints.put(id, noisy(joined(items(0, 160), items(id, 300)), id)));
        prints.put(201L, noisy(prints.get(150L), 0));
        List<CandidateLink> links = links(id -> true);
        CommonPassageFilter common = new CommonPassageFilter(links, new IdClusters());
        assertThat(links.stream().filter(link -> !common.isCommon(link)))
                .extracting(CandidateLink::a, CandidateLink::b)
                .containsExactly(tuple(150L, 201L));
    }

    @Test
    void aNewImageIsLinkedToEachOfItsManyTracks() {
        LongStream.rangeClosed(1, 60).forEach(id -> prints.put(id, items(id, 300)));
        prints.put(
                61L,
                noisy(
                        LongStream.rangeClosed(1, 60)
                                .boxed()
                                .flatMapToInt(id -> Arrays.stream(prints.get(id)))
                                .toArray(),
                        0));

        assertThat(links(id -> id == 61))
                .extracting(CandidateLink::bStart)
                .isEqualTo(IntStream.range(0, 60).mapToObj(track -> 300 * track).toList());
    }

    @Test
    void anExcerptIsFoundAcrossTheEdgeOfAStrip() {
        prints.put(1L, items(1, 3 * Strip.ITEMS));
        int start = 2 * Strip.ITEMS - 50;
        prints.put(2L, noisy(Arrays.copyOfRange(prints.get(1L), start, start + 100), 0));

        assertThat(links(id -> id == 2))
                .containsExactly(new CandidateLink(1, 2, CandidateLink.Extent.ONE, start, 0, 100));
    }
}
