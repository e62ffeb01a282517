package app.reprise.cli.fingerprint;

import app.reprise.audio.InputFormat;
import app.reprise.cli.common.AudioArgument;
import app.reprise.cli.fingerprint.Chunker.Cut;
import app.reprise.fingerprint.Algorithm;
import app.reprise.fingerprint.Chromaprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fingerprint",
        description = "Prints Chromaprint fingerprints, with fpcalc's flags and output.",
        sortOptions = false,
        abbreviateSynopsis = true,
        modelTransformer = FpcalcConventions.class,
        versionProvider = FpcalcConventions.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Done.",
            "2:Wrong usage, or a file gave no fingerprint.",
            "3:Reading failed after a fingerprint was printed."
        })
public final class FingerprintCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Audio files, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-length", "-t"},
            paramLabel = "SECS",
            description = "Reads only this much: 120 by default, 0 for all.")
    private double length = 120;

    @Option(
            names = {"-algorithm", "-a"},
            paramLabel = "NUM",
            description = "1 to 5; 2 by default.")
    private int algorithmNumber = 2;

    @Option(
            names = "--silence-threshold",
            paramLabel = "LEVEL",
            description = "For algorithm 4: 0 to 32767; 50 by default.")
    private @Nullable Integer silenceThreshold;

    @Option(
            names = "-chunk",
            paramLabel = "SECS",
            description = "Prints a fingerprint for each stretch of this length.")
    private double chunkSeconds;

    @Option(names = "-overlap", description = "Overlaps the chunks, so that no sound is lost at their edges.")
    private boolean overlap;

    @Option(
            names = {"-format", "-f"},
            paramLabel = "NAME",
            description = "FFmpeg's name of the input's format, such as s16le.")
    private String format = "";

    @Option(
            names = {"-rate", "-r"},
            paramLabel = "NUM",
            description = "The sample rate of raw input.")
    private int rate;

    @Option(
            names = {"-channels", "-c"},
            paramLabel = "NUM",
            description = "The channels of raw input.")
    private @Nullable Integer channels;

    @Option(names = "-ignore-errors", description = "Goes on after a file that could be read only in part.")
    private boolean ignoreErrors;

    @Mixin
    private FingerprintOutput output = new FingerprintOutput();

    @Option(
            names = {"-version", "-v"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Option(
            names = {"-h", "-help", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Override
    public Integer call() {
        require(length >= 0 && chunkSeconds >= 0 && rate >= 0, "-length, -chunk and -rate cannot be negative.");
        require(channels == null || channels > 0, "-channels must be at least 1.");
        Algorithm algorithm = Arrays.stream(Algorithm.values())
                .filter(known -> known.id() + 1 == algorithmNumber)
                .findFirst()
                .orElseThrow(() -> new ParameterException(spec.commandLine(), "-algorithm must be from 1 to 5."));
        FingerprintRun run = new FingerprintRun(
                new InputFormat(format, rate, Objects.requireNonNullElse(channels, 0)),
                length,
                chromaprint(algorithm),
                new Cut(chunkSeconds, overlap && chunkSeconds > 0 ? algorithm.delaySeconds() : 0, output.timestamps),
                output,
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
        for (Path file : files) {
            int status = run.fingerprint(new AudioArgument(file));
            if (status != 0 && !(status == FingerprintRun.READ_IN_PART && ignoreErrors)) {
                return status;
            }
        }
        return 0;
    }

    private Chromaprint chromaprint(Algorithm algorithm) {
        if (silenceThreshold == null) {
            return new Chromaprint(algorithm);
        }
        require(algorithm == Algorithm.TEST4, "--silence-threshold needs -algorithm 4.");
        require(
                silenceThreshold >= 0 && silenceThreshold <= Short.MAX_VALUE,
                "--silence-threshold must be from 0 to 32767.");
        return new Chromaprint(algorithm, silenceThreshold);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }
}
