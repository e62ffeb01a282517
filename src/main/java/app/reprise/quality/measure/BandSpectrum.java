package app.reprise.quality.measure;

import app.reprise.quality.measure.SampledSpectra.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The level that each narrow band reaches in a recording's brighter moments, in dB of equally dense white noise. */
final class BandSpectrum {
    private static final int BINS_PER_BAND = 4;
    /** Cymbals and consonants come and go; clicks and edits are rarer than this. */
    private static final double BRIGHT_QUANTILE = 0.85;
    /** LAME's low-pass, the widest among the encoders, falls within this. */
    private static final double SHELF_WIDTH_HZ = 500;

    private static final double PLATEAU_HZ = 1000;
    private static final double WHISTLE_BANDS = 3.5;
    /** Noise-shaped dither rises again towards the top, so far above a shelf counts for less. */
    private static final double FAR_ALLOWANCE_DB = 10;

    private final double[] levels;
    private final double bandHz;
    private final double loudness;

    /** The spectrum falls by {@code drop} dB at {@code hertz} and stays down, at {@code floor} dB or less. */
    record Shelf(double hertz, double drop, double floor) {}

    /** Of at least one snapshot, up to {@code topHz}. */
    BandSpectrum(List<Snapshot> snapshots, double binHz, double topHz) {
        bandHz = binHz * BINS_PER_BAND;
        int bins = snapshots.get(0).power().length;
        levels = new double[Math.min(bins / BINS_PER_BAND, (int) Math.round(topHz / bandHz))];
        Arrays.setAll(levels, band -> brightLevel(snapshots, band * BINS_PER_BAND, (band + 1) * BINS_PER_BAND));
        loudness =
                brightLevel(snapshots, BINS_PER_BAND, topHz < bins * binHz / 4 ? levels.length * BINS_PER_BAND : bins);
    }

    /** The level of all bands together, but for rumble. */
    double loudness() {
        return loudness;
    }

    /** The median level between two frequencies. */
    double level(double fromHz, double toHz) {
        int to = Math.max(1, Math.min(levels.length, bands(toHz)));
        double[] part = Arrays.copyOfRange(levels, Math.max(0, Math.min(to - 1, bands(fromHz))), to);
        return quantile(part, 0.5);
    }

    /** Where the spectrum sinks under a level for good. A lone whistle counts only where there is nothing else. */
    double extent(double threshold) {
        for (int band = levels.length; band > 0; band--) {
            double top = band * bandHz;
            if (levels[band - 1] > threshold && level(top - 2 * WHISTLE_BANDS * bandHz, top) > threshold) {
                return top;
            }
        }
        int band = levels.length;
        while (band > 0 && levels[band - 1] <= threshold) {
            band--;
        }
        return band * bandHz;
    }

    /** The shelves that fall by at least so much, lowest first. */
    List<Shelf> shelves(double leastDrop) {
        List<Shelf> shelves = new ArrayList<>();
        int width = Math.max(1, bands(SHELF_WIDTH_HZ));
        for (int band = bands(PLATEAU_HZ); band + width + 2 < levels.length; band++) {
            double hertz = band * bandHz;
            double plateau = level(hertz - PLATEAU_HZ, hertz);
            int far = band + width + bands(PLATEAU_HZ);
            double floor = Math.max(highest(band + width, far), highest(far, levels.length) - FAR_ALLOWANCE_DB);
            if (plateau - floor >= leastDrop) {
                shelves.add(new Shelf(knee(band + width, plateau - leastDrop / 2), plateau - floor, floor));
            }
        }
        return shelves;
    }

    private double knee(int from, double level) {
        int band = from;
        while (band > 0 && levels[band - 1] < level) {
            band--;
        }
        return band * bandHz;
    }

    private double highest(int from, int to) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int band = from; band < Math.min(to, levels.length); band++) {
            highest = Math.max(highest, levels[band]);
        }
        return highest;
    }

    private int bands(double hertz) {
        return (int) Math.round(hertz / bandHz);
    }

    private static double brightLevel(List<Snapshot> snapshots, int fromBin, int toBin) {
        double[] sums = new double[snapshots.size()];
        for (int i = 0; i < sums.length; i++) {
            float[] power = snapshots.get(i).power();
            for (int bin = fromBin; bin < toBin; bin++) {
                sums[i] += power[bin];
            }
        }
        return 10 * Math.log10(quantile(sums, BRIGHT_QUANTILE) / (toBin - fromBin) + 1e-20);
    }

    /** Keeps only the values from the quantile up. Compiling the JDK's sort cost a scan more than all this work. */
    private static double quantile(double[] values, double share) {
        double[] highest = new double[values.length - (int) (share * values.length)];
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (double value : values) {
            for (int at = 0; at < highest.length && highest[at] < value; at++) {
                highest[at] = at + 1 < highest.length ? Math.min(highest[at + 1], value) : value;
            }
        }
        return highest[0];
    }
}
