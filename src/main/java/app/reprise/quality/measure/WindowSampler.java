package app.reprise.quality.measure;

import app.reprise.audio.decode.FrameTap;
import app.reprise.model.track.AudioProperties;
import app.reprise.quality.source.SampleWindow;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Keeps a bounded number of short windows, spread evenly over a sound whose length is known only roughly. */
public final class WindowSampler implements FrameTap {

    private static final int USUAL_COUNT = 64;

    /** Windows of a short sound overlap, down to one frame of a codec apart. */
    private static final int SHORTEST_HOP = 1024;

    private final int frames;
    private final int channels;
    private final List<SampleWindow> whole = new ArrayList<>();
    private final Deque<SampleWindow> open = new ArrayDeque<>();
    private long hop;
    private long next;

    public WindowSampler(AudioProperties audio) {
        frames = Math.max(SampleWindow.FEWEST_FRAMES, SampledSpectra.sizeAt(audio.sampleRate()));
        channels = audio.channels();
        hop = Math.max(SHORTEST_HOP, (long) (audio.seconds() * audio.sampleRate() / USUAL_COUNT));
        next = hop / 2;
    }

    @Override
    public boolean wants(long from, long to) {
        return !open.isEmpty() || next < to;
    }

    @Override
    public void accept(long from, FloatBuffer samples) {
        long to = from + samples.limit() / channels;
        for (; next < to; next += hop) {
            if (next >= from) {
                open.add(new SampleWindow(next, new float[frames * channels]));
            }
        }
        for (SampleWindow window : open) {
            long start = Math.max(from, window.position());
            int count = (int) Math.max(0, Math.min(to, window.position() + frames) - start);
            if (count > 0) {
                samples.get(
                        (int) (start - from) * channels,
                        window.samples(),
                        (int) (start - window.position()) * channels,
                        count * channels);
            }
        }
        while (!open.isEmpty() && open.getFirst().position() + frames <= to) {
            keep(open.removeFirst());
        }
    }

    private void keep(SampleWindow window) {
        whole.add(window);
        if (whole.size() == 2 * USUAL_COUNT) {
            for (int i = 0; i < USUAL_COUNT; i++) {
                whole.remove(i);
            }
            hop *= 2;
        }
    }

    /** Without those that hold samples which are no numbers. */
    public List<SampleWindow> windows() {
        return whole.stream()
                .filter(window -> Float.isFinite(sum(window.samples())))
                .toList();
    }

    private static float sum(float[] samples) {
        float sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        return sum;
    }
}
