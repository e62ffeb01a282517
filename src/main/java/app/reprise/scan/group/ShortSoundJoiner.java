package app.reprise.scan.group;

import app.reprise.match.group.IdClusters;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.compare.SampleDimensions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which short sounds are copies of each other. The velocity layers of a drum can be so close that a lossy copy
 * of one passes for the next too, so such a copy joins only the lossless sound that it clearly fits best.
 */
final class ShortSoundJoiner {
    /** What LAME turns its input down by at a constant 128 kb/s. It does not at higher or variable bitrates. */
    private static final double LAME_GAIN_DB = -0.45;

    /** The error of a level that was measured through a codec. */
    private static final double LEVEL_ERROR_DB = 0.08;

    private static final double CLEARLY_DB = 3;

    private record Fit(long lossless, double residualDb, double levelErrorDb) {
        boolean isClearlyBetterThan(Fit other) {
            return residualDb < other.residualDb - CLEARLY_DB
                    || (residualDb < other.residualDb + CLEARLY_DB
                            && 2 * levelErrorDb + LEVEL_ERROR_DB < other.levelErrorDb);
        }
    }

    private final Map<Long, ContentFiles> contents;
    private final PairVerifier verifier;
    private final IdClusters clusters;

    ShortSoundJoiner(Map<Long, ContentFiles> contents, PairVerifier verifier, IdClusters clusters) {
        this.contents = contents;
        this.verifier = verifier;
        this.clusters = clusters;
    }

    boolean decides(long a, long b) {
        return contents.containsKey(a)
                && contents.containsKey(b)
                && RecordingComparer.mayBeOneShots(audio(a), audio(b));
    }

    void join(List<CandidateLink> links) {
        List<PairVerifier.Pair> pairs = links.stream()
                .filter(link -> decides(link.a(), link.b()))
                .map(link -> new PairVerifier.Pair(content(link.a()), content(link.b())))
                .toList();
        joinDuplicates(pairs.stream().filter(pair -> losslessIn(pair) == 2).toList());

        List<PairVerifier.Pair> lossy =
                pairs.stream().filter(pair -> losslessIn(pair) == 0).toList();
        Set<Long> sourced = new HashSet<>();
        Set<ContentFiles> tried = new HashSet<>();
        List<PairVerifier.Pair> next = pairs.stream()
                .filter(pair -> losslessIn(pair) == 1)
                .map(pair -> pair.a().audio().lossless() ? pair : new PairVerifier.Pair(pair.b(), pair.a()))
                .toList();
        // Of many copies, only a few are linked to their source. The others learn of it from those.
        while (!next.isEmpty()) {
            sourced.addAll(joinSources(next));
            next.forEach(pair -> tried.add(pair.b()));
            next = passedOn(next, lossy)
                    .filter(pair -> !tried.contains(pair.b()))
                    .toList();
        }
        joinDuplicates(lossy.stream()
                .filter(pair -> !sourced.contains(pair.a().id())
                        && !sourced.contains(pair.b().id()))
                .toList());
        joinSameSamples(lossy);
    }

    /** Takes pairs of a lossless and a lossy sound, and returns the lossy ones that are a copy of any. */
    private Set<Long> joinSources(List<PairVerifier.Pair> pairs) {
        Map<Boolean, List<PairVerifier.Pair>> byRivals = withRivals(pairs);
        List<PairVerifier.Pair> plain = Objects.requireNonNull(byRivals.get(false));
        Map<Long, List<Fit>> fits = fits(Objects.requireNonNull(byRivals.get(true)));
        joinDuplicates(plain);
        Set<Long> sourced = new HashSet<>(fits.keySet());
        plain.stream()
                .filter(this::areJoined)
                .forEach(pair -> sourced.add(pair.b().id()));
        fits.forEach(this::joinClosest);
        return sourced;
    }

    /** The source that a lossy sound has joined, with each lossy sound that is linked to that one. */
    private Stream<PairVerifier.Pair> passedOn(List<PairVerifier.Pair> compared, List<PairVerifier.Pair> lossy) {
        Map<ContentFiles, ContentFiles> sources = compared.stream()
                .filter(this::areJoined)
                .collect(Collectors.toMap(PairVerifier.Pair::b, PairVerifier.Pair::a, (first, other) -> first));
        return lossy.stream()
                .flatMap(pair -> Stream.of(pair, new PairVerifier.Pair(pair.b(), pair.a())))
                .flatMap(pair ->
                        Stream.ofNullable(sources.get(pair.a())).map(source -> new PairVerifier.Pair(source, pair.b())))
                .distinct();
    }

    /** These belong together even where neither clearly fits one source. */
    private void joinSameSamples(List<PairVerifier.Pair> pairs) {
        List<ContentFiles> apart = pairs.stream()
                .filter(pair -> !areJoined(pair)
                        && SampleDimensions.of(pair.a().audio())
                                .equals(SampleDimensions.of(pair.b().audio())))
                .flatMap(pair -> Stream.of(pair.a(), pair.b()))
                .distinct()
                .toList();
        clusters.joinEqual(verifier.inspected(apart), ContentFiles::id, ContentFiles::sampleDigest);
    }

    /** In rounds, each of which leaves out the pairs that others may join anyway. So copies cost a verdict each, not one a link. */
    private void joinDuplicates(List<PairVerifier.Pair> pairs) {
        List<PairVerifier.Pair> left = pairs;
        while (!left.isEmpty()) {
            IdClusters hoped = new IdClusters();
            Map<Boolean, List<PairVerifier.Pair>> byTurn = left.stream()
                    .filter(pair -> !areJoined(pair))
                    .collect(Collectors.partitioningBy(pair -> hoped.join(
                            clusters.of(pair.a().id()), clusters.of(pair.b().id()))));
            List<PairVerifier.Pair> now = Objects.requireNonNull(byTurn.get(true));
            List<Verdict> verdicts = verifier.verdicts(now);
            for (int i = 0; i < now.size(); i++) {
                if (verdicts.get(i).kind().isDuplicate()) {
                    clusters.join(now.get(i).a().id(), now.get(i).b().id());
                }
            }
            left = Objects.requireNonNull(byTurn.get(false));
        }
    }

    /** Sorts pairs of a lossless and a lossy sound by whether the lossy one is linked to several different sounds. */
    private Map<Boolean, List<PairVerifier.Pair>> withRivals(List<PairVerifier.Pair> pairs) {
        Map<ContentFiles, Set<Long>> sources = pairs.stream()
                .collect(Collectors.groupingBy(
                        PairVerifier.Pair::b,
                        Collectors.mapping(pair -> clusters.of(pair.a().id()), Collectors.toSet())));
        return pairs.stream()
                .collect(Collectors.partitioningBy(
                        pair -> Objects.requireNonNull(sources.get(pair.b())).size() > 1));
    }

    /** By the lossy sound. */
    private Map<Long, List<Fit>> fits(List<PairVerifier.Pair> pairs) {
        List<Verdict> verdicts = verifier.verdicts(pairs);
        Map<Long, List<Fit>> fits = new TreeMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            if (verdicts.get(i).kind().isDuplicate()) {
                long copy = pairs.get(i).b().id();
                fits.computeIfAbsent(copy, id -> new ArrayList<>())
                        .add(fit(pairs.get(i).a().id(), copy, verdicts.get(i)));
            }
        }
        return fits;
    }

    private static long losslessIn(PairVerifier.Pair pair) {
        return Stream.of(pair.a(), pair.b())
                .filter(sound -> sound.audio().lossless())
                .count();
    }

    private boolean areJoined(PairVerifier.Pair pair) {
        return clusters.of(pair.a().id()) == clusters.of(pair.b().id());
    }

    private Fit fit(long lossless, long copy, Verdict verdict) {
        double error = Math.abs(verdict.gainDb());
        return new Fit(
                lossless,
                verdict.residualDb(),
                audio(copy).codec().equals("mp3") ? Math.min(error, Math.abs(verdict.gainDb() - LAME_GAIN_DB)) : error);
    }

    private void joinClosest(long copy, List<Fit> fits) {
        fits.stream()
                .filter(fit -> fits.stream()
                        .allMatch(other -> clusters.of(other.lossless) == clusters.of(fit.lossless)
                                || fit.isClearlyBetterThan(other)))
                .findFirst()
                .ifPresent(fit -> clusters.join(copy, fit.lossless));
    }

    private AudioProperties audio(long id) {
        return content(id).audio();
    }

    private ContentFiles content(long id) {
        return Objects.requireNonNull(contents.get(id));
    }
}
