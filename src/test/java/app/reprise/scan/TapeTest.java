package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.AudioReader;
import app.reprise.audio.PcmFormat;
import app.reprise.match.Recording;
import app.reprise.quality.Inspector;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TapeTest {
    private static final Song SONG = new Song(Music.song(1, 8));

    @TempDir
    Path folder;

    private final Reels reels = new Reels();

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "m4a", "opus"})
    void itPlaysTheVerySamplesThatASecondDecodingWouldGive(String extension) throws IOException {
        assertPlaysLikeItsFile(SONG.as(extension));
    }

    @Test
    void itFollowsAFileWhoseRateChanges() throws IOException {
        assertPlaysLikeItsFile(Raw.join(SONG.as("mp3"), SONG.as("mp3", TestAudio.Options.DEFAULT.rate(32_000))));
    }

    @Test
    void nothingOfAnErasedTapeIsHeardOnTheNext() throws IOException {
        taped(Files.write(folder.resolve("longer"), new Song(Music.song(2, 12)).as("wav")))
                .erase();
        assertPlaysLikeItsFile(SONG.as("wav"));
    }

    @Test
    void aDamagedFileIsNotPlayedFromIt() throws IOException {
        byte[] flac = SONG.as("flac");
        Path file = Files.write(folder.resolve("song"), Raw.overwrite(flac, flac.length / 2, new byte[2000]));
        assertThat(taped(file).isPlayable()).isFalse();
    }

    private void assertPlaysLikeItsFile(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("song"), content);
        float[] expected = Decoded.of(file, Tape.FORMAT).samples();
        float[] played = new float[expected.length + 2];
        Tape tape = taped(file);
        assertThat(tape.isPlayable()).isTrue();
        try (Recording.Samples samples = tape.play()) {
            assertThat(samples.read(played)).isEqualTo(expected.length);
            assertThat(Arrays.copyOf(played, expected.length)).isEqualTo(expected);
            assertThat(samples.read(played)).isEqualTo(-1);
        }
    }

    private Tape taped(Path file) throws IOException {
        Tape tape = new Tape(reels);
        try (AudioReader reader = AudioReader.open(file, PcmFormat.EXACT)) {
            tape.attachTo(reader);
            Inspector.inspect(reader);
            tape.finish(reader);
        }
        return tape;
    }
}
