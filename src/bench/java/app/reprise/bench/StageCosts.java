package app.reprise.bench;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.match.index.SpeedKeyExtractor;
import app.reprise.model.track.ContentHash;
import app.reprise.quality.measure.Inspector;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;

/** The processor time of each pass over a file once the code is warm, per four minutes: {@code StageCosts FILE...}. */
public final class StageCosts {
    private static final int ROUNDS = 5;
    private static final double TRACK_SECONDS = 240;

    private interface Pass {
        void over(Path file) throws IOException;
    }

    private StageCosts() {}

    public static void main(String[] files) throws IOException {
        for (String name : files) {
            Path file = Path.of(name);
            double scale = TRACK_SECONDS / decode(file);
            System.out.printf(
                    Locale.ROOT,
                    "%s: decode and resample %.0f ms, with fingerprints %.0f ms; inspect %.0f ms; SHA-256 %.0f ms%n",
                    file.getFileName(),
                    scale * leastMillis(StageCosts::decode, file),
                    scale * leastMillis(StageCosts::fingerprint, file),
                    scale * leastMillis(Inspector::inspect, file),
                    scale * leastMillis(ContentHash::of, file));
        }
    }

    /** Returns the seconds of audio. */
    private static double decode(Path file) throws IOException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            short[] block = new short[8192];
            long samples = 0;
            int count;
            while ((count = reader.read(block)) >= 0) {
                samples += count;
            }
            return (double) samples / reader.sampleRate();
        }
    }

    private static void fingerprint(Path file) throws IOException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            AudioFingerprinter.read(reader, new SpeedKeyExtractor());
        }
    }

    private static double leastMillis(Pass pass, Path file) throws IOException {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            pass.over(file);
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return least / 1e6;
    }
}
