package app.reprise.ui.listen;

import javax.sound.sampled.LineUnavailableException;

/**
 * Where sound is sent: 16-bit little-endian stereo at {@link #RATE}. One thread writes to it. No call waits for the
 * device, as Java Sound's waits can be neither interrupted nor timed out.
 */
public interface AudioLine extends AutoCloseable {
    int RATE = 44_100;
    int CHANNELS = 2;
    int FRAME_BYTES = 2 * CHANNELS;

    /** Long enough to open the other copy without a gap, short enough for a switch to feel prompt. */
    int BUFFER_FRAMES = RATE / 5;

    interface Opener {
        AudioLine open() throws LineUnavailableException;
    }

    /** Takes the whole frames that fit, and returns how many bytes those were. A device that has gone takes none. */
    int offer(byte[] bytes, int from);

    /** The frames that were taken but not yet heard. */
    int queuedFrames();

    /** Falls silent at once. */
    @Override
    void close();
}
