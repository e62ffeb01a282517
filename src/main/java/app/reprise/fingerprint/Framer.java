package app.reprise.fingerprint;

import be.tarsos.dsp.AudioDispatcher;
import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.AudioProcessor;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.UniversalAudioInputStream;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.function.Consumer;

/**
 * Cuts pushed samples into whole, overlapping frames with full scale at 1. TarsosDSP's dispatcher can only pull, so it
 * is run over the whole frames that each piece completes.
 */
final class Framer implements SampleSink, AudioProcessor {
    private static final TarsosDSPAudioFormat FORMAT =
            new TarsosDSPAudioFormat(Algorithm.SAMPLE_RATE, Short.SIZE, 1, true, false);

    /** Enough to make starting a dispatcher cost next to nothing. */
    static final int BATCH_SAMPLES = 1 << 16;

    private final int size;
    private final int hop;
    private final Consumer<float[]> next;
    private final byte[] bytes = new byte[BATCH_SAMPLES * Short.BYTES];
    private final ShortBuffer pending =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();

    Framer(int size, int hop, Consumer<float[]> next) {
        this.size = size;
        this.hop = hop;
        this.next = next;
    }

    @Override
    public void accept(short[] samples, int from, int to) {
        int position = from;
        while (position < to) {
            int count = Math.min(to - position, pending.remaining());
            pending.put(samples, position, count);
            position += count;
            if (pending.position() >= size) {
                dispatch((pending.position() - size) / hop + 1);
            }
        }
    }

    private void dispatch(int frames) {
        InputStream whole = new ByteArrayInputStream(bytes, 0, (size + (frames - 1) * hop) * Short.BYTES);
        AudioDispatcher dispatcher =
                new AudioDispatcher(new UniversalAudioInputStream(whole, FORMAT), size, size - hop);
        dispatcher.addAudioProcessor(this);
        dispatcher.run();
        pending.flip().position(frames * hop).compact();
    }

    @Override
    public boolean process(AudioEvent event) {
        next.accept(event.getFloatBuffer());
        return true;
    }

    @Override
    public void processingFinished() {}
}
