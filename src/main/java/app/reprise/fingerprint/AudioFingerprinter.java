package app.reprise.fingerprint;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.ffmpeg.NativeFft;
import java.nio.ShortBuffer;
import java.util.function.ObjIntConsumer;

/** Makes the Test2 fingerprint of 16-bit mono audio at 11,025 Hz. One thread at a time may use it, and must close it. */
public final class AudioFingerprinter implements AutoCloseable {

    private static final Algorithm ALGORITHM = Algorithm.TEST2;

    private final ItemStream items = new ItemStream(ALGORITHM);
    private final short[] block = new short[Framer.BATCH_SAMPLES / 2];
    private final NativeFft fft;
    private final SampleSink chain;
    private final ObjIntConsumer<short[]> samplesTo;
    private int pending;
    private int peak;

    /** Each frame's spectrum also goes to {@code alsoTo}. */
    public AudioFingerprinter(SpectrumSink alsoTo) throws AudioException {
        this(alsoTo, (samples, count) -> {});
    }

    /** And each block of samples to {@code samplesTo}. */
    public AudioFingerprinter(SpectrumSink alsoTo, ObjIntConsumer<short[]> samplesTo) throws AudioException {
        this.samplesTo = samplesTo;
        fft = new NativeFft(ALGORITHM.frameSize());
        chain = SampleChain.into(items, ALGORITHM, fft::realForward, alsoTo);
    }

    /** Reads to the end, and leaves the reader open. */
    public static ItemsAndPeak read(AudioReader reader, SpectrumSink alsoTo) throws AudioException {
        try (AudioFingerprinter fingerprinter = new AudioFingerprinter(alsoTo)) {
            return fingerprinter.readAll(reader);
        }
    }

    public ItemsAndPeak readAll(AudioReader reader) throws AudioException {
        for (int count; (count = reader.read(block)) >= 0; flush()) {
            pending = count;
        }
        return soFar();
    }

    public void add(ShortBuffer samples) {
        while (samples.hasRemaining()) {
            int count = Math.min(samples.remaining(), block.length - pending);
            samples.get(block, pending, count);
            pending += count;
            if (pending == block.length) {
                flush();
            }
        }
    }

    public ItemsAndPeak soFar() {
        flush();
        return new ItemsAndPeak(items.items(), peak);
    }

    private void flush() {
        for (int i = 0; i < pending; i++) {
            peak = Math.max(peak, Math.abs(block[i]));
        }
        chain.accept(block, 0, pending);
        samplesTo.accept(block, pending);
        pending = 0;
    }

    @Override
    public void close() {
        fft.close();
    }
}
