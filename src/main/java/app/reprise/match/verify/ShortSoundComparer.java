package app.reprise.match.verify;

import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.match.index.SpectrumHash;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Compares two short sounds from their first sample to their last. Their level, polarity and attack belong to them: a
 * sampler plays each as it is.
 */
final class ShortSoundComparer {
    private static final double LOSSLESS_GAIN_DB = 0.1;

    /** LAME turns its input down by up to half a decibel. */
    private static final double LOSSY_GAIN_DB = 0.55;

    /** Of a moment's power. A resampled peak may also have been clipped. */
    private static final double LEFT_BY_RESAMPLING = Decibels.toRatio(-30);

    private static final double LEFT_BY_ROUNDING = Decibels.toRatio(-60);

    /** An attack leaves up to 7 dB more than the steady music that {@link CodecNoise} was measured on. */
    private static final double ATTACK_DB = 7;

    private static final double LARGEST_RESIDUAL_DB = -4;

    /** That of hi-hats through MP3 and AAC. */
    private static final double LARGEST_INCOHERENCE = 0.1;

    /** Two hits of a bass drum can have one note and leave little, but their noise differs by 0.04 or more. Codecs then leave 0.01. */
    private static final double TONAL_RESIDUAL_DB = -18;

    private static final double LARGEST_TONAL_INCOHERENCE = 0.025;

    private static final double LARGEST_TONE_DB = 2.5;
    private static final double LARGEST_ENVELOPE_DB = 4;

    /** Codecs smear the start and the end over a frame or two. */
    private static final double LONGEST_EXTRA_SECONDS = 0.1;

    /** The comparison of the whole band leaves out the ends of a recording, so it is given this much silence there. */
    private static final double MARGIN_SECONDS = 1.1;

    private static final int CD_BITS = 16;

    private ShortSoundComparer() {}

    static boolean suits(Recording recording) {
        return recording.audio().seconds() <= SpectrumHash.LONGEST_SECONDS;
    }

    /** Empty unless they are the same recording. */
    static Optional<Comparison> compare(Recording a, Recording b) throws IOException {
        if (FullBandComparison.channelsOf(a.audio()) != FullBandComparison.channelsOf(b.audio())) {
            return Optional.empty();
        }
        int rate = Math.min(FullBandComparison.rateOf(a.audio()), FullBandComparison.rateOf(b.audio()));
        float[][] first = read(a, rate);
        float[][] second = read(b, rate);
        boolean oneRate = a.audio().sampleRate() == b.audio().sampleRate();
        double lag = ShortSoundLag.between(first[0], second[0]);
        lag = oneRate && Math.abs(lag - Math.rint(lag)) < 0.1 ? Math.rint(lag) : lag;
        boolean mono = isMono(a, first) || isMono(b, second);
        ShortSoundDifference difference = ShortSoundDifference.of(
                CellPowers.of(mono ? new float[][] {first[0]} : first, second, lag, rate),
                Math.max(a.audio().roundingNoise(CD_BITS), b.audio().roundingNoise(CD_BITS)),
                oneRate ? LEFT_BY_ROUNDING : LEFT_BY_RESAMPLING,
                CellPowers.blockSeconds(rate));

        return isExplained(difference, a.audio(), b.audio())
                ? Optional.of(sameRecording(a, b, lag / rate, difference))
                : Optional.empty();
    }

    static boolean isExplained(ShortSoundDifference found, AudioProperties a, AudioProperties b) {
        if (a.lossless() && b.lossless()) {
            return Math.abs(found.gainDb()) <= LOSSLESS_GAIN_DB && found.excessDb() <= 0;
        }
        // A codec's noise, and the treble that it drops, move the level by as much as they leave.
        return Math.abs(found.gainDb()) <= LOSSY_GAIN_DB + Decibels.of(1 + Decibels.toRatio(found.residualDb()))
                && found.residualDb() <= Math.min(LARGEST_RESIDUAL_DB, CodecNoise.limitDb(a, b) + ATTACK_DB)
                && found.incoherence()
                        <= (found.residualDb() < TONAL_RESIDUAL_DB ? LARGEST_TONAL_INCOHERENCE : LARGEST_INCOHERENCE)
                && found.toneDb() <= LARGEST_TONE_DB
                && found.envelopeDb() <= LARGEST_ENVELOPE_DB
                && found.extraA().isWithin(LONGEST_EXTRA_SECONDS)
                && found.extraB().isWithin(LONGEST_EXTRA_SECONDS);
    }

    /** With the measurements from which the better copy is told, as for songs. */
    private static Comparison sameRecording(Recording a, Recording b, double lag, ShortSoundDifference found)
            throws IOException {
        double start = Math.max(0, -lag);
        Passage common = new Passage(
                start, start + lag, Math.min(a.audio().seconds(), b.audio().seconds() - lag) - start);
        PairMeasurements measured = FullBandComparison.measure(
                a,
                b,
                new Passage(
                        start - MARGIN_SECONDS, start + lag - MARGIN_SECONDS, common.seconds() + 2 * MARGIN_SECONDS),
                true,
                found.gainDb(),
                seconds -> false);
        return new Comparison(
                new Verdict(
                        MatchKind.SAME_RECORDING,
                        1 - found.incoherence(),
                        List.of(common),
                        List.of(),
                        1,
                        found.extraA().total(),
                        found.extraB().total(),
                        found.gainDb(),
                        found.residualDb()),
                // A codec blurs an attack, which would make the original's look like a click.
                measured.withoutFaults());
    }

    /** A file may begin with one channel, and go on with two. */
    private static boolean isMono(Recording recording, float[][] samples) {
        return recording.audio().channels() == 1 && Arrays.equals(samples[1], new float[samples[1].length]);
    }

    private static float[][] read(Recording recording, int rate) throws IOException {
        float[][] samples = new float[FullBandComparison.channelsOf(recording.audio())]
                [(int) Math.ceil(recording.audio().seconds() * rate) + 1];
        try (ChannelReader reader = new ChannelReader(recording, rate, samples.length, 0)) {
            reader.read(samples, 0);
        }
        return samples;
    }
}
