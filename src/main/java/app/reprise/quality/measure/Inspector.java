package app.reprise.quality.measure;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.model.AudioProperties;
import app.reprise.model.Inspection;
import java.nio.file.Path;

/** Takes a close look at a file's samples, in one pass and constant memory. */
public final class Inspector {
    private Inspector() {}

    public static Inspection inspect(Path file) throws AudioException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.EXACT)) {
            return inspect(reader);
        }
    }

    /** Reads a fresh reader of {@link PcmFormat#EXACT} to its end, and leaves it open. */
    public static Inspection inspect(AudioReader reader) throws AudioException {
        try (SampledSpectra snapshots = new SampledSpectra(reader.sampleRate(), reader.channels())) {
            SampleDigest digest = new SampleDigest(reader.sampleRate(), reader.channels(), snapshots.blockSize());
            UsedBits depth = new UsedBits();
            DistinctChannels channels = new DistinctChannels(reader.channels());
            double[] block = new double[snapshots.blockSize()];
            boolean lossless = reader.properties().lossless();
            int count;
            while ((count = reader.read(block)) >= 0) {
                digest.add(block, count);
                if (lossless) {
                    depth.add(block, count);
                }
                if (count < block.length) {
                    // The cut at the end of this last frame would spread over the whole spectrum.
                    channels.add(block, count);
                } else if (snapshots.wants(block)) {
                    snapshots.take(block);
                    channels.add(block, count);
                }
            }
            AudioProperties audio = reader.properties();
            int usedBits = lossless ? depth.within(audio.bitsPerSample()) : 0;
            Bandwidth bandwidth = Bandwidth.of(snapshots, audio, usedBits);
            return new Inspection(
                    digest.hex(), bandwidth.hertz(), channels.distinct(lossless), usedBits, bandwidth.suspicion());
        }
    }
}
