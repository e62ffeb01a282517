package app.reprise.match;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Dropout;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A sound that can be compared with another: its fingerprint, and its samples on demand. */
public interface Recording {
    /** The rate at which recordings are aligned and searched for edits, in stereo. */
    int SAMPLE_RATE = 11_025;

    int CHANNELS = 2;

    /** Interleaved samples. */
    interface Samples extends Closeable {
        /** Fills the array, less only at the end; returns the samples filled, or -1 after the end. */
        int read(float[] interleaved) throws IOException;

        /** What the decoder has lost to damage so far, and filled with silence. */
        List<Dropout> dropouts();
    }

    TrackFingerprint print();

    AudioProperties audio();

    Samples open(int sampleRate, int channels, int startSecond) throws IOException;
}
