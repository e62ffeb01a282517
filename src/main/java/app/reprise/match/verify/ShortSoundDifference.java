package app.reprise.match.verify;

import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How two aligned short sounds differ. Cells that are far under the loudest count for nothing, as codecs empty them.
 *
 * @param gainDb how much louder {@code b} is
 * @param residualDb what subtracting leaves, against the sound
 * @param incoherence from 0 for one waveform to 1 for unrelated ones; faint cells count nearly as much as loud ones
 * @param toneDb the largest difference in level of any band
 * @param envelopeDb the largest difference in level of any moment
 * @param excessDb the worst moment's residual, against what rounding and resampling explain
 * @param extraA the sound that {@code a} has where {@code b} is silent
 */
record ShortSoundDifference(
        double gainDb,
        double residualDb,
        double incoherence,
        double toneDb,
        double envelopeDb,
        double excessDb,
        WaveformEvidence.Extra extraA,
        WaveformEvidence.Extra extraB) {
    /** Above this, codecs keep the level more than the waveform. */
    private static final double WAVEFORM_HZ = 9000;

    /** No codec at a usual bitrate cuts lower. */
    private static final double KEPT_HZ = 13_600;

    private static final double FAINTEST_CELL = Decibels.toRatio(-45);
    private static final double FAINTEST_BAND = Decibels.toRatio(-35);
    private static final double FAINTEST_MOMENT = Decibels.toRatio(-30);

    /** A tail that is cut off counts down to here. */
    private static final double FAINTEST_TAIL = Decibels.toRatio(-55);

    /** Dither in both, and the chance of a short block. */
    private static final double ROUNDINGS = 15;

    /**
     * @param rounding the power of the noise of the shallower one's depth
     * @param explained the share of a moment's power that resampling may leave
     */
    static ShortSoundDifference of(
            List<CellPowers.Cell> cells, double rounding, double explained, double blockSeconds) {
        List<CellPowers.Cell> low =
                cells.stream().filter(cell -> cell.topHz() < WAVEFORM_HZ).toList();
        List<CellPowers.Cell> kept =
                cells.stream().filter(cell -> cell.topHz() < KEPT_HZ).toList();
        CellPowers.Cell whole = sums(low, cell -> 0).get(0);
        double gain = Math.sqrt(whole.b() / whole.a());
        List<CellPowers.Cell> moments = sums(kept, CellPowers.Cell::block);
        List<CellPowers.Cell> wholeMoments = sums(cells, CellPowers.Cell::block);
        double excess = IntStream.range(0, wholeMoments.size())
                .mapToDouble(block -> {
                    CellPowers.Cell moment = wholeMoments.get(block);
                    double around = loudest(
                            wholeMoments.subList(Math.max(0, block - 1), Math.min(wholeMoments.size(), block + 2)));
                    return moment.residual(gain) / (ROUNDINGS * rounding * moment.share() + explained * around);
                })
                .max()
                .orElseThrow();
        return new ShortSoundDifference(
                2 * Decibels.of(gain),
                Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(whole.residual(gain) / whole.b())),
                incoherence(low, rounding),
                levelDifference(sums(kept, CellPowers.Cell::band), FAINTEST_BAND, gain, rounding),
                levelDifference(moments, FAINTEST_MOMENT, gain, rounding),
                Decibels.of(excess),
                extra(moments, CellPowers.Cell::a, CellPowers.Cell::b, blockSeconds),
                extra(moments, CellPowers.Cell::b, CellPowers.Cell::a, blockSeconds));
    }

    private static double incoherence(List<CellPowers.Cell> cells, double rounding) {
        double faintest = FAINTEST_CELL * loudest(cells);
        double sum = 0;
        double weights = Double.MIN_NORMAL;
        for (CellPowers.Cell cell : cells) {
            double floor = Math.max(faintest, ROUNDINGS * rounding * cell.share());
            double weight = Math.max(0, Decibels.of(Math.min(cell.a(), cell.b()) / floor));
            if (weight > 0) {
                sum += weight * (1 - cell.product() / Math.sqrt(cell.a() * cell.b()));
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** A floor under both keeps the faint parts from counting. */
    private static double levelDifference(List<CellPowers.Cell> parts, double faintest, double gain, double rounding) {
        double floor = faintest * loudest(parts);
        return parts.stream()
                .mapToDouble(part -> {
                    double under = floor + ROUNDINGS * rounding * part.share();
                    return Math.abs(Decibels.of((gain * gain * part.a() + under) / (part.b() + under)));
                })
                .max()
                .orElseThrow();
    }

    private static WaveformEvidence.Extra extra(
            List<CellPowers.Cell> moments,
            ToDoubleFunction<CellPowers.Cell> own,
            ToDoubleFunction<CellPowers.Cell> other,
            double blockSeconds) {
        double faintest = FAINTEST_TAIL * loudest(moments);
        int[] sounding = IntStream.range(0, moments.size())
                .filter(block -> other.applyAsDouble(moments.get(block)) > faintest / 100)
                .toArray();
        int[] alone = IntStream.range(0, moments.size())
                .filter(block -> sounding.length > 0 && own.applyAsDouble(moments.get(block)) > faintest)
                .toArray();
        return new WaveformEvidence.Extra(
                blockSeconds
                        * Arrays.stream(alone)
                                .filter(block -> block < sounding[0])
                                .count(),
                blockSeconds
                        * Arrays.stream(alone)
                                .filter(block -> block > sounding[sounding.length - 1])
                                .count());
    }

    private static double loudest(List<CellPowers.Cell> cells) {
        return cells.stream()
                .mapToDouble(cell -> Math.max(cell.a(), cell.b()))
                .max()
                .orElse(0);
    }

    /** One cell for each key, in their order. */
    private static List<CellPowers.Cell> sums(List<CellPowers.Cell> cells, Function<CellPowers.Cell, Integer> key) {
        return List.copyOf(cells.stream()
                .collect(Collectors.toMap(key, cell -> cell, CellPowers.Cell::plus, TreeMap::new))
                .values());
    }
}
