package app.reprise.cli.fingerprint;

import app.reprise.cli.fingerprint.Chunker.Chunk;
import app.reprise.fingerprint.Fingerprint;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape the output of {@code reprise fingerprint}, and that output: fpcalc's, byte for byte. */
final class FingerprintOutput {
    private enum Layout {
        TEXT,
        JSON,
        PLAIN
    }

    /** What FFmpeg's chromaprint muxer writes. */
    private enum Bare {
        RAW,
        COMPRESSED,
        BASE64
    }

    @Option(names = "-raw", description = "Prints the items as numbers.")
    private boolean raw;

    @Option(names = "-signed", description = "Prints those numbers signed.")
    private boolean signed;

    @Option(names = "-ts", description = "Adds the UNIX time at which each chunk began.")
    boolean timestamps;

    @Option(
            names = "--fp-format",
            paramLabel = "FORM",
            description = "Writes nothing but the fingerprint, as FFmpeg does: raw, compressed or base64.")
    private @Nullable Bare bare;

    private Layout layout = Layout.TEXT;
    private boolean printed;

    @Option(names = "-text", description = "Prints NAME=value lines (the default).")
    void text(boolean given) {
        layout = given ? Layout.TEXT : layout;
    }

    @Option(names = "-json", description = "Prints a line of JSON for each fingerprint.")
    void json(boolean given) {
        layout = given ? Layout.JSON : layout;
    }

    @Option(names = "-plain", description = "Prints a line with only the fingerprint.")
    void plain(boolean given) {
        layout = given ? Layout.PLAIN : layout;
    }

    /** {@code seconds} is the length to report; {@code chunked} whether the stream is cut at all. */
    void print(Chunk chunk, double seconds, boolean chunked, PrintWriter out) {
        Fingerprint fingerprint = chunk.fingerprint();
        if (bare == null) {
            out.print(laidOut(chunk, seconds, chunked).replace("\n", System.lineSeparator()));
        } else if (bare == Bare.BASE64) {
            out.print((printed ? System.lineSeparator() : "") + fingerprint.toBase64());
        } else {
            // Bytes cannot go through the command's writer.
            System.out.writeBytes(bare == Bare.RAW ? fingerprint.toRaw() : fingerprint.toCompressed());
        }
        printed = true;
    }

    private String laidOut(Chunk chunk, double seconds, boolean chunked) {
        String value = raw ? numbers(chunk.fingerprint()) : chunk.fingerprint().toBase64();
        return switch (layout) {
            case PLAIN -> value + "\n";
            case TEXT ->
                (chunk.first() ? "" : "\n")
                        + (timestamps ? "TIMESTAMP=" + twoPlaces(chunk.start()) + "\n" : "")
                        + "DURATION=" + (long) seconds + "\nFINGERPRINT=" + value + "\n";
            case JSON ->
                "{" + (chunked ? "\"timestamp\": " + twoPlaces(chunk.start()) + ", " : "")
                        + "\"duration\": " + twoPlaces(seconds)
                        + ", \"fingerprint\": " + (raw ? "[" + value + "]" : "\"" + value + "\"") + "}\n";
        };
    }

    private String numbers(Fingerprint fingerprint) {
        return Arrays.stream(fingerprint.items())
                .mapToObj(item -> signed ? Integer.toString(item) : Integer.toUnsignedString(item))
                .collect(Collectors.joining(","));
    }

    /** Rounds the exact binary value as C's printf does; Java's formatter rounds its shortest decimal form. */
    private static String twoPlaces(double value) {
        return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
    }
}
