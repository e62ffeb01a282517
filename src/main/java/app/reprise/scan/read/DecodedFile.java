package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.tags.TagReader;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.SpeedKeyExtractor;
import app.reprise.model.AudioProperties;
import app.reprise.model.Tags;
import java.nio.file.Path;

/** What one pass of the decoder over a whole file yields. */
public record DecodedFile(AudioProperties audio, Tags tags, TrackFingerprint print, Matchability matchability) {
    /** Gives 100 items: enough for a copy that starts 2 s late to be nominated. */
    private static final double OPENING_SECONDS = 15;
    /** A mix that peaks under 1 % of full scale may be two channels that cancel. */
    private static final int FAINT_PEAK = 328;
    /** They do if one of them alone is 18 dB louder. */
    private static final int CANCELLING_FACTOR = 8;

    public static DecodedFile of(Path file) throws AudioException {
        Pass mixed = Pass.over(file, PcmFormat.CHROMAPRINT);
        Pass used = mixed;
        if (mixed.peak < FAINT_PEAK && mixed.audio.channels() > 1) {
            Pass first = Pass.over(file, PcmFormat.CHROMAPRINT_FIRST_CHANNEL);
            used = first.peak > CANCELLING_FACTOR * Math.max(1, mixed.peak) ? first : mixed;
        }
        return new DecodedFile(
                mixed.audio, TagReader.read(file, mixed.tags), used.print, Matchability.of(used.print, used.peak));
    }

    static Tags tags(Path file) throws AudioException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            return TagReader.read(file, reader.containerTags());
        }
    }

    /** The items of a short stretch from the first sound. */
    static int[] opening(Path file) throws AudioException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            return AudioFingerprinter.readOpening(reader, OPENING_SECONDS).items();
        }
    }

    private record Pass(AudioProperties audio, Tags tags, TrackFingerprint print, int peak) {
        static Pass over(Path file, PcmFormat format) throws AudioException {
            try (AudioReader reader = AudioReader.open(file, format)) {
                SpeedKeyExtractor sketcher = new SpeedKeyExtractor();
                var read = AudioFingerprinter.read(reader, sketcher);
                TrackFingerprint print = new TrackFingerprint(
                        read.items(),
                        sketcher.keys(read.items().length),
                        format.equals(PcmFormat.CHROMAPRINT_FIRST_CHANNEL));
                return new Pass(reader.properties(), reader.containerTags(), print, read.peak());
            }
        }
    }
}
