package app.reprise.bench;

import app.reprise.audio.decode.PcmFormat;
import app.reprise.bench.FormatSamples.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Decodes 20,000 files, a fifth of them spoilt, and prints the memory of the process on the way. Run it with a heap
 * of fixed size, so that any growth is native.
 */
public final class DecodeMemory {
    private DecodeMemory() {}

    public static void main(String[] args) throws IOException {
        int decodes = args.length > 0 ? Integer.parseInt(args[0]) : 20_000;
        List<Sample> samples = FormatSamples.written(0.5);
        List<PcmFormat> formats = List.of(PcmFormat.CHROMAPRINT, PcmFormat.shorts(0, 0), PcmFormat.shorts(48_000, 2));
        SplittableRandom random = new SplittableRandom(1);
        Path file = Files.createTempFile("reprise-memory", ".audio");
        int refused = 0;
        for (int done = 1; done <= decodes; done++) {
            byte[] bytes = samples.get(done % samples.size()).bytes();

            Files.write(file, done % 5 == 0 ? Corruption.any(random).apply(bytes, random) : bytes);
            refused += FormatSamples.exercise(file, formats.get(done % formats.size())) ? 0 : 1;
            if (done % (decodes / 10) == 0) {
                System.gc();
                long heap = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
                System.out.printf(
                        "%6d decodes, %4d refused: process %d MB, live heap %d KB%n",
                        done, refused, ProcessMemory.megabytes(), heap >> 10);
            }
        }
        Files.delete(file);
    }
}
