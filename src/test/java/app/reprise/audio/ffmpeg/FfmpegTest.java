package app.reprise.audio.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FfmpegTest {
    @Test
    void cancellingWhileTheLibrariesAreUnpackedSpoilsNothing(@TempDir Path folder) throws Exception {
        Path file = TestAudio.write(folder.resolve("song.flac"), Music.song(1, 1), Music.RATE);
        List<String> emptyCache = List.of("-Dorg.bytedeco.javacpp.cachedir=" + folder.resolve("cache"));

        Process child = ChildJvm.of(Impatient.class, emptyCache, file.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("cancelled, then flac");
    }

    static final class Impatient {
        private Impatient() {}

        public static void main(String[] args) throws IOException {
            byte[] content = Files.readAllBytes(Path.of(args[0]));
            Thread.currentThread().interrupt();
            try {
                AudioReader.open(new ByteArrayInputStream(content), PcmFormat.EXACT)
                        .close();
            } catch (CancellationException e) {
                System.out.print(Thread.interrupted() ? "cancelled" : "lost the interrupt");
            }
            System.out.print(
                    ", then " + Decoded.of(Path.of(args[0])).properties().codec());
        }
    }
}
