package app.reprise.fingerprint;

import be.tarsos.dsp.util.fft.FloatFFT;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Computes Chromaprint fingerprints, the same as libchromaprint's: {@link #start}, {@link #feed} any number of times,
 * then {@link #finish}. An instance can be started again. It serves one thread at a time; separate instances share
 * nothing that changes.
 */
public final class Chromaprint {
    private static final String VERSION = "1.5.1";
    private static final int LOWEST_RATE = 1001;
    /** Above DSD512's 22.6 MHz divided by eight, and low enough to keep the resampler's tables small. */
    private static final int HIGHEST_RATE = 3_072_000;

    private final Algorithm algorithm;
    private final int silenceThreshold;
    private @Nullable ItemStream items;
    private @Nullable SampleSink input;

    /** Uses {@link Algorithm#TEST2}. */
    public Chromaprint() {
        this(Algorithm.TEST2);
    }

    /** With {@link Algorithm#TEST4}, the silence threshold is 50. */
    public Chromaprint(Algorithm algorithm) {
        this(algorithm, LeadingSilence.DEFAULT_THRESHOLD);
    }

    /**
     * @param silenceThreshold the mean level, 0 to 32767, up to which {@link Algorithm#TEST4} takes the start for
     *     silence. As in libchromaprint, the other algorithms drop nothing.
     * @throws IllegalArgumentException if the threshold is out of range
     */
    public Chromaprint(Algorithm algorithm, int silenceThreshold) {
        requireWithin("the silence threshold", silenceThreshold, 0, Short.MAX_VALUE);
        this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
        this.silenceThreshold = silenceThreshold;
    }

    /** The release of libchromaprint whose fingerprints these are. */
    public static String version() {
        return VERSION;
    }

    /**
     * Begins a new stream and forgets any earlier one.
     *
     * @param sampleRate 1,001 to 3,072,000 Hz
     * @throws IllegalArgumentException if the rate is out of range or there is no channel
     */
    public void start(int sampleRate, int channels) {
        requireWithin("the sample rate", sampleRate, LOWEST_RATE, HIGHEST_RATE);
        requireWithin("the number of channels", channels, 1, Integer.MAX_VALUE);
        items = new ItemStream(algorithm);
        SampleSink sink = SampleChain.into(items, algorithm, new FloatFFT(algorithm.frameSize())::realForward);
        sink = algorithm.dropsLeadingSilence() ? new LeadingSilence(silenceThreshold, sink) : sink;
        sink = sampleRate == Algorithm.SAMPLE_RATE ? sink : new ChromaprintResampler(sampleRate, sink);
        input = channels == 1 ? sink : new Downmix(channels, sink);
    }

    /** Feeds the whole array, as {@link #feed(short[], int, int)} does. */
    public void feed(short[] samples) {
        feed(samples, 0, samples.length);
    }

    /**
     * Takes the next interleaved samples. How the stream is split makes no difference, even between the channels of
     * one instant.
     *
     * @throws IllegalStateException before {@link #start} or after {@link #finish}
     */
    public void feed(short[] samples, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, samples.length);
        if (input == null) {
            throw new IllegalStateException(
                    items == null ? "call start before feed" : "the stream is finished: call start before feed");
        }
        input.accept(samples, offset, offset + length);
    }

    /**
     * Ends the stream.
     *
     * @return its {@link #fingerprint}, empty if there was too little audio
     * @throws IllegalStateException before {@link #start}
     */
    public Fingerprint finish() {
        input = null;
        return fingerprint();
    }

    /**
     * The fingerprint of the samples fed so far.
     *
     * @throws IllegalStateException before {@link #start}
     */
    public Fingerprint fingerprint() {
        return Fingerprint.of(algorithm.id(), startedItems().items());
    }

    /**
     * Forgets the items so far while the stream goes on, so that a live stream can be cut into fingerprints with no
     * gap between them.
     *
     * @throws IllegalStateException before {@link #start}
     */
    public void clearFingerprint() {
        startedItems().clear();
    }

    private ItemStream startedItems() {
        if (items == null) {
            throw new IllegalStateException("there is no stream: call start first");
        }
        return items;
    }

    private static void requireWithin(String what, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new IllegalArgumentException(what + " must be from " + lowest + " to " + highest + ", not " + value);
        }
    }
}
