package app.reprise.match.verify;

import app.reprise.match.ChannelReader;
import app.reprise.match.FloatSeries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How two aligned recordings differ, block by block. It is measured a page at a time, so ten hours take little
 * more memory than ten minutes.
 */
final class DifferenceSeries {
    /** Six minutes. */
    private static final int PAGE = 4096;
    /** The length of a sung word. */
    static final int SUSTAINED_BLOCKS = 4;

    private final FloatSeries levelsA = new FloatSeries();
    private final FloatSeries levelsB = new FloatSeries();
    private final FloatSeries midRatios = new FloatSeries();
    private final FloatSeries residuals = new FloatSeries();
    private final FloatSeries excesses = new FloatSeries();
    private final List<BandPowerBlock> page = new ArrayList<>();
    private final int matchedFrom;
    private final int matchedTo;

    private final boolean starved;

    /**
     * What is usual for the pair is learnt from the blocks in which the fingerprints agree.
     *
     * @param starved whether either was encoded with very few bits
     */
    DifferenceSeries(int matchedFrom, int matchedTo, boolean starved) {
        this.matchedFrom = matchedFrom;
        this.matchedTo = matchedTo;
        this.starved = starved;
    }

    /** Reads until both signals have ended, or for that many blocks. */
    void read(ChannelReader a, ChannelReader b, double lagFraction, long mostBlocks) throws IOException {
        try (BlockAnalyzer analyzer = new BlockAnalyzer(a, b, lagFraction)) {
            while (size() < mostBlocks && !(a.hasEnded() && b.hasEnded())) {
                add(analyzer.next());
            }
        }
        measurePage(size());
    }

    private void add(BandPowerBlock block) {
        levelsA.add(block.levelA());
        levelsB.add(block.levelB());
        midRatios.add(block.midRatio());
        page.add(block);
        if (page.size() == 2 * PAGE) {
            measurePage(size() - SUSTAINED_BLOCKS);
            // The later half stays, so that even a short last page has enough to learn from.
            page.subList(0, PAGE).clear();
        }
    }

    private void measurePage(int end) {
        int pageStart = size() - page.size();
        int learnFrom = Math.max(0, Math.min(page.size(), matchedFrom - pageStart));
        int learnTo = Math.max(learnFrom, Math.min(page.size(), matchedTo - pageStart));
        GainAndEq gainAndEq = GainAndEq.of(page.subList(learnFrom, learnTo));
        List<BlockDifference> sustained = new ArrayList<>();
        List<BlockDifference> brief = new ArrayList<>();
        for (int i = 0; i < page.size(); i++) {
            int last = Math.min(page.size() - 1, i + SUSTAINED_BLOCKS / 2);
            List<BandPowerBlock> word = page.subList(Math.max(0, last + 1 - SUSTAINED_BLOCKS), last + 1);
            sustained.add(BlockDifference.of(
                    word, page.subList(Math.max(0, i - 1), Math.min(page.size(), last + 2)), gainAndEq));
            brief.add(BlockDifference.of(page.subList(i, i + 1), word, gainAndEq));
        }
        int[] audible = IntStream.range(learnFrom, learnTo)
                .filter(i -> gainAndEq.isLoudEnough(page.get(i)))
                .toArray();
        DifferenceLimits tolerance = DifferenceLimits.of(
                Arrays.stream(audible).mapToObj(sustained::get).toList(),
                Arrays.stream(audible).mapToObj(brief::get).toList(),
                starved);
        for (int block = residuals.size(); block < end; block++) {
            residuals.add(sustained.get(block - pageStart).residual());
            excesses.add(tolerance.excess(sustained.get(block - pageStart), brief.get(block - pageStart)));
        }
    }

    int size() {
        return levelsA.size();
    }

    double levelA(int block) {
        return levelsA.get(block);
    }

    double levelB(int block) {
        return levelsB.get(block);
    }

    /** The power of the mid of {@code a} over that of {@code b}. */
    double midRatio(int block) {
        return midRatios.get(block);
    }

    double residual(int block) {
        return residuals.get(block);
    }

    /** Above 1 where the two differ by more than their {@link DifferenceLimits}. */
    double excess(int block) {
        return excesses.get(block);
    }

    /** The blocks in which the fingerprints agree and both recordings sound. */
    IntStream matchedBlocks() {
        return IntStream.range(Math.max(0, matchedFrom), Math.min(size(), matchedTo))
                .filter(block -> levelA(block) > 0 && levelB(block) > 0);
    }
}
