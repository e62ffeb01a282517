package app.reprise.ui.listen;

import app.reprise.audio.AudioException;

/** What is being played: stereo at {@link AudioLine#RATE}, a block at a time. */
interface SampleSource extends AutoCloseable {
    /** The copy whose time it keeps. */
    int copy();

    /** Where the next block starts. */
    double seconds();

    /** The next samples at this gain; none at the end. */
    float[] read(double gain) throws AudioException;

    @Override
    void close();
}
