package app.reprise.testing;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.model.track.AudioProperties;
import java.nio.file.Path;
import java.util.Arrays;

/** All of a file's samples, interleaved, and what reading them showed. */
public record Decoded(float[] samples, AudioProperties properties) {
    public static Decoded of(Path file) throws AudioException {
        return of(file, PcmFormat.floats(0, 0));
    }

    public static Decoded of(Path file, PcmFormat format) throws AudioException {
        try (AudioReader reader = AudioReader.open(file, format)) {
            return of(reader);
        }
    }

    public static Decoded of(AudioReader reader) throws AudioException {
        float[] all = new float[1 << 18];
        float[] block = new float[4096];
        int length = 0;
        for (int count; (count = reader.read(block)) >= 0; length += count) {
            if (length + count > all.length) {
                all = Arrays.copyOf(all, 2 * all.length);
            }
            System.arraycopy(block, 0, all, length, count);
        }
        return new Decoded(Arrays.copyOf(all, length), reader.properties());
    }

    public static float[] interleave(float[][] channels) {
        float[] samples = new float[channels.length * channels[0].length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = channels[i % channels.length][i / channels.length];
        }
        return samples;
    }

    /** The energy of the difference over the shorter of the two, as a share of the expected signal's. */
    public static double error(float[] actual, float[] expected) {
        double difference = 0;
        double energy = 0;
        for (int i = 0; i < Math.min(actual.length, expected.length); i++) {
            difference += (actual[i] - expected[i]) * (actual[i] - expected[i]);
            energy += expected[i] * expected[i];
        }
        return difference / energy;
    }
}
