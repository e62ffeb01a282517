package app.reprise.scan.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.audio.decode.PcmFormat;
import app.reprise.match.Recording;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleCacheTest {
    private static final Song SONG = new Song(Music.song(1, 8));

    @TempDir
    Path folder;

    private static final PcmFormat LOW = PcmFormat.floats(Recording.SAMPLE_RATE, Recording.CHANNELS);
    private static final PcmFormat FULL = PcmFormat.floats(Music.RATE, 2);

    private BufferPool buffers = new BufferPool(20_000_000);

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
                .close();
        assertReadsLikeItsFile(SONG.as("wav"));
    }

    @Test
    void aDamagedFileIsNotReadFromIt() throws IOException {
        byte[] flac = SONG.as("flac");
        Path file = Files.write(folder.resolve("song"), Raw.overwrite(flac, flac.length / 2, new byte[2000]));
        assertThat(cached(file).open(track(file), LOW)).isEmpty();
    }

    @Test
    void whatDoesNotFitIsLeftToTheDisk() throws IOException {
        buffers = new BufferPool(2_200_000);
        Path file = Files.write(folder.resolve("song"), SONG.as("wav"));
        SampleCache first = cached(file);

        assertThat(first.open(track(file), FULL)).isEmpty();
        assertThat(first.open(track(file), LOW)).isPresent();
        assertThat(cached(file).open(track(file), LOW)).isPresent();
        assertThat(cached(file).open(track(file), LOW)).isEmpty();
    }

    @Test
    void aReaderThatOutlivesItsCacheGetsNoOtherFilesSamples() throws IOException {
        Path file = Files.write(folder.resolve("song"), SONG.as("wav"));
        SampleCache cache = cached(file);
        Recording.Samples leftBehind = cache.open(track(file), LOW).orElseThrow();
        cache.close();

        assertThatThrownBy(() -> leftBehind.read(new float[2])).isInstanceOf(CancellationException.class);
    }

    private void assertReadsLikeItsFile(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("song"), content);
        SampleCache cache = cached(file);
        Track track = track(file);
        int rate = track.audio().sampleRate();
        for (PcmFormat format : List.of(LOW, PcmFormat.floats(rate, 2))) {
            float[] expected = Decoded.of(file, format).samples();
            float[] played = new float[expected.length + 2];
            try (Recording.Samples samples = cache.open(track, format).orElseThrow()) {
                assertThat(samples.read(played)).isEqualTo(expected.length);
                assertThat(Arrays.equals(Arrays.copyOf(played, expected.length), expected))
                        .isTrue();
                assertThat(samples.read(played)).isEqualTo(-1);
            }
        }
        DecodedFile plain = DecodedFile.of(file, null, null);
        DecodedFile inspected = DecodedFile.of(file, null, SampleCache.NONE);
        assertThat(inspected)
                .usingRecursiveComparison()
                .ignoringFields("inspection")
                .isEqualTo(plain);
        assertThat(plain.hash()).isEqualTo(ContentHash.of(file));
    }

    private SampleCache cached(Path file) throws IOException {
        SampleCache cache = new SampleCache(buffers);
        cache.inspect(file);
        return cache;
    }

    private static Track track(Path file) throws IOException {
        DecodedFile whole = DecodedFile.of(file, null, SampleCache.NONE);
        return new Track(
                file,
                FileStampReader.of(file),
                new Content(1, whole.hash(), whole.audio(), whole.tags(), whole.inspection()),
                false);
    }
}
