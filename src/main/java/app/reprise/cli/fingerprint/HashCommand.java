package app.reprise.cli.fingerprint;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.cli.common.AudioArgument;
import app.reprise.cli.common.Subcommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hash",
        description = "Prints a checksum of the decoded audio, as FFmpeg's hash, md5 and crc muxers do.")
public final class HashCommand extends Subcommand {

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Audio files, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--algorithm", paramLabel = "NAME", description = "sha256 (the default), md5 or crc.")
    private Checksum checksum = Checksum.SHA256;

    @Option(names = "--names", description = "Puts each file's name after its checksum.")
    private boolean names;

    @Override
    public Integer call() {
        int status = 0;
        for (Path file : files) {
            AudioArgument audio = new AudioArgument(file);
            try (AudioReader reader = audio.open(InputFormat.DETECT, PcmFormat.shorts(0, 0))) {
                out().println(checksum.of(reader) + (names ? "  " + audio.name() : ""));
                if (reader.properties().damaged()) {
                    warn(audio, "it is damaged; the checksum covers what could be decoded");
                }
            } catch (AudioException e) {
                warn(audio, e.getMessage());
                status = 1;
            }
        }
        return status;
    }

    private void warn(AudioArgument audio, @Nullable String cause) {
        err().println("reprise: " + audio.name() + ": " + cause);
    }
}
