package app.reprise.cli;

import static app.reprise.cli.CommandRun.reprise;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.ReferenceAudio;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checksums are those that FFmpeg 5.1 gave for the same samples. */
class HashCommandTest {
    private static final String SHA256 = "SHA256=43fed4a0009955913083d26d9d90ba0b89bbc0df5617fd04390cd646c505c72c";

    @TempDir
    static Path folder;

    private static String wav;

    @BeforeAll
    static void writeAudio() {
        wav = ReferenceAudio.write(folder.resolve("a.wav"), 12).toString();
    }

    @ParameterizedTest
    @CsvSource({"sha256, " + SHA256, "md5, MD5=ae43cc2eb28bf29bd06db749b88795cf", "CRC, CRC=0x209c2c35"})
    void equalsFfmpegsMuxer(String algorithm, String line) {
        assertThat(reprise("hash", "--algorithm", algorithm, wav))
                .isEqualTo(new CommandRun(0, line + System.lineSeparator(), ""));
    }

    @Test
    void aLosslessCopyHasTheSameChecksum() {
        String flac = ReferenceAudio.write(folder.resolve("a.flac"), 12).toString();
        assertThat(reprise("hash", "--names", wav, flac).out().lines())
                .containsExactly(SHA256 + "  " + wav, SHA256 + "  " + flac);
    }

    @Test
    void anUnreadableFileIsNamedAndTheRestAreDone() {
        CommandRun run = reprise("hash", folder.resolve("gone.mp3").toString(), wav);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines()).containsExactly(SHA256);
        assertThat(run.err()).contains("gone.mp3: ");
    }

    @Test
    void anUnknownAlgorithmIsWrongUsage() {
        assertThat(reprise("hash", "--algorithm", "sha3", wav).status()).isEqualTo(2);
    }
}
