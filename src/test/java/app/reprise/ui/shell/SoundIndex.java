package app.reprise.ui.shell;

import app.reprise.audio.AudioException;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells which moment of which file a recording holds. Two sounds at once, or an altered one, match no file. */
final class SoundIndex {
    static final String SILENCE = "silence";
    static final String OTHER = "other";
    static final int WINDOW = 512;

    /** One window of the recording. */
    record Heard(String name, double seconds, double gain) {}

    private record Place(String name, float[] samples, int frame) {}

    private final Map<Long, List<Place>> places = new HashMap<>();

    void add(Path file) throws AudioException {
        float[] left = TestAudio.read(file, Music.RATE)[0];
        for (int frame = 0; frame + WINDOW < left.length; frame += Long.SIZE) {
            places.computeIfAbsent(slopes(left, frame), key -> new ArrayList<>())
                    .add(new Place(file.getFileName().toString(), left, frame));
        }
    }

    List<Heard> identify(float[] recording) {
        return IntStream.range(0, recording.length / WINDOW)
                .mapToObj(window -> identify(recording, window * WINDOW))
                .toList();
    }

    private Heard identify(float[] recording, int start) {
        double power = product(recording, start, recording, start);
        if (power == 0) {
            return new Heard(SILENCE, 0, 0);
        }
        for (int shift = 0; shift + Long.SIZE < WINDOW; shift++) {
            for (Place place : places.getOrDefault(slopes(recording, start + shift), List.of())) {
                int at = Math.max(0, place.frame() - shift);
                double cross = product(recording, start, place.samples(), at);
                double gain = cross / product(place.samples(), at, place.samples(), at);
                if (power - gain * cross < 1e-5 * power) {
                    return new Heard(place.name(), at / (double) Music.RATE, gain);
                }
            }
        }
        return new Heard(OTHER, 0, Math.sqrt(power / WINDOW));
    }

    /** Where the waveform rises, which is the same at any volume. */
    private static long slopes(float[] samples, int from) {
        long bits = 0;
        for (int i = from; i < from + Long.SIZE; i++) {
            bits = bits << 1 | (samples[i + 1] > samples[i] ? 1 : 0);
        }
        return bits;
    }

    private static double product(float[] a, int aFrom, float[] b, int bFrom) {
        return IntStream.range(0, WINDOW)
                .mapToDouble(i -> (double) a[aFrom + i] * b[bFrom + i])
                .sum();
    }
}
