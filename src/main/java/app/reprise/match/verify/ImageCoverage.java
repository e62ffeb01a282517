package app.reprise.match.verify;

import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.model.track.Dropout;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Listens to the stretches of an album image that no comparison has covered: the gaps, a hidden first track, and the
 * tracks that are too short or too even to be found by their fingerprints.
 */
public final class ImageCoverage {
    private static final double BLOCK_SECONDS = 0.1;

    /** -60 dB. Dither and the hiss of a good master lie under it. */
    private static final double FAINTEST = 1e-6;

    /** A track holds a block if it has this share of the image's power there. */
    private static final double HOLDING_SHARE = 0.2;

    /** A block at a track's edge may fall either way. */
    private static final int FEWEST_BLOCKS = 2;

    private static final double LOWEST_CORRELATION = 0.9;

    /** @param start where it begins in the image */
    public record Placed(Recording track, double start) {
        double end() {
            return start + track.audio().seconds();
        }
    }

    private final Recording image;
    private final int rate;

    public ImageCoverage(Recording image) {
        this.image = image;
        rate = FullBandComparison.rateOf(image.audio());
    }

    /** Whether the image has the track's waveform there, to the sample. */
    public boolean holds(Placed placed) throws IOException {
        double[] sums = new double[3];
        try (ChannelReader whole = readerAt(image, placed.start);
                ChannelReader own = readerAt(placed.track, 0)) {
            for (long left = Math.round(placed.track.audio().seconds() * rate); left > 0; left -= rate) {
                float[][] a = new float[2][(int) Math.min(left, rate)];
                float[][] b = new float[2][a[0].length];
                whole.read(a, 0);
                own.read(b, 0);
                sums[0] += product(a, a);
                sums[1] += product(b, b);
                sums[2] += product(a, b);
            }
        }
        boolean silent =
                Math.max(sums[0], sums[1]) < FAINTEST * placed.track.audio().seconds() * rate;
        return silent || sums[2] > LOWEST_CORRELATION * Math.max(sums[0], sums[1]);
    }

    /** The sound within that stretch of the image that none of the tracks has. */
    public List<Dropout> onlyInImage(Dropout stretch, List<Placed> tracks) throws IOException {
        int blocks = (int) Math.ceil(stretch.seconds() / BLOCK_SECONDS);
        double[] unheld = powers(image, stretch.start(), blocks);
        for (Placed placed : tracks) {
            if (placed.start < stretch.start() + stretch.seconds()
                    && placed.end() > stretch.start()
                    && Arrays.stream(unheld).anyMatch(power -> power > FAINTEST)) {
                double[] own = powers(placed.track, stretch.start() - placed.start, blocks);
                double[] before = unheld;
                unheld = IntStream.range(0, blocks)
                        .mapToDouble(block -> own[block] > HOLDING_SHARE * before[block] ? 0 : before[block])
                        .toArray();
            }
        }
        double[] left = unheld;
        int[] sounding = IntStream.range(0, blocks)
                .filter(block -> left[block] > FAINTEST)
                .toArray();
        return sounding.length < FEWEST_BLOCKS
                ? List.of()
                : List.of(new Dropout(
                        stretch.start() + sounding[0] * BLOCK_SECONDS,
                        (sounding[sounding.length - 1] + 1 - sounding[0]) * BLOCK_SECONDS));
    }

    private double[] powers(Recording recording, double start, int blocks) throws IOException {
        double[] powers = new double[blocks];
        float[][] block = new float[2][(int) (BLOCK_SECONDS * rate)];
        try (ChannelReader reader = readerAt(recording, start)) {
            for (int i = 0; i < blocks && !reader.hasEnded(); i++) {
                reader.read(block, 0);
                powers[i] = product(block, block) / block[0].length;
            }
        }
        return powers;
    }

    private ChannelReader readerAt(Recording recording, double start) throws IOException {
        return new ChannelReader(recording, rate, 2, Math.round(start * rate));
    }

    private static double product(float[][] a, float[][] b) {
        double sum = 0;
        for (int i = 0; i < a[0].length; i++) {
            sum += a[0][i] * b[0][i] + a[1][i] * b[1][i];
        }
        return sum;
    }
}
