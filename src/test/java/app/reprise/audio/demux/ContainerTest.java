package app.reprise.audio.demux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_NONE;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLTP;

import app.reprise.audio.InputFormat;
import app.reprise.audio.io.FileByteSource;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainerTest {
    /** Only a decoder can tell a stream's format. */
    @Test
    void probingDecodesTheSoundAndNoPicture(@TempDir Path folder) throws IOException {
        Path file = TestAudio.write(
                folder.resolve("a.mp3"), Music.song(1, 2), Music.RATE, TestAudio.Options.DEFAULT.cover(Raw.PNG));
        try (FileByteSource bytes = FileByteSource.open(file);
                Container container = Container.open(bytes, new InputFormat("mp3", 0, 0))) {
            container.probeStreams();

            assertThat(container.streams())
                    .map(stream -> stream.codecpar().format())
                    .containsExactlyInAnyOrder(AV_SAMPLE_FMT_FLTP, AV_PIX_FMT_NONE);
        }
    }
}
