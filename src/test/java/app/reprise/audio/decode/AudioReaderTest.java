package app.reprise.audio.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.model.track.AudioProperties;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioReaderTest {
    private static final Song SONG = new Song(Music.song(7, 1));

    @TempDir
    Path folder;

    @Test
    void exactSamplesKeepEveryBit() throws IOException {
        float[][] samples = {{0x1p-23f, -1, 1 - 0x1p-23f}};
        Path file = TestAudio.write(folder.resolve("deep.wav"), samples, 96_000, Options.DEFAULT.depth(24));
        double[] read = new double[4];

        try (AudioReader reader = AudioReader.open(file, PcmFormat.EXACT)) {
            assertThat(reader.read(read)).isEqualTo(3);
            assertThat(read).startsWith(0x1p-23, -1, 1 - 0x1p-23);
            assertThat(reader.properties().bitsPerSample()).isEqualTo(24);
        }
    }

    @Test
    void monoIsCopiedToBothChannels() throws IOException {
        Path file = TestAudio.write(folder.resolve("mono.wav"), new float[][] {{0.5f, -0.25f}}, 8000);

        assertThat(Decoded.of(file, PcmFormat.floats(0, 2)).samples()).containsExactly(0.5f, 0.5f, -0.25f, -0.25f);
    }

    @Test
    void theFirstChannelSurvivesChannelsThatCancel() throws IOException {
        Path file = TestAudio.write(folder.resolve("wide.wav"), new float[][] {{0.5f}, {-0.5f}}, 11_025);

        assertThat(firstShort(file, PcmFormat.CHROMAPRINT)).isZero();
        assertThat(firstShort(file, PcmFormat.CHROMAPRINT_FIRST_CHANNEL)).isEqualTo((short) 16_384);
    }

    /** The walk through frames replaces FFmpeg's demuxers, which a named format still goes through. */
    @ParameterizedTest
    @CsvSource({"mp3,mp3,44100", "mp3,mp3,22050", "mp3,mp3,8000", "mp2,mp3,48000", "aac,aac,44100", "ogg,ogg,44100"})
    void theSamplesAreThoseOfFfmpegsOwnDemuxer(String extension, String demuxer, int rate) throws IOException {
        Path file = Files.write(folder.resolve("song"), SONG.as(extension, Options.DEFAULT.rate(rate)));

        try (AudioReader named = AudioReader.open(file, new InputFormat(demuxer, 0, 0), PcmFormat.floats(0, 0))) {
            assertThat(Decoded.of(file).samples()).isEqualTo(Decoded.of(named).samples());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "wav", "opus"})
    void aStreamReadsLikeAFile(String extension) throws IOException {
        byte[] content = SONG.as(extension);

        try (AudioReader reader = AudioReader.open(new ByteArrayInputStream(content), PcmFormat.floats(0, 0))) {
            assertThat(Decoded.of(reader).samples())
                    .isEqualTo(Decoded.of(Files.write(folder.resolve("song"), content))
                            .samples());
        }
    }

    @Test
    void rawSamplesAreReadAsDescribed() throws IOException {
        InputStream raw = new ByteArrayInputStream(new byte[] {0, 64, 0, -64});

        try (AudioReader reader = AudioReader.open(raw, new InputFormat("s16le", 8000, 2), PcmFormat.floats(0, 0))) {
            assertThat(Decoded.of(reader).samples()).containsExactly(0.5f, -0.5f);
            assertThat(reader.properties())
                    .returns(8000, AudioProperties::sampleRate)
                    .returns(2, AudioProperties::channels);
        }
    }

    @Test
    void aReadErrorIsNotTakenForTheEnd() throws IOException {
        try (AudioReader reader = AudioReader.open(Raw.breakingAfter(SONG.as("mp3")), PcmFormat.floats(0, 0))) {
            assertThatThrownBy(() -> Decoded.of(reader))
                    .isInstanceOf(AudioException.class)
                    .hasMessage("stream closed");
        }
    }

    @Test
    void anInterruptCancels() throws IOException {
        try (AudioReader reader =
                AudioReader.open(Files.write(folder.resolve("song"), SONG.as("flac")), PcmFormat.floats(0, 0))) {
            Thread.currentThread().interrupt();

            assertThatThrownBy(() -> Decoded.of(reader)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void manyReadersAreOpenAtOnce() throws IOException {
        Path file = Files.write(folder.resolve("song"), SONG.as("flac"));
        List<AudioReader> readers = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            readers.add(AudioReader.open(file, PcmFormat.floats(0, 0)));
        }

        for (AudioReader reader : readers) {
            assertThat(Decoded.of(reader).properties().seconds()).isCloseTo(1, within(1e-9));
            reader.close();
            assertThatThrownBy(() -> reader.read(new float[2])).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void theDeclaredLengthIsTheHeaders() throws IOException {
        byte[] flac = SONG.as("flac");

        try (AudioReader reader = AudioReader.open(
                Files.write(folder.resolve("half"), Arrays.copyOf(flac, flac.length / 2)), PcmFormat.EXACT)) {
            assertThat(reader.declaredSeconds()).hasValue(1);
        }
    }

    @Test
    void theDeclaredLengthOfAnMp3IncludesItsPadding() throws IOException {
        try (AudioReader reader =
                AudioReader.open(Files.write(folder.resolve("song"), SONG.as("mp3")), PcmFormat.EXACT)) {
            assertThat(reader.declaredSeconds())
                    .as("40 frames of 1,152 samples")
                    .hasValue(1.044);
        }
    }

    @Test
    void aContainerWithNoListOfStreamsIsProbed() throws IOException {
        Path file = Files.write(folder.resolve("song"), SONG.as("flv", Options.DEFAULT.codec("aac")));

        try (AudioReader reader = AudioReader.open(file, PcmFormat.floats(0, 0))) {
            assertThat(reader.declaredSeconds().orElseThrow()).isCloseTo(1, within(0.1));
            assertThat(Decoded.of(reader).properties().seconds()).isCloseTo(1, within(0.1));
        }
    }

    private static short firstShort(Path file, PcmFormat format) throws IOException {
        try (AudioReader reader = AudioReader.open(file, format)) {
            short[] sample = new short[1];
            assertThat(reader.read(sample)).isOne();
            return sample[0];
        }
    }
}
