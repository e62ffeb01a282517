package app.reprise.bench;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.testing.Decoded;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * How a copy differs from its original, sample by sample.
 *
 * @param changedSeconds in blocks of 10 ms whose difference is less than 10 dB below the original; after a shift
 *     in time that is all of them
 */
record SampleLoss(boolean isNone, double missingSeconds, double changedSeconds) {
    private static final int RATE = 44_100;
    private static final int BLOCK = RATE / 100;

    static SampleLoss between(Path original, Path copy) {
        try (AudioReader a = AudioReader.open(original, PcmFormat.floats(RATE, 1));
                AudioReader b = AudioReader.open(copy, PcmFormat.floats(RATE, 1))) {
            boolean same = true;
            int changed = 0;
            float[] expected = new float[BLOCK];
            float[] actual = new float[BLOCK];
            while (a.read(expected) > 0) {
                same &= b.read(actual) > 0 && Arrays.equals(expected, actual);
                changed += Decoded.error(actual, expected) > 0.1 ? 1 : 0;
            }
            return new SampleLoss(
                    same, Math.max(0, a.properties().seconds() - b.properties().seconds()), changed / 100.0);
        } catch (AudioException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** More than a click. */
    boolean isAudible() {
        return missingSeconds + changedSeconds > 0.1;
    }
}
