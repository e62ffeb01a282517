package app.reprise.fingerprint;

import java.util.List;

/** Chromaprint's five algorithms. Only fingerprints of the same algorithm can be compared. */
public enum Algorithm {
    /** An earlier set of classifiers. */
    TEST1(4096, 1365),
    /** The default, and the one that AcoustID uses. */
    TEST2(4096, 1365),
    /** Frames that do not overlap: a third as many items. */
    TEST3(4096, 4096),
    /** {@link #TEST2} after leading silence is dropped. */
    TEST4(4096, 1365),
    /** Shorter frames. */
    TEST5(2048, 1024);

    /** The rate that all audio is converted to. */
    static final int SAMPLE_RATE = 11_025;

    private final int frameSize;
    private final int hop;

    Algorithm(int frameSize, int hop) {
        this.frameSize = frameSize;
        this.hop = hop;
    }

    /** The number in an encoded fingerprint, in libchromaprint and in FFmpeg: 0 to 4. fpcalc counts from 1. */
    @SuppressWarnings("EnumOrdinal") // Chromaprint fixes the order
    public int id() {
        return ordinal();
    }

    /** The time from one item to the next. */
    public double itemSeconds() {
        return (double) hop / SAMPLE_RATE;
    }

    /** The audio that is consumed, beyond its own share, before an item is known. */
    public double delaySeconds() {
        int laterFrames = (ChromaSmoother.FRAMES - 1) + (ChromaImage.ROWS - 1);
        return (double) (laterFrames * hop + frameSize - hop) / SAMPLE_RATE;
    }

    int frameSize() {
        return frameSize;
    }

    int hop() {
        return hop;
    }

    boolean dropsLeadingSilence() {
        return this == TEST4;
    }

    List<Classifier> classifiers() {
        return this == TEST1 ? TrainedClassifiers.TEST1 : TrainedClassifiers.STANDARD;
    }
}
