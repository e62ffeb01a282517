package app.reprise.quality.source;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.LossyCodec;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Recordings;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossySourceDetectorTest {
    private static final float[][] SONG = Music.song(3, 8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"mp3, 128000, MP3", "mp3, 320000, MP3", "m4a, 256000, AAC"})
    void theCodecShowsAfterTrimmingAndTurningDown(String extension, int bitrate, LossyCodec codec) throws IOException {
        Path lossy = TestAudio.write(
                folder.resolve("a." + extension),
                SONG,
                Music.RATE,
                TestAudio.Options.DEFAULT.bitrate(bitrate).setting("cutoff", "22000"));
        assertThat(detect(Edits.scaled(Edits.part(TestAudio.read(lossy, Music.RATE), 0.1234, 8), 0.6)))
                .contains(codec);
    }

    @Test
    void untouchedSoundShowsNone() throws IOException {
        float[] period = Edits.hiss(1, 0.3)[0];
        float[] loop = new float[8 * Music.RATE];
        for (int i = 0; i < loop.length; i++) {
            loop[i] = period[i % 1024];
        }
        for (float[][] sound :
                List.of(SONG, Edits.dull(SONG), Edits.silence(3), Edits.part(SONG, 0, 0.01), new float[][] {loop})) {
            assertThat(detect(sound)).isEmpty();
        }
    }

    private Optional<LossyCodec> detect(float[][] sound) throws IOException {
        return LossySourceDetector.detect(Recordings.of(folder.resolve("a.flac"), sound), Music.RATE)
                .proven();
    }
}
