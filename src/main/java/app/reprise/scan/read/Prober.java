package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.tags.TagReader;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.match.FingerprintItems;
import app.reprise.model.track.Probe;
import java.nio.ShortBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes as little of a file's start as will show its copies. */
public final class Prober {

    /** Gives 100 items, which is plenty for a copy that starts 2 s late. */
    private static final int LOUD_SECONDS = 15;

    /** A file that is no longer than this is as well read to its end. */
    public static final double SHORTEST_SECONDS = 25;

    /** Nor is a smaller one worth opening twice. */
    static final int FEWEST_BYTES = 200_000;

    private static final int LONGEST_PROBE_SECONDS = 90;

    /** -48 dB. A copy may begin with any length of noise that is 45 dB under its music. */
    private static final double FAINTEST_LEVEL = 130;

    /** A drone has so few that a copy's noise could change them all. */
    private static final int FEWEST_KEYS = 40;

    private Prober() {}

    /** Empty if the file must be read in full: it is short, stays faint or even for long, or has a fault. */
    static Optional<Probe> probe(Path file, @Nullable Charset codePage) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file);
                AudioReader reader =
                        AudioReader.open(new AudioSource.Start(DetectedFormat.of(bytes)), PcmFormat.CHROMAPRINT)) {
            return reader.properties().seconds() <= SHORTEST_SECONDS
                    ? Optional.empty()
                    : opening(reader)
                            .map(items -> new Probe(
                                    reader.properties(),
                                    TagReader.read(file, reader.containerTags(), codePage),
                                    items));
        } catch (AudioException e) {
            if (e.isLasting()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static Optional<int[]> opening(AudioReader reader) throws AudioException {
        short[] second = new short[reader.sampleRate()];
        int loud = 0;
        try (AudioFingerprinter fingerprinter = new AudioFingerprinter(power -> {})) {
            for (int read = 0; read < LONGEST_PROBE_SECONDS && reader.read(second) == second.length; read++) {
                fingerprinter.add(ShortBuffer.wrap(second));
                loud += level(second) > FAINTEST_LEVEL ? 1 : 0;
                int[] items =
                        loud < LOUD_SECONDS ? new int[0] : fingerprinter.soFar().items();
                if (FingerprintItems.hasKeys(items, FEWEST_KEYS)) {
                    return reader.properties().damaged() ? Optional.empty() : Optional.of(items);
                }
            }
        }
        return Optional.empty();
    }

    /** The root mean square, without a recorder's constant offset. */
    private static double level(short[] samples) {
        long sum = 0;
        long squares = 0;
        for (short sample : samples) {
            sum += sample;
            squares += sample * sample;
        }
        return Math.sqrt((squares - (double) sum * sum / samples.length) / samples.length);
    }
}
