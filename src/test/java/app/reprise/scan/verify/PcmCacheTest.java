package app.reprise.scan.verify;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.match.Recording;
import app.reprise.quality.measure.Inspector;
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

class PcmCacheTest {
    private static final Song SONG = new Song(Music.song(1, 8));

    @TempDir
    Path folder;

    private final BufferPool buffers = new BufferPool();

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "m4a", "opus"})
    void itGivesTheVerySamplesThatASecondDecodingWouldGive(String extension) throws IOException {
        assertReadsLikeItsFile(SONG.as(extension));
    }

    @Test
    void itFollowsAFileWhoseRateChanges() throws IOException {
        assertReadsLikeItsFile(Raw.join(SONG.as("mp3"), SONG.as("mp3", TestAudio.Options.DEFAULT.rate(32_000))));
    }

    @Test
    void nothingOfAReleasedCacheShowsInTheNext() throws IOException {
        cached(Files.write(folder.resolve("longer"), new Song(Music.song(2, 12)).as("wav")))
                .release();
        assertReadsLikeItsFile(SONG.as("wav"));
    }

    @Test
    void aDamagedFileIsNotReadFromIt() throws IOException {
        byte[] flac = SONG.as("flac");
        Path file = Files.write(folder.resolve("song"), Raw.overwrite(flac, flac.length / 2, new byte[2000]));
        assertThat(cached(file).isComplete()).isFalse();
    }

    private void assertReadsLikeItsFile(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("song"), content);
        float[] expected = Decoded.of(file, PcmCache.FORMAT).samples();
        float[] played = new float[expected.length + 2];
        PcmCache cache = cached(file);
        assertThat(cache.isComplete()).isTrue();
        try (Recording.Samples samples = cache.open()) {
            assertThat(samples.read(played)).isEqualTo(expected.length);
            assertThat(Arrays.copyOf(played, expected.length)).isEqualTo(expected);
            assertThat(samples.read(played)).isEqualTo(-1);
        }
    }

    private PcmCache cached(Path file) throws IOException {
        PcmCache cache = new PcmCache(buffers);
        try (AudioReader reader = AudioReader.open(file, PcmFormat.EXACT)) {
            cache.attachTo(reader);
            Inspector.inspect(reader);
            cache.finish(reader);
        }
        return cache;
    }
}
