package app.reprise.match.fullband;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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

    private static final int HIGHEST_RATE = 48_000;

    /** A deeper or a lossy file may well have been through 16 bits. */
    private static final int CD_BITS = 16;

    private final Bands bands;
    private final int channels;
    private final double roundingNoise;
    private final SpeakerFaults faults;
    private final DoublePredicate damaged;
    private final DifferenceMeter meter;
    private final Overlap overlap;
    /** The middle of the last frame, as a sample of {@code a}. */
    private long centre;

    private FullBandComparison(
            Overlap overlap, Bands bands, DifferenceMeter meter, double roundingNoise, DoublePredicate damaged) {
        this.overlap = overlap;
        this.bands = bands;
        this.meter = meter;
        this.roundingNoise = roundingNoise;
        this.damaged = damaged;
        channels = overlap.channels();
        faults = new SpeakerFaults(bands, channels, roundingNoise);
    }

    /**
     * @param common where both have sound; its two starts line them up
     * @param withEnds whether to read what lies before and after that too
     * @param gainDb how much louder {@code b} is
     * @param damaged the times in {@code a} at which either is known to be damaged
     */
    public static PairMeasurements measure(
            Recording a, Recording b, Passage common, boolean withEnds, double gainDb, DoublePredicate damaged)
            throws IOException {
        Overlap overlap = Overlap.of(a, b, common, gainDb);
        int rate = overlap.rate();
        int channels = overlap.channels();
        boolean settles =
                Stream.of(a, b).anyMatch(recording -> recording.audio().codec().equals("opus"));
        double margin = Math.min(common.seconds() / 4, settles ? SETTLING_SECONDS : EDGE_SECONDS);
        long start = Math.round((common.aStart() + margin) * rate);
        long earliest = Math.min(overlap.start(Side.A), overlap.start(Side.B));
        long framesBefore = withEnds ? Math.max(0, (start - earliest) / Bands.HOP + 2) : 0;
        long from = start - framesBefore * Bands.HOP;
        double roundingNoise = Math.max(
                a.audio().roundingNoise(CD_BITS), overlap.gain() * b.audio().roundingNoise(CD_BITS));
        Bands bands = new Bands(rate);
        try (NativeFft fft = new NativeFft(Bands.FRAME);
                DifferenceMeter meter = new DifferenceMeter(overlap, bands);
                ChannelReader first = new ChannelReader(a, rate, channels, from);
                ChannelReader second = new ChannelReader(b, rate, channels, from + overlap.lag())) {
            FrameSpectra spectraA = new FrameSpectra(first, channels, fft, 0, 1);
            FrameSpectra spectraB =
                    new FrameSpectra(second, channels, fft, overlap.fraction(), Math.sqrt(overlap.gain()));
            FullBandComparison comparison = new FullBandComparison(overlap, bands, meter, roundingNoise, damaged);
            comparison.centre = from;
            comparison.readUpTo(start, spectraA, spectraB, DifferenceMeter.Part.BEFORE);
            List<PairMeasurements.Section> sections =
                    comparison.readCommon(spectraA, spectraB, common.seconds() - margin - EDGE_SECONDS);
            double offset = Math.abs(spectraA.meanOffset() - spectraB.meanOffset());
            long last = withEnds ? Math.max(overlap.end(Side.A), overlap.end(Side.B)) : 0;
            comparison.readUpTo(last, spectraA, spectraB, DifferenceMeter.Part.AFTER);
            return comparison.measurements(sections, offset);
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

    private void readUpTo(long end, FrameSpectra a, FrameSpectra b, DifferenceMeter.Part part) throws IOException {
        while (centre < end) {
            next(a, b, part);
        }
    }

    /** Returns whether both are whole there. */
    private boolean next(FrameSpectra a, FrameSpectra b, DifferenceMeter.Part part) throws IOException {
        a.next();
        b.next();
        centre += Bands.HOP;
        boolean whole = !damaged.test(seconds());
        if (whole) {
            meter.add(a, b, centre, part);
        }
        return whole;
    }

    private double seconds() {
        return (double) centre / overlap.rate();
    }

    private List<PairMeasurements.Section> readCommon(FrameSpectra a, FrameSpectra b, double seconds)
            throws IOException {
        long blocks = Math.max(1, (long) (seconds / bands.blockSeconds()));
        long count = (blocks - 1) / MOST_BLOCKS_A_SECTION + 1;
        List<PairMeasurements.Section> sections = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            double from = seconds();
            sections.add(analyse(readSection(a, b, (int) ((i + 1) * blocks / count - i * blocks / count)), from));
        }
        return sections;
    }

    private PairMeasurements measurements(List<PairMeasurements.Section> sections, double offset) {
        return new PairMeasurements(
                sections,
                faults.faults(),
                faults.ceiling(Side.A),
                faults.ceiling(Side.B),
                offset,
                meter.finish(
                        sections.stream().allMatch(section -> section.stereo().mono() != null), roundingNoise));
    }

    private BandPowers readSection(FrameSpectra a, FrameSpectra b, int blocks) throws IOException {
        BandPowers powers = new BandPowers(bands, channels, blocks);
        for (int frame = 0; frame < blocks * Bands.FRAMES_A_BLOCK; frame++) {
            boolean whole = next(a, b, DifferenceMeter.Part.COMMON);
            int block = frame / Bands.FRAMES_A_BLOCK;
            for (int channel = 0; channel < channels; channel++) {
                powers.add(channel, block, a.spectrum(channel), b.spectrum(channel));
            }
            if (!whole || faults.add(a, b, seconds())) {
                powers.exclude(Math.floorDiv(frame - 2, Bands.FRAMES_A_BLOCK));
                powers.exclude((frame + 3) / Bands.FRAMES_A_BLOCK);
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
                ResidualCharacter.of(residuals, topHz, channelSets.get(0)),
                Mastering.of(residuals, topHz),
                stereo,
                noise,
                LowPass.edgeThatOtherLacks(inA, inB, bands),
                LowPass.edgeThatOtherLacks(inB, inA, bands),
                Side.ofLarger(treble(inA), treble(inB)));
    }

    private double treble(double[] spectrum) {
        return Arrays.stream(spectrum).skip(bands.binAt(Bands.LOW_HZ)).sum();
    }
}
