package app.reprise.fingerprint;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.ffmpeg.NativeFft;
import java.util.function.BooleanSupplier;

/** Reads 16-bit mono audio at 11,025 Hz for its Test2 fingerprint. The reader stays open. */
public final class AudioFingerprinter {
    private static final Algorithm ALGORITHM = Algorithm.TEST2;

    private AudioFingerprinter() {}

    /** Reads to the end. Each frame's spectrum also goes to {@code alsoTo}. */
    public static ItemsAndPeak read(AudioReader reader, SpectrumSink alsoTo) throws AudioException {
        ItemStream items = new ItemStream(ALGORITHM);
        try (NativeFft fft = new NativeFft(ALGORITHM.frameSize())) {
            SampleSink chain = SampleChain.into(items, ALGORITHM, fft::realForward, alsoTo);
            int peak = feed(reader, chain, Framer.BATCH_SAMPLES / 2, () -> true);
            return new ItemsAndPeak(items.items(), peak);
        }
    }

    /** Drops leading silence, then stops after that much audio. A file that is faint throughout gives no items. */
    public static ItemsAndPeak readOpening(AudioReader reader, double seconds) throws AudioException {
        ItemStream items = new ItemStream(ALGORITHM);
        try (NativeFft fft = new NativeFft(ALGORITHM.frameSize())) {
            SampleSink chain = SampleChain.into(items, ALGORITHM, fft::realForward);
            Limit limit = new Limit(Math.round(seconds * Algorithm.SAMPLE_RATE), chain);
            SampleSink input = new LeadingSilence(LeadingSilence.DEFAULT_THRESHOLD, limit);
            int peak = feed(reader, input, ALGORITHM.frameSize(), () -> limit.remaining > 0);
            return new ItemsAndPeak(items.items(), peak);
        }
    }

    /** Returns the peak. */
    private static int feed(AudioReader reader, SampleSink input, int blockSize, BooleanSupplier wantsMore)
            throws AudioException {
        short[] block = new short[blockSize];
        int peak = 0;
        int count;
        while (wantsMore.getAsBoolean() && (count = reader.read(block)) >= 0) {
            for (int i = 0; i < count; i++) {
                peak = Math.max(peak, Math.abs(block[i]));
            }
            input.accept(block, 0, count);
        }
        return peak;
    }

    private static final class Limit implements SampleSink {
        private final SampleSink next;
        private long remaining;

        Limit(long samples, SampleSink next) {
            this.remaining = samples;
            this.next = next;
        }

        @Override
        public void accept(short[] samples, int from, int to) {
            int count = (int) Math.min(remaining, to - from);
            remaining -= count;
            next.accept(samples, from, from + count);
        }
    }
}
