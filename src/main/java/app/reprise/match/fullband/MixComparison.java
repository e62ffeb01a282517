package app.reprise.match.fullband;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import java.util.List;

/**
 * Whether two copies are the same mix and master.
 *
 * @param differences what makes them versions throughout
 * @param stretches the places that differ by more than is explained
 */
public record MixComparison(PairMeasurements measurements, List<SoundDifference> differences, List<Stretch> stretches) {
    private static final double FAINT_AS_A_WHOLE_DB = -30;

    /** The worst stretch of an encoding lies up to this far above its rougher ones. */
    private static final double OVER_USUAL_DB = 5;

    /** What MP3 at 320 kb/s may leave. */
    private static final double FINEST_ENCODING_DB = -21;

    /** A codec's noise follows the music by 0.33 or more, and a part between lossless files by up to 0.19. */
    private static final double FOLLOWS_MUSIC = 0.3;

    /** Twice what any codec has reached. */
    private static final double MOST_FILTERING = 6;

    /**
     * A difference that their own encodings do not explain may come from an earlier or a poorer one. If it is like a
     * codec's noise, they are still duplicates; whether one may go is another question.
     */
    public static MixComparison of(AudioProperties a, AudioProperties b, PairMeasurements measurements) {
        MixComparison plain = within(limitsFor(a, b, measurements), measurements);
        if (plain.isSame() || !isLikeCodecNoise(measurements)) {
            return plain;
        }
        MixComparison lenient = within(VersionLimits.of(a, b).forAnyEncoding(), measurements);
        return lenient.isSame() ? lenient : plain;
    }

    private static boolean isLikeCodecNoise(PairMeasurements measurements) {
        PairMeasurements.Section section = measurements.roughest();
        return section.character().followsMusic() >= FOLLOWS_MUSIC
                && MixClassifier.movesGainLittle(section)
                && measurements.difference().filtering() < MOST_FILTERING;
    }

    /** Whether their tone and their gain are one, and no moment differs by more than their formats explain or by much more than is usual for the pair. */
    public static boolean isSteady(AudioProperties a, AudioProperties b, PairMeasurements measurements) {
        VersionLimits ofFormats = limitsFor(a, b, measurements);
        return measurements.sections().stream().allMatch(section -> {
            double usualDb = Math.max(FINEST_ENCODING_DB, section.residualDb() + OVER_USUAL_DB);
            VersionLimits limits = new VersionLimits(Math.max(ofFormats.residualDb(), usualDb));
            MixClassifier classifier = new MixClassifier(measurements, section, limits);
            return classifier.unexplained().isEmpty() && !classifier.isTilted() && !classifier.wavers();
        });
    }

    /** The noise of ADPCM and its like is white, and may drown a faint band however small it is as a whole. */
    private static VersionLimits limitsFor(AudioProperties a, AudioProperties b, PairMeasurements measurements) {
        ResidualCharacter residual = measurements.roughest().character();
        boolean white =
                CodecNoise.makesSpikes(Side.ofLarger(residual.oneSidedness(), 0).of(a, b))
                        && residual.levelDb() < FAINT_AS_A_WHOLE_DB;
        return white ? new VersionLimits(0) : VersionLimits.of(a, b);
    }

    private static MixComparison within(VersionLimits limits, PairMeasurements measurements) {
        List<MixClassifier> sections = measurements.sections().stream()
                .map(section -> new MixClassifier(measurements, section, limits))
                .toList();
        return new MixComparison(
                measurements,
                sections.stream()
                        .map(MixClassifier::differences)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of()),
                sections.stream()
                        .flatMap(section -> section.unexplained().stream())
                        .toList());
    }

    public boolean isSame() {
        return differences.isEmpty() && stretches.isEmpty();
    }
}
