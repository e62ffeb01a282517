package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.io.HashingByteSource;
import app.reprise.audio.tags.TagReader;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.fingerprint.ItemsAndPeak;
import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.SpeedKeyExtractor;
import app.reprise.model.AudioProperties;
import app.reprise.model.ContentHash;
import app.reprise.model.Inspection;
import app.reprise.model.Tags;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What one pass over a whole file yields. */
public record DecodedFile(
        ContentHash hash,
        AudioProperties audio,
        Tags tags,
        TrackFingerprint print,
        Matchability matchability,
        @Nullable Inspection inspection) {

    /** A mix that peaks under 1 % of full scale may be two channels that cancel. */
    private static final int FAINT_PEAK = 328;

    /** They do if one of them alone is 18 dB louder. */
    private static final int CANCELLING_FACTOR = 8;

    /**
     * @param tags those that a probe has read, if any
     * @param cache if given, the file is inspected too, and its sound kept there
     */
    public static DecodedFile of(Path file, @Nullable Tags tags, @Nullable SampleCache cache) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            HashingByteSource hashing = new HashingByteSource(bytes);
            AudioSource source = AudioSource.of(hashing);
            Pass first = cache == null ? Pass.over(source, PcmFormat.CHROMAPRINT) : Pass.inspecting(source, cache);
            // Floats show kinds of damage that integers do not, and a content must not depend on how it was read.
            Pass mixed = cache != null && first.audio.damaged() ? Pass.over(source, PcmFormat.CHROMAPRINT) : first;
            Pass used = mixed;
            if (mixed.peak < FAINT_PEAK && mixed.audio.channels() > 1) {
                Pass alone = Pass.over(source, PcmFormat.CHROMAPRINT_FIRST_CHANNEL);
                used = alone.peak > CANCELLING_FACTOR * Math.max(1, mixed.peak) ? alone : mixed;
            }
            return new DecodedFile(
                    hashing.finish(),
                    mixed.audio,
                    tags != null ? tags : tags(file, source),
                    used.print,
                    Matchability.of(used.print, used.peak),
                    first.inspection);
        }
    }

    static Tags tags(Path file) throws AudioException {
        try (AudioSource source = AudioSource.of(file, InputFormat.DETECT)) {
            return tags(file, source);
        }
    }

    private static Tags tags(Path file, AudioSource source) {
        return TagReader.read(file, source.containerTags());
    }

    private record Pass(
            AudioProperties audio,
            TrackFingerprint print,
            int peak,
            @Nullable Inspection inspection) {

        static Pass over(AudioSource source, PcmFormat format) throws AudioException {
            try (AudioReader reader = AudioReader.open(source, format)) {
                SpeedKeyExtractor speeds = new SpeedKeyExtractor();
                ItemsAndPeak read = AudioFingerprinter.read(reader, speeds);
                return of(reader, read, speeds, format.equals(PcmFormat.CHROMAPRINT_FIRST_CHANNEL), null);
            }
        }

        static Pass inspecting(AudioSource source, SampleCache cache) throws AudioException {
            SpeedKeyExtractor speeds = new SpeedKeyExtractor();
            try (AudioReader reader = AudioReader.open(source, PcmFormat.EXACT);
                    AudioFingerprinter fingerprinter = new AudioFingerprinter(speeds)) {
                reader.copyTo(PcmFormat.CHROMAPRINT, bytes -> fingerprinter.add(bytes.asShortBuffer()));
                Inspection inspection = cache.inspect(reader);
                return of(reader, fingerprinter.soFar(), speeds, false, inspection);
            }
        }

        private static Pass of(
                AudioReader reader,
                ItemsAndPeak read,
                SpeedKeyExtractor speeds,
                boolean firstChannel,
                @Nullable Inspection inspection) {
            return new Pass(
                    reader.properties(),
                    new TrackFingerprint(read.items(), speeds.keys(read.items().length), firstChannel),
                    read.peak(),
                    inspection);
        }
    }
}
