package app.reprise.match.fullband;

import app.reprise.match.Recording;
import app.reprise.model.AudioProperties;
import app.reprise.model.Side;
import app.reprise.model.SoundDifference;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether two copies are the same mix and master.
 *
 * @param differences what makes them versions throughout
 * @param stretches the places that differ by more than is explained
 * @param encodedEarlier the copy that went through a lossy encoding before its present one, where the pair shows that
 */
public record MixComparison(
        PairMeasurements measurements,
        List<SoundDifference> differences,
        List<Stretch> stretches,
        @Nullable Side encodedEarlier) {
    private static final double FAINT_AS_A_WHOLE_DB = -30;

    /** @param lagSeconds how much later the same sound comes in {@code b} */
    public static MixComparison of(Recording a, Recording b, PairMeasurements measurements, double lagSeconds)
            throws IOException {
        MixComparison plain = within(limitsFor(a.audio(), b.audio(), measurements), measurements);
        if (plain.isSame()) {
            return plain;
        }
        MixComparison lenient = within(VersionLimits.EARLIER_ENCODING, measurements);
        Optional<Side> earlier =
                lenient.isSame() ? EarlierEncoding.find(a, b, measurements, lagSeconds) : Optional.empty();
        return earlier.isPresent() ? new MixComparison(measurements, List.of(), List.of(), earlier.get()) : plain;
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
                        .toList(),
                null);
    }

    public boolean isSame() {
        return differences.isEmpty() && stretches.isEmpty();
    }
}
