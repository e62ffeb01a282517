package app.reprise.match.fullband;

import static app.reprise.match.fullband.CodecNoiseTest.stereo;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The same measurements mean another mix between lossless files, and nothing beside an MP3. */
class MixClassifierTest {
    private static final VersionLimits LOSSLESS = VersionLimits.of(stereo("flac", 900), stereo("flac", 900));
    private static final VersionLimits MP3 = VersionLimits.of(stereo("flac", 900), stereo("mp3", 128));

    private double[] residualsDb = {-70, -70, -70, -70, -70};
    private double trebleDb = -90;
    private double followsMusic = 0.8;
    private double oneSidedness;
    private double eqDb;
    private double filtering;
    private double gainSpreadDb;
    private double widthDbB = -10;

    private MixClassifier under(VersionLimits limits) {
        List<Stretch> stretches = IntStream.range(0, residualsDb.length)
                .mapToObj(i -> new Stretch(3 * i, 3, 0, residualsDb[i], trebleDb, residualsDb[i], -120))
                .toList();
        Mastering.Eq eq = new Mastering.Eq(eqDb, 100, Side.A);
        PairMeasurements.Section section = new PairMeasurements.Section(
                stretches,
                new ResidualCharacter(residualsDb[0] - 10, followsMusic, oneSidedness, 0),
                new Mastering(eq, eq, gainSpreadDb, 0.1, 0.1),
                new StereoImage(-10, widthDbB, null),
                new SteadyNoise(null, -120, new double[0]),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                Side.B);
        Difference difference = new Difference(0, 15, filtering, 0, 0, 0, 0, 1, null, null);
        PairMeasurements pair = new PairMeasurements(List.of(section), List.of(), 0.8, 0.4, 0, difference);
        return new MixClassifier(pair, section, limits);
    }

    @Test
    void theResidualOfAnMp3IsAnotherMixBetweenLosslessFiles() {
        Arrays.fill(residualsDb, -11);
        assertThat(under(MP3).differences()).isEmpty();
        assertThat(under(LOSSLESS).differences()).containsExactly(Aspect.OTHER_MIX.in(Side.B, 21));
    }

    @Test
    void aOneSidedResidualThatIgnoresTheMusicIsAPartEvenUnderTheLimit() {
        Arrays.fill(residualsDb, -11);
        followsMusic = 0;
        oneSidedness = 0.9;
        assertThat(under(MP3).differences()).containsExactly(Aspect.EXTRA_PART.in(Side.A, 21));
    }

    @Test
    void oneStretchOverTheLimitIsOnlyAMoment() {
        residualsDb = new double[] {-12, -12, -3, -12, -12};
        assertThat(under(MP3).differences()).isEmpty();
        assertThat(under(MP3).unexplained()).extracting(Stretch::start).containsExactly(6.0);
    }

    @Test
    void trebleThatOneLacksBelongsToTheBrighterCopy() {
        trebleDb = -1;
        assertThat(under(MP3).differences()).containsExactly(Aspect.EXTRA_TREBLE.in(Side.B));
    }

    @Test
    void aTiltBesideAnMp3IsAVersionOnlyIfAFilterExplainsIt() {
        eqDb = 2;
        assertThat(under(MP3).isTilted()).isTrue();
        assertThat(under(MP3).differences()).isEmpty();
        filtering = 10;
        assertThat(under(MP3).differences()).extracting(SoundDifference::aspect).containsExactly(Aspect.EQUALISED);
    }

    @Test
    void masteringHasLimitsOfItsOwn() {
        eqDb = 0.5;
        gainSpreadDb = 0.3;
        widthDbB = -10.6;
        assertThat(under(MP3).differences()).isEmpty();
        assertThat(under(LOSSLESS).differences())
                .extracting(difference -> difference.words("A", "B"))
                .containsExactly(
                        "B is more compressed than A: dynamic range 12 dB against 18",
                        "A is equalised differently, with 0.5 dB more around 100 Hz than B",
                        "A has a wider stereo image than B, by 0.6 dB");
    }
}
