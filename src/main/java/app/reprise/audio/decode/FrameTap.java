package app.reprise.audio.decode;

import java.nio.FloatBuffer;

/** Takes some of a sound's frames, in floats at its own rate and channels, while all of it is read in another format. */
public interface FrameTap {

    /** Both count the samples of one channel from the start. */
    boolean wants(long from, long to);

    /** The samples are interleaved, and valid only during the call. */
    void accept(long from, FloatBuffer samples);
}
