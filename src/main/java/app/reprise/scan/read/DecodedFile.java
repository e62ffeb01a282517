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
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.index.SpectrumHasher;
import app.reprise.match.index.SpeedKeyExtractor;
import app.reprise.model.health.Health;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.quality.health.HealthMeter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one pass over a whole file yields. */
public record DecodedFile(
        ContentHash hash,
        AudioProperties audio,
        Tags tags,
        TrackFingerprint print,
        Matchability matchability,
        @Nullable Inspection inspection,
        @Nullable Health health,
        @Nullable SpectrumHash spectrumHash) {
    /** A mix that peaks under 1 % of full scale may be two channels that cancel. */
    private static final int FAINT_PEAK = 328;

    /** They do if one of them alone is 18 dB louder. */
    private static final int CANCELLING_FACTOR = 8;

    /**
     * @param tags those that a probe has read, if any
     * @param cache if given, the file is inspected too, and its sound kept there
     */
    public static DecodedFile of(Path file, @Nullable Tags tags, @Nullable SampleCache cache) throws AudioException {
        return of(file, null, tags, null, cache, audio -> false);
    }

    /**
     * @param hash of its bytes, if that is known
     * @param checks whether to check the health of a file that begins so
     */
    static DecodedFile of(
            Path file,
            @Nullable ContentHash hash,
            @Nullable Tags tags,
            @Nullable Charset codePage,
            @Nullable SampleCache cache,
            Predicate<AudioProperties> checks)
            throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            HashingByteSource hashing = new HashingByteSource(bytes);
            AudioSource source = AudioSource.of(hash == null ? hashing : bytes);
            Pass first = cache == null
                    ? Pass.over(source, PcmFormat.CHROMAPRINT, checks)
                    : Pass.inspecting(source, cache, checks);
            // Floats show kinds of damage that integers do not, and a content must not depend on how it was read.
            Pass mixed =
                    cache != null && first.audio.damaged() ? Pass.over(source, PcmFormat.CHROMAPRINT, checks) : first;
            Pass used = mixed;
            if (mixed.peak < FAINT_PEAK && mixed.audio.channels() > 1) {
                Pass alone = Pass.over(source, PcmFormat.CHROMAPRINT_FIRST_CHANNEL, audio -> false);
                used = alone.peak > CANCELLING_FACTOR * Math.max(1, mixed.peak) ? alone : mixed;
            }
            return new DecodedFile(
                    hash == null ? hashing.finish() : hash,
                    mixed.audio,
                    tags != null ? tags : TagReader.read(file, source.containerTags(), codePage),
                    used.print,
                    Matchability.of(used.print, used.peak),
                    first.inspection,
                    mixed.health,
                    used.spectrumHash);
        }
    }

    static Tags tags(Path file, @Nullable Charset codePage) throws AudioException {
        try (AudioSource source = AudioSource.of(file, InputFormat.DETECT)) {
            return TagReader.read(file, source.containerTags(), codePage);
        }
    }

    private record Pass(
            AudioProperties audio,
            TrackFingerprint print,
            int peak,
            @Nullable Inspection inspection,
            @Nullable Health health,
            @Nullable SpectrumHash spectrumHash) {
        /** Reads to the end, through the fingerprinter. */
        private interface Reading {
            @Nullable
            Inspection through(AudioFingerprinter fingerprinter) throws AudioException;
        }

        static Pass over(AudioSource source, PcmFormat format, Predicate<AudioProperties> checks)
                throws AudioException {
            try (AudioReader reader = AudioReader.open(source, format)) {
                return of(reader, checks, fingerprinter -> {
                    fingerprinter.readAll(reader);
                    return null;
                });
            }
        }

        static Pass inspecting(AudioSource source, SampleCache cache, Predicate<AudioProperties> checks)
                throws AudioException {
            try (AudioReader reader = AudioReader.openExact(source)) {
                return of(reader, checks, fingerprinter -> {
                    reader.copyTo(PcmFormat.CHROMAPRINT, bytes -> fingerprinter.add(bytes.asShortBuffer()));
                    return cache.inspect(reader);
                });
            }
        }

        private static Pass of(AudioReader reader, Predicate<AudioProperties> checks, Reading reading)
                throws AudioException {
            SpeedKeyExtractor speeds = new SpeedKeyExtractor();
            HealthMeter meter = checks.test(reader.properties()) ? new HealthMeter(reader) : null;
            SpectrumHasher hasher = new SpectrumHasher();
            try (AudioFingerprinter fingerprinter = new AudioFingerprinter(speeds, (samples, count) -> {
                hasher.add(samples, count);
                if (meter != null) {
                    meter.addMono(samples, count);
                }
            })) {
                Inspection inspection = reading.through(fingerprinter);
                ItemsAndPeak read = fingerprinter.soFar();
                boolean firstChannel = reader.format().conversion() == PcmFormat.Conversion.FPCALC_FIRST_CHANNEL;
                return new Pass(
                        reader.properties(),
                        new TrackFingerprint(read.items(), speeds.keys(read.items().length), firstChannel),
                        read.peak(),
                        inspection,
                        meter == null ? null : meter.finish(inspection),
                        reader.properties().seconds() <= SpectrumHash.LONGEST_SECONDS
                                ? hasher.finish(reader.properties().lossless())
                                : null);
            }
        }
    }
}
