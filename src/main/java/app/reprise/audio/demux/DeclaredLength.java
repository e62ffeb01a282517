package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import java.util.OptionalDouble;

/** The length that fpcalc reports for a source, which is its header's and not that of its samples. */
public final class DeclaredLength {
    /** Twice the 4,095 samples that an MP3 header can state, at 8 kHz. */
    private static final double LONGEST_PADDING_SECONDS = 1.03;

    private DeclaredLength() {}

    /** @param readOnce what stands for it where the header cannot be read again; 0 if that is unknown */
    public static OptionalDouble of(AudioSource source, double readOnce) {
        double seconds;
        try (Container container = source.container()) {
            container.probeStreams();
            seconds = container.statedSeconds(container.chooseSound());
            double padded =
                    source instanceof AudioSource.Detected file ? file.layout().countedSeconds() : 0;
            seconds = padded > seconds && padded - seconds < LONGEST_PADDING_SECONDS ? padded : seconds;
        } catch (AudioException e) {
            seconds = readOnce;
        }
        long microseconds = Math.round(seconds * 1e6);
        return seconds > 0 ? OptionalDouble.of(Math.floorDiv(microseconds, 1000) / 1000.0) : OptionalDouble.empty();
    }
}
