package app.reprise.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.fingerprint.Algorithm;
import app.reprise.fingerprint.AudioFingerprinter;
import app.reprise.fingerprint.Chromaprint;
import app.reprise.fingerprint.Fingerprint;
import app.reprise.testing.ReferenceAudio;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts the bits in which fingerprints of real files differ from the installed tools': {@code Agreement FILE...}. A
 * scan's are compared with fpcalc's, and the API's with libchromaprint's for the same 11,025 Hz mono samples.
 */
public final class Agreement {
    private final Map<String, Tally> tallies = new TreeMap<>();

    private record Tally(int files, long bits, long differing, long worstPerMillion) {
        Tally plus(Tally other) {
            return new Tally(
                    files + other.files,
                    bits + other.bits,
                    differing + other.differing,
                    Math.max(worstPerMillion, other.worstPerMillion));
        }
    }

    private Agreement() {}

    public static void main(String[] files) throws IOException {
        Agreement agreement = new Agreement();
        for (String file : files) {
            String printed = new String(output("fpcalc", "-plain", "-length", "0", file), US_ASCII).strip();
            if (printed.isEmpty()) {
                System.err.println("left out " + file + ": fpcalc gives it no fingerprint");
            } else {
                agreement.compareWithFpcalc(file, printed);
                agreement.compareWithLibrary(file);
            }
        }
        agreement.tallies.forEach((name, tally) -> System.out.println(name + ": " + tally));
    }

    private void compareWithFpcalc(String file, String printed) throws IOException {
        try (AudioReader reader = AudioReader.open(Path.of(file), PcmFormat.CHROMAPRINT)) {
            int[] items = AudioFingerprinter.read(reader, power -> {}).items();
            count(
                    "fpcalc, " + reader.properties().codec(),
                    items,
                    Fingerprint.fromBase64(printed).items());
        }
    }

    private void compareWithLibrary(String file) throws IOException {
        byte[] pcm = output("ffmpeg", "-i", file, "-ac", "1", "-ar", "11025", "-f", "s16le", "-");
        short[] samples = new short[pcm.length / Short.BYTES];
        ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        Path raw = Files.write(Files.createTempFile("reprise-bench", ".raw"), pcm);
        for (Algorithm algorithm : Algorithm.values()) {
            byte[] muxed = output(
                    "ffmpeg",
                    "-f",
                    "s16le",
                    "-ar",
                    "11025",
                    "-i",
                    raw.toString(),
                    "-algorithm",
                    String.valueOf(algorithm.id()),
                    "-fp_format",
                    "compressed",
                    "-f",
                    "chromaprint",
                    "-");
            Chromaprint chromaprint = new Chromaprint(algorithm);
            chromaprint.start(11_025, 1);
            chromaprint.feed(samples);
            count(
                    "libchromaprint, " + algorithm,
                    chromaprint.finish().items(),
                    Fingerprint.fromCompressed(muxed).items());
        }
        Files.delete(raw);
    }

    private void count(String name, int[] ours, int[] theirs) {
        long bits = (long) Integer.SIZE * Math.max(ours.length, theirs.length);
        long differing = ReferenceAudio.differingBits(ours, theirs);
        tallies.merge(name, new Tally(1, bits, differing, differing * 1_000_000 / bits), Tally::plus);
    }

    private static byte[] output(String... command) throws IOException {
        Process process =
                new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
        process.getOutputStream().close();
        return process.getInputStream().readAllBytes();
    }
}
