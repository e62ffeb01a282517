package app.reprise.scan.verify;

import app.reprise.match.group.IdClusters;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

    private final TracksByContent contents;
    private final PairVerifier verifier;
    private final IdClusters clusters;

    ShortSoundJoiner(TracksByContent contents, PairVerifier verifier, IdClusters clusters) {
        this.contents = contents;
        this.verifier = verifier;
        this.clusters = clusters;
    }

    boolean decides(long a, long b) {
        return contents.ids().contains(a)
                && contents.ids().contains(b)
                && RecordingComparer.mayBeOneShots(audio(a), audio(b));
    }

    void join(List<CandidateLink> links) {
        List<PairVerifier.Pair> pairs = links.stream()
                .filter(link -> decides(link.a(), link.b()))
                .map(link -> new PairVerifier.Pair(link.a(), link.b()))
                .toList();
        verifier.prepare(pairs);
        Map<Long, List<Fit>> fits = new TreeMap<>();
        List<PairVerifier.Pair> ofTwoLossy = new ArrayList<>();
        for (PairVerifier.Pair pair : pairs) {
            Verdict verdict = verifier.verdict(pair);
            if (!verdict.kind().isDuplicate()) {
                continue;
            }
            if (audio(pair.a()).lossless() != audio(pair.b()).lossless()) {
                Side lossy = audio(pair.a()).lossless() ? Side.B : Side.A;
                long copy = lossy.of(pair.a(), pair.b());
                fits.computeIfAbsent(copy, id -> new ArrayList<>())
                        .add(fit(lossy.of(pair.b(), pair.a()), copy, lossy.of(verdict.swapped(), verdict)));
            } else if (audio(pair.a()).lossless() || verdict.kind() != MatchKind.SAME_RECORDING) {
                clusters.join(pair.a(), pair.b());
            } else {
                ofTwoLossy.add(pair);
            }
        }
        fits.forEach(this::joinClosest);
        ofTwoLossy.stream()
                .filter(pair -> !fits.containsKey(pair.a()) && !fits.containsKey(pair.b()))
                .forEach(pair -> clusters.join(pair.a(), pair.b()));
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
        return contents.first(id).audio();
    }
}
