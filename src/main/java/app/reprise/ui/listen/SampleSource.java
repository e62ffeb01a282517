package app.reprise.ui.listen;

import app.reprise.audio.AudioException;
import java.util.OptionalInt;

/** What is being played: stereo at {@link AudioLine#RATE}, a block at a time. */
interface SampleSource extends AutoCloseable {
    /** The copy whose time it keeps. */
    int copy();

    /** Where the next block starts. */
    double seconds();

    /** The next samples at this gain; none at the end. */
    float[] read(double gain) throws AudioException;

    /** By how many dB the last samples were raised, if they are a difference. */
    default OptionalInt boost() {
        return OptionalInt.empty();
    }

    @Override
    void close();
}
