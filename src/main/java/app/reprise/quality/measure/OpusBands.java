package app.reprise.quality.measure;

import app.reprise.model.track.AudioProperties;
import java.util.Arrays;

/** Short of bits, Opus fills each of its wide upper bands with noise if the source had sound anywhere in it. */
final class OpusBands {
    private static final int[] EDGES_HZ = {4000, 4800, 5600, 6800, 8000, 9600, 12_000, 15_600};
    /** The filling of a band spills over its edge by about this much. */
    private static final double SPILL = 1.04;
    /** Per channel. A source that ended at 16 kHz came out with 20 kHz at 64 kbit/s, and with 16 kHz at 96. */
    private static final int AMPLE_BITRATE = 85_000;

    private OpusBands() {}

    /** How high the source of a lossy file is sure to have reached, given where the file's own sound ends. */
    static double vouchedFor(double edge, AudioProperties audio) {
        boolean fills = audio.codec().equals("opus") && audio.bitrate() < AMPLE_BITRATE * audio.channels();
        if (!fills || edge <= EDGES_HZ[0] * SPILL) {
            return edge;
        }
        return Arrays.stream(EDGES_HZ)
                .filter(lower -> lower * SPILL < edge)
                .max()
                .orElseThrow();
    }
}
