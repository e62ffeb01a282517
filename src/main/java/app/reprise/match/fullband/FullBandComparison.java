package app.reprise.match.fullband;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.model.AudioProperties;
import app.reprise.model.Passage;
import app.reprise.model.Side;
import app.reprise.support.Decibels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads two aligned recordings side by side, at the lower of their rates, and measures how they differ. */
public final class FullBandComparison {
    /** Codecs smear a sudden start or end, and Opus takes a second to settle. */
    private static final double EDGE_SECONDS = 0.4;

    private static final double SETTLING_SECONDS = 1;

    /** Six minutes at 44.1 kHz, so that ten hours take no more memory. */
    private static final int MOST_BLOCKS_A_SECTION = 4096;

    /** Two files of one rate nearly always lie whole samples apart, and a smaller fraction is an error of measuring. */
    private static final double SMALLEST_FRACTION = 0.1;

    private static final int HIGHEST_RATE = 48_000;

    /** A deeper or a lossy file may well have been through 16 bits. */
    private static final int CD_BITS = 16;

    private final Bands bands;
    private final int channels;
    private final double roundingNoise;
    private final HoleCounter holes;
    private final SpeakerFaults faults;
    private final DoublePredicate damaged;
    private final float[] binsA;
    private final float[] binsB;

    private FullBandComparison(int sampleRate, int channels, double roundingNoise, DoublePredicate damaged) {
        this.channels = channels;
        this.roundingNoise = roundingNoise;
        this.damaged = damaged;
        bands = new Bands(sampleRate);
        holes = new HoleCounter(bands, roundingNoise);
        faults = new SpeakerFaults(bands, channels, roundingNoise);
        binsA = new float[bands.bins()];
        binsB = new float[bands.bins()];
    }

    /**
     * @param common where both have sound; its two starts line them up
     * @param gainDb how much louder {@code b} is
     * @param damaged the times in {@code a} at which either is known to be damaged
     */
    public static PairMeasurements measure(
            Recording a, Recording b, Passage common, double gainDb, DoublePredicate damaged) throws IOException {
        int rate = Math.min(rateOf(a.audio()), rateOf(b.audio()));
        int channels = channelsOf(a.audio());
        double gain = Decibels.toRatio(-gainDb);
        boolean settles =
                Stream.of(a, b).anyMatch(recording -> recording.audio().codec().equals("opus"));
        double margin = Math.min(common.seconds() / 4, settles ? SETTLING_SECONDS : EDGE_SECONDS);
        long start = Math.round((common.aStart() + margin) * rate);
        double lag = (common.bStart() - common.aStart()) * rate;
        double fraction = Math.abs(lag - Math.rint(lag)) < SMALLEST_FRACTION
                        && a.audio().sampleRate() == b.audio().sampleRate()
                ? 0
                : lag - Math.rint(lag);
        FullBandComparison comparison = new FullBandComparison(
                rate,
                channels,
                Math.max(a.audio().roundingNoise(CD_BITS), gain * b.audio().roundingNoise(CD_BITS)),
                damaged);
        try (NativeFft fft = new NativeFft(Bands.FRAME);
                ChannelReader first = new ChannelReader(a, rate, channels, start);
                ChannelReader second = new ChannelReader(b, rate, channels, start + (long) Math.rint(lag))) {
            return comparison.read(
                    new FrameSpectra(first, channels, fft, 0, 1),
                    new FrameSpectra(second, channels, fft, fraction, Math.sqrt(gain)),
                    (double) start / rate,
                    common.seconds() - margin - EDGE_SECONDS);
        }
    }

    /** The rate at which a file is compared: its own, halved until only the audible band is left. */
    public static int rateOf(AudioProperties audio) {
        int rate = audio.sampleRate();
        while (rate > HIGHEST_RATE) {
            rate /= 2;
        }
        return rate;
    }

    /** Mono is compared as stereo with no side. */
    public static int channelsOf(AudioProperties audio) {
        return Math.max(2, audio.channels());
    }

    private PairMeasurements read(FrameSpectra a, FrameSpectra b, double start, double seconds) throws IOException {
        long blocks = Math.max(1, (long) (seconds / bands.blockSeconds()));
        long count = (blocks - 1) / MOST_BLOCKS_A_SECTION + 1;
        List<PairMeasurements.Section> sections = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long first = i * blocks / count;
            double from = start + first * bands.blockSeconds();
            sections.add(analyse(readSection(a, b, from, (int) ((i + 1) * blocks / count - first)), from));
        }
        return new PairMeasurements(
                sections,
                holes.holes(Side.A),
                holes.holes(Side.B),
                faults.faults(),
                faults.ceiling(Side.A),
                faults.ceiling(Side.B),
                Math.abs(a.meanOffset() - b.meanOffset()));
    }

    private BandPowers readSection(FrameSpectra a, FrameSpectra b, double start, int blocks) throws IOException {
        BandPowers powers = new BandPowers(bands, channels, blocks);
        for (int frame = 0; frame < blocks * Bands.FRAMES_A_BLOCK; frame++) {
            a.next();
            b.next();
            int block = frame / Bands.FRAMES_A_BLOCK;
            double seconds = start + (frame + 1) * bands.frameSeconds();
            for (int channel = channels - 1; channel >= 0; channel--) {
                powers.add(channel, block, a.spectrum(channel), b.spectrum(channel), binsA, binsB);
            }
            if (damaged.test(seconds) || faults.add(a, b, seconds)) {
                powers.exclude(Math.floorDiv(frame - 2, Bands.FRAMES_A_BLOCK));
                powers.exclude((frame + 3) / Bands.FRAMES_A_BLOCK);
            } else {
                holes.add(binsA, binsB);
            }
        }
        return powers;
    }

    private PairMeasurements.Section analyse(BandPowers powers, double start) {
        double[] inA = powers.spectrum(Side.A);
        double[] inB = powers.spectrum(Side.B);
        double topHz = Math.min(
                bands.hertzAt(bands.bins()), Math.min(LowPass.edge(inA, inB, bands), LowPass.edge(inB, inA, bands)));
        Residuals residuals = new Residuals(powers, roundingNoise);
        SteadyNoise noise = SteadyNoise.of(residuals, topHz);
        StereoImage stereo = channels == 2 ? StereoImage.of(residuals) : StereoImage.NONE;
        List<int[]> channelSets = channels > 2
                ? IntStream.range(0, channels)
                        .mapToObj(channel -> new int[] {channel})
                        .toList()
                : List.of(stereo.mono() == null ? new int[] {0, 1} : new int[] {0});
        return new PairMeasurements.Section(
                new StretchMeter(residuals, topHz, noise.bandPowers()).measure(start, channelSets),
                ResidualCharacter.of(residuals, topHz),
                Mastering.of(residuals, topHz),
                stereo,
                noise,
                LowPass.edgeThatOtherLacks(inA, inB, bands),
                LowPass.edgeThatOtherLacks(inB, inA, bands));
    }
}
