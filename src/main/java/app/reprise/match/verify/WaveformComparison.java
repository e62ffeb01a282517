package app.reprise.match.verify;

import app.reprise.match.ChannelReader;
import app.reprise.match.FingerprintItems;
import app.reprise.match.FloatSeries;
import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.align.MatchedSegment;
import app.reprise.match.fullband.CodecNoise;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares the audio of two recordings at the offset where their fingerprints agree best. */
final class WaveformComparison {
    /** With more sound than this left beyond the match there is no duplicate, so the rest is not decoded. */
    private static final int MOST_ITEMS_BEYOND = (int) (60 / FingerprintItems.SECONDS);

    private static final int MARGIN_ITEMS = (int) (20 / FingerprintItems.SECONDS);
    /** Under the loud moments; what is fainter, like the last of a fade, counts as silence. */
    private static final double FAINTEST_SOUND = Decibels.toRatio(-45);
    /** A recording has begun once it is within this of the faintest sound, as noise blurs that line. */
    private static final double BEGUN = Decibels.toRatio(-10);
    /** Windows and codecs smear a sudden start or end over this many blocks. */
    private static final int EDGE_BLOCKS = DifferenceSeries.SUSTAINED_BLOCKS;
    /** Opus takes a second to settle, and until then errs by up to 1.3 times what it does later. */
    private static final int SETTLING_BLOCKS = 8;

    private static final double SETTLING_EXCESS = 1.6;
    /** Differences within half a second of each other are one moment. */
    private static final int LONGEST_GAP_BLOCKS = 5;
    /** A rough encoding slips up to 1.3 times over a limit for a block or two. An edited word is longer, and further over. */
    private static final double SLIP_EXCESS = 1.4;

    private static final double LONGEST_SLIP_SECONDS = 2.5 * BandPowerBlock.SECONDS;

    /** Halfway between equal and unrelated waveforms. */
    private static final double ALIKE_RESIDUAL = 0.5;

    private final DifferenceSeries series;
    private final double startA;
    private final double lagSeconds;
    private final double gain;
    private final double faintest;

    /** Like the gain, but of the mid alone, which a mono copy has too. */
    private final double midGain;

    private WaveformComparison(DifferenceSeries series, double startA, double lagSeconds) {
        this.series = series;
        this.startA = startA;
        this.lagSeconds = lagSeconds;
        double loud = FloatSeries.of(series.matchedBlocks(), series::levelA).quantile(0.9);
        faintest = loud * FAINTEST_SOUND;
        int[] loudBlocks = series.matchedBlocks()
                .filter(block -> series.levelA(block) >= loud * Decibels.toRatio(-30))
                .toArray();
        gain = FloatSeries.of(Arrays.stream(loudBlocks), block -> series.levelA(block) / series.levelB(block))
                .median();
        midGain = FloatSeries.of(Arrays.stream(loudBlocks), series::midRatio).median();
    }

    static WaveformEvidence compare(Recording a, Recording b, FingerprintAlignment alignment, SampleLag lag)
            throws IOException {
        MatchedSegment span = alignment.span();
        Undecoded head = Undecoded.of(alignment, Integer.MIN_VALUE / 2, span.aStart() - MARGIN_ITEMS);
        Undecoded tail = Undecoded.of(alignment, span.aEnd() + MARGIN_ITEMS, Integer.MAX_VALUE / 2);
        long start = head.isNone() ? Math.min(0, -lag.samples()) : SampleLag.toSamples(span.aStart() - MARGIN_ITEMS);
        long mostBlocks = tail.isNone() ? Long.MAX_VALUE : blockAt(span.aEnd() + MARGIN_ITEMS, start);
        int matchedTo = blockAt(span.aEnd(), start) + (int) (FingerprintItems.TAIL_SECONDS / BandPowerBlock.SECONDS);
        try (ChannelReader first = new ChannelReader(a, start);
                ChannelReader second = new ChannelReader(b, start + lag.samples())) {
            DifferenceSeries series = new DifferenceSeries(
                    blockAt(span.aStart(), start),
                    matchedTo,
                    DifferenceLimits.isStarved(a.audio()) || DifferenceLimits.isStarved(b.audio()));
            series.read(first, second, lag.fraction(), mostBlocks);
            return new WaveformComparison(series, (double) start / Recording.SAMPLE_RATE, lag.seconds())
                    .evidence(
                            head,
                            tail,
                            ExcusedDropouts.of(first.dropouts(), second.dropouts(), lag.seconds()),
                            CodecNoise.isRough(a.audio()) || CodecNoise.isRough(b.audio()));
        }
    }

    /** The seconds of sound that each recording has in a range that is not decoded. */
    private record Undecoded(double a, double b) {
        static Undecoded of(FingerprintAlignment alignment, int from, int to) {
            int a = FingerprintItems.countAudible(alignment.pair().a(), from, to);
            int b = FingerprintItems.countAudible(
                    alignment.pair().b(), from + alignment.offset(), to + alignment.offset());
            return Math.max(a, b) > MOST_ITEMS_BEYOND
                    ? new Undecoded(a * FingerprintItems.SECONDS, b * FingerprintItems.SECONDS)
                    : new Undecoded(0, 0);
        }

        boolean isNone() {
            return a == 0 && b == 0;
        }
    }

    private static int blockAt(int item, long startSample) {
        return (int) ((SampleLag.toSamples(item) - startSample) / BandPowerBlock.SAMPLES);
    }

    private WaveformEvidence evidence(Undecoded head, Undecoded tail, ExcusedDropouts damage, boolean rough) {
        IntPredicate damaged = block -> damage.covers(startA + block * BandPowerBlock.SECONDS);
        int size = series.size();
        int from = IntStream.range(0, size).filter(this::bothSound).findFirst().orElse(size);
        int to = IntStream.iterate(size, end -> end > from, end -> end - 1)
                .filter(end -> bothSound(end - 1))
                .findFirst()
                .orElse(from);
        IntPredicate aSounds = block -> series.levelA(block) > faintest;
        IntPredicate bSounds = block -> series.levelB(block) * gain > faintest;
        FloatSeries residuals = FloatSeries.of(series.matchedBlocks().filter(this::bothSound), series::residual);
        double aStart = Math.max(Math.max(0, -lagSeconds), startA + from * BandPowerBlock.SECONDS);
        List<Moment> differences = moments(from + EDGE_BLOCKS, to - EDGE_BLOCKS, damaged.negate());
        boolean slips = rough
                && !differences.isEmpty()
                && differences.stream().allMatch(moment -> moment.seconds() < LONGEST_SLIP_SECONDS)
                && moments(
                                from + EDGE_BLOCKS,
                                to - EDGE_BLOCKS,
                                block -> !damaged.test(block) && series.excess(block) > SLIP_EXCESS)
                        .isEmpty();
        return new WaveformEvidence(
                new Passage(aStart, aStart + lagSeconds, (to - from) * BandPowerBlock.SECONDS),
                slips ? List.of() : differences,
                slips,
                moments(from + EDGE_BLOCKS, to - EDGE_BLOCKS, damaged),
                damage,
                new WaveformEvidence.Extra(head.a() + seconds(0, from, aSounds), tail.a() + seconds(to, size, aSounds)),
                new WaveformEvidence.Extra(head.b() + seconds(0, from, bSounds), tail.b() + seconds(to, size, bSounds)),
                seconds(from, to, block -> isLoud(block) && series.residual(block) < ALIKE_RESIDUAL),
                midGain > 0 ? -Decibels.of(midGain) : 0,
                Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(residuals.median())));
    }

    private boolean bothSound(int block) {
        double a = series.levelA(block);
        double b = series.levelB(block) * gain;
        return Math.max(a, b) > faintest && Math.min(a, b) > faintest * BEGUN;
    }

    /** Near the faintest sound, the floors of {@link BlockDifference} make anything look alike. */
    private boolean isLoud(int block) {
        return Math.min(series.levelA(block), series.levelB(block) * gain) > faintest / BEGUN;
    }

    private List<Moment> moments(int from, int to, IntPredicate wanted) {
        List<Moment> moments = new ArrayList<>();
        int[] blocks = IntStream.range(from, to)
                .filter(block -> Math.max(series.levelA(block), series.levelB(block) * gain) > faintest * BEGUN)
                .filter(block -> series.excess(block) > (block < from + SETTLING_BLOCKS ? SETTLING_EXCESS : 1))
                .filter(wanted)
                .toArray();
        int first = 0;
        for (int i = 0; i < blocks.length; i++) {
            if (i == blocks.length - 1 || blocks[i + 1] - blocks[i] > LONGEST_GAP_BLOCKS) {
                double aStart = startA + blocks[first] * BandPowerBlock.SECONDS;
                moments.add(new Moment(
                        aStart, aStart + lagSeconds, (blocks[i] + 1 - blocks[first]) * BandPowerBlock.SECONDS));
                first = i + 1;
            }
        }
        return moments;
    }

    private static double seconds(int from, int to, IntPredicate blocks) {
        return IntStream.range(from, to).filter(blocks).count() * BandPowerBlock.SECONDS;
    }
}
