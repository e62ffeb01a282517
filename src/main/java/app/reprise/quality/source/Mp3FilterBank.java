package app.reprise.quality.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;

/** MP3's hybrid transform for long blocks: 32 polyphase subbands, 18 cosines in each, then the removal of aliases. */
final class Mp3FilterBank implements FilterBank {
    private static final int SUBBANDS = 32;
    private static final int LINES = 18;
    private static final int TAPS = 512;
    private static final int FOLD = 2 * SUBBANDS;
    private static final double[] ALIAS_COEFFICIENTS = {-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037};

    /** Oldest sample first, with the sign that folding it to 64 needs. */
    private static final float[] LOW_PASS = lowPass();

    private static final float[][] MODULATION =
            table(FOLD, SUBBANDS, (i, band) -> Math.cos((2 * band + 1) * (FOLD - 1 - i - 16) * Math.PI / FOLD));
    private static final float[][] COSINES =
            table(LINES, LINES, (i, line) -> Math.cos(Math.PI / LINES * (i + 0.5) * (line + 0.5)) / 3);
    private static final float[] SINE = table(1, 2 * LINES, (row, i) -> Math.sin(Math.PI * (i + 0.5) / (2 * LINES)))[0];

    /** The subband samples that start at each sample, worked out when first needed. */
    private final float[][] subbands = new float[Excerpt.SAMPLES - TAPS][SUBBANDS];

    private final BitSet known = new BitSet();
    private final float[] lowPassed = new float[TAPS];
    private final float[][] folded = new float[LINES][SUBBANDS];
    private final float[] line = new float[SUBBANDS];
    private final float[] coefficients = new float[SUBBANDS * LINES];
    private float[] samples = new float[0];

    @Override
    public int period() {
        return SUBBANDS * LINES;
    }

    @Override
    public void load(float[] next) {
        samples = next;
        known.clear();
    }

    @Override
    public float[] coefficients(int start) {
        int half = LINES / 2;
        for (int i = 0; i < half; i++) {
            fold(start, 3 * half - 1 - i, -1, 3 * half + i, folded[i]);
            fold(start, i, 1, LINES - 1 - i, folded[half + i]);
        }
        for (int k = 0; k < LINES; k++) {
            Arrays.fill(line, 0);
            for (int i = 0; i < LINES; i++) {
                addScaled(line, folded[i], COSINES[i][k]);
            }
            for (int band = 0; band < SUBBANDS; band++) {
                coefficients[band * LINES + k] = line[band];
            }
        }
        removeAliases();
        return coefficients;
    }

    /** Two windowed time slots that share their cosines. The odd slots of odd subbands are negated, as the encoder does. */
    private void fold(int start, int slot, int sign, int mirror, float[] into) {
        float[] first = subbandsAt(start + SUBBANDS * slot);
        float[] second = subbandsAt(start + SUBBANDS * mirror);
        float weight = sign * SINE[slot];
        float mirrorWeight = -SINE[mirror];
        float odd = slot % 2 == 0 ? 1 : -1;
        for (int band = 0; band < SUBBANDS; band += 2) {
            into[band] = weight * first[band] + mirrorWeight * second[band];
            into[band + 1] = odd * (weight * first[band + 1] - mirrorWeight * second[band + 1]);
        }
    }

    private float[] subbandsAt(int start) {
        float[] bands = subbands[start];
        if (!known.get(start)) {
            known.set(start);
            System.arraycopy(samples, start, lowPassed, 0, TAPS);
            for (int i = 0; i < TAPS; i++) {
                lowPassed[i] *= LOW_PASS[i];
            }
            Arrays.fill(bands, 0);
            for (int i = 0; i < FOLD; i++) {
                float sum = 0;
                for (int tap = i; tap < TAPS; tap += FOLD) {
                    sum += lowPassed[tap];
                }
                addScaled(bands, MODULATION[i], sum);
            }
        }
        return bands;
    }

    private static void addScaled(float[] sum, float[] values, float factor) {
        for (int band = 0; band < SUBBANDS; band++) {
            sum[band] += values[band] * factor;
        }
    }

    private void removeAliases() {
        for (int i = 0; i < ALIAS_COEFFICIENTS.length; i++) {
            float straight = (float) (1 / Math.sqrt(1 + ALIAS_COEFFICIENTS[i] * ALIAS_COEFFICIENTS[i]));
            float across = (float) ALIAS_COEFFICIENTS[i] * straight;
            for (int edge = LINES; edge < coefficients.length; edge += LINES) {
                float below = coefficients[edge - 1 - i];
                float above = coefficients[edge + i];
                coefficients[edge - 1 - i] = below * straight + above * across;
                coefficients[edge + i] = above * straight - below * across;
            }
        }
    }

    private static float[] lowPass() {
        int[] half;
        try (InputStream table = Objects.requireNonNull(Mp3FilterBank.class.getResourceAsStream("mpeg-low-pass.txt"))) {
            half = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .flatMap(row -> Arrays.stream(row.split(" ")))
                    .mapToInt(Integer::parseInt)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double norm = Math.sqrt(
                Arrays.stream(half).mapToDouble(tap -> (double) tap * tap).sum());
        return table(1, TAPS, (row, i) -> {
            int tap = TAPS - 1 - i;
            return half[Math.min(tap, TAPS - tap)] * (tap / FOLD % 2 == 0 ? 1 : -1) / norm;
        })[0];
    }

    private static float[][] table(int rows, int columns, ToDoubleBiFunction<Integer, Integer> value) {
        float[][] table = new float[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                table[row][column] = (float) value.applyAsDouble(row, column);
            }
        }
        return table;
    }
}
