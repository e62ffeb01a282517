package app.reprise.match.verify;

import app.reprise.match.TrackFingerprint;
import app.reprise.model.AudioProperties;
import app.reprise.model.Dropout;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A sound that can be compared with another: its fingerprint, and its samples on demand. */
public interface Recording {
    int SAMPLE_RATE = 11_025;
    int CHANNELS = 2;

    /** Interleaved stereo at {@link #SAMPLE_RATE}. */
    interface Samples extends Closeable {
        /** Fills the array, less only at the end; returns the samples filled, or -1 after the end. */
        int read(float[] interleaved) throws IOException;

        /** What the decoder has lost to damage so far, and filled with silence. */
        List<Dropout> dropouts();
    }

    /** Sets the order in which two recordings are compared, so that the verdict is the same whichever came first. */
    String name();

    TrackFingerprint print();

    AudioProperties audio();

    Samples open(int startSecond) throws IOException;
}
