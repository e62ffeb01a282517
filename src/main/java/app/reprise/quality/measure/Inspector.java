package app.reprise.quality.measure;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.io.FileByteSource;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.quality.source.LossySourceDetector;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;

/** Takes a close look at a file's samples, in one pass and constant memory. */
public final class Inspector {
    private Inspector() {}

    public static Inspection inspect(Path file) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file);
                AudioReader reader = AudioReader.openExact(AudioSource.of(bytes))) {
            return inspect(reader, (block, count) -> {});
        }
    }

    /**
     * Reads a fresh reader from {@link AudioReader#openExact} to its end, and leaves it open.
     *
     * @param alsoTo gets each block, if the reader gives floats
     */
    public static Inspection inspect(AudioReader reader, ObjIntConsumer<float[]> alsoTo) throws AudioException {
        try (SampledSpectra snapshots = new SampledSpectra(reader.sampleRate(), reader.channels())) {
            SampleDigest digest = new SampleDigest(reader.sampleRate(), reader.channels(), snapshots.blockSize());
            // The windows of the health check, so that the two cannot disagree.
            WindowSampler sampler = new WindowSampler(reader.properties());
            if (LossySourceDetector.suits(reader.properties())) {
                reader.tap(sampler);
            }
            UsedBits depth = new UsedBits();
            DistinctChannels channels = new DistinctChannels(reader.channels());
            double[] block = new double[snapshots.blockSize()];
            boolean lossless = reader.properties().lossless();
            float[] floats = new float[block.length];
            boolean doubles = reader.format().encoding() == PcmFormat.Encoding.DOUBLE;
            int count;
            while ((count = doubles ? reader.read(block) : reader.read(floats)) >= 0) {
                if (doubles) {
                    digest.add(block, count);
                    depth.add(block, count);
                    narrow(block, floats);
                } else {
                    digest.add(floats, count);
                    depth.add(floats, lossless ? count : 0);
                    alsoTo.accept(floats, count);
                }
                if (count < block.length) {
                    // The cut at the end of this last frame would spread over the whole spectrum.
                    channels.add(floats, count);
                } else if (snapshots.wants(floats)) {
                    snapshots.take(floats);
                    channels.add(floats, count);
                }
            }
            AudioProperties audio = reader.properties();
            int usedBits = lossless ? depth.within(audio.bitsPerSample()) : 0;
            Bandwidth bandwidth = Bandwidth.of(snapshots, audio, usedBits);
            boolean worthIt = audio.seconds() >= LossySourceDetector.SHORT_SECONDS
                    || bandwidth.suspicion() == Inspection.Suspicion.LOSSY_SOURCE;
            boolean decoded = LossySourceDetector.suits(audio)
                    && worthIt
                    && LossySourceDetector.provenIn(sampler.windows(), audio).isPresent();
            // A low-pass alone accuses honest recordings too.
            Inspection.Suspicion otherwise = bandwidth.suspicion() == Inspection.Suspicion.LOSSY_SOURCE
                    ? Inspection.Suspicion.NONE
                    : bandwidth.suspicion();
            return new Inspection(
                    digest.hex(),
                    bandwidth.hertz(),
                    channels.distinct(lossless),
                    usedBits,
                    decoded ? Inspection.Suspicion.LOSSY_SOURCE : otherwise);
        }
    }

    private static void narrow(double[] from, float[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = (float) from[i];
        }
    }
}
