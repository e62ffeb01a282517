package app.reprise.testing;

import app.reprise.testing.TestAudio.Options;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Samples at {@link Music#RATE} that can be had as the bytes of a file, each encoded only once. */
public final class Song {
    private final float[][] samples;
    private final Map<List<Object>, byte[]> encoded = new HashMap<>();

    public Song(float[][] samples) {
        this.samples = samples;
    }

    public float[][] samples() {
        return samples;
    }

    public byte[] as(String extension) {
        return as(extension, Options.DEFAULT);
    }

    public byte[] as(String extension, Options options) {
        return encoded.computeIfAbsent(
                        List.of(extension, options), key -> TestAudio.encode(extension, samples, Music.RATE, options))
                .clone();
    }

    Song half(int which) {
        // Whole blocks, because FFmpeg's Vorbis encoder pads the last one.
        int middle = samples[0].length / 2048 * 1024;
        return new Song(Stream.of(samples)
                .map(channel -> Arrays.copyOfRange(channel, which * middle, which == 0 ? middle : channel.length))
                .toArray(float[][]::new));
    }

    Song mono() {
        return new Song(new float[][] {Edits.mixed(samples[0], 0.5, samples[1], 0.5)});
    }
}
