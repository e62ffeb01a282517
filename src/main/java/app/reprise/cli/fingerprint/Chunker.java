package app.reprise.cli.fingerprint;

import app.reprise.audio.decode.PcmFormat;
import app.reprise.fingerprint.Chromaprint;
import app.reprise.fingerprint.Fingerprint;
import java.util.function.Consumer;

/** Cuts a stream of mono samples into fingerprints of a set length, where and as fpcalc cuts it. */
final class Chunker {
    private static final int RATE = PcmFormat.CHROMAPRINT.sampleRate();

    /** {@code start} is in seconds of the stream, or since 1970 if the clock is used. */
    record Chunk(Fingerprint fingerprint, boolean first, double start, double seconds) {}

    /**
     * @param seconds the length of a chunk; 0 for one chunk of everything
     * @param overlap the seconds that a chunk shares with the one before; 0 to fingerprint each afresh
     * @param byClock whether a chunk starts at the time of day
     */
    record Cut(double seconds, double overlap, boolean byClock) {}

    private final Chromaprint chromaprint;
    private final Cut cut;
    private final Consumer<Chunk> next;
    private final long chunkSamples;
    private boolean first = true;
    private double start;
    private long fed;

    Chunker(Chromaprint chromaprint, Cut cut, Consumer<Chunk> next) {
        this.chromaprint = chromaprint;
        this.cut = cut;
        this.next = next;
        chunkSamples = (long) (cut.seconds * RATE);
        start = cut.byClock ? now() : 0;
        chromaprint.start(RATE, 1);
    }

    void feed(short[] samples, int count) {
        int done = 0;
        while (done < count) {
            if (room() == 0) {
                startNextAfter(emit());
            }
            int piece = (int) Math.min(count - done, room());
            chromaprint.feed(samples, done, piece);
            done += piece;
            fed += piece;
        }
    }

    void finish() {
        emit();
    }

    private long room() {
        return chunkSamples == 0 ? Long.MAX_VALUE : chunkSamples - (fed - lead());
    }

    /** The first chunk has no earlier one to share with, so it is that much longer. */
    private long lead() {
        return first ? Math.round(cut.overlap * RATE) : 0;
    }

    /** fpcalc counts the overlap in whole milliseconds. */
    private double countedOverlap() {
        return Math.floor(cut.overlap * 1000) / 1000;
    }

    private Chunk emit() {
        Chunk chunk =
                new Chunk(chromaprint.fingerprint(), first, start, (double) (fed - lead()) / RATE + countedOverlap());
        next.accept(chunk);
        return chunk;
    }

    private void startNextAfter(Chunk last) {
        start = (cut.byClock ? now() : last.start + last.seconds) - countedOverlap();
        first = false;
        fed = 0;
        if (cut.overlap > 0) {
            chromaprint.clearFingerprint();
        } else {
            chromaprint.start(RATE, 1);
        }
    }

    private static double now() {
        return System.currentTimeMillis() / 1000.0;
    }
}
