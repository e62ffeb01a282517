package app.reprise.audio.decode;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.Oddity;
import app.reprise.testing.RareFormats;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeekTest {
    private static final Song SONG = new Song(Music.song(5, 14));
    /** Far and near, forwards and backwards, and back again from the end. */
    private static final double[] PLACES = {9.3217, 4.01, 4.5, 0, 12.777, 0.013, 7, 13.9, 2.5};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "mp2", "flac", "wav", "aiff", "caf", "ogg", "oga", "wv", "tta", "mka"})
    void aSeekGivesTheSamplesOfAnUnbrokenRead(String extension) throws IOException {
        Path file = Files.write(folder.resolve("song"), SONG.as(extension));

        assertSeeks(file, PcmFormat.floats(0, 2), 1e-6);
        assertSeeks(file, PcmFormat.floats(16_000, 1), 1e-6);
    }

    /** These fill some bands with noise, or settle slowly, so the samples are close rather than equal. */
    @ParameterizedTest
    @ValueSource(strings = {"m4a", "aac", "opus", "webm", "mkv", "wma", "ac3"})
    void aSeekLandsOnTheSampleInCodecsWithNoise(String extension) throws IOException {
        assertSeeks(Files.write(folder.resolve("song"), SONG.as(extension)), PcmFormat.floats(11_025, 1), 3e-3);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "MP3_IN_WAV",
                "VBR_WITHOUT_HEADER",
                "VBR_HEADER_TOO_SHORT",
                "MP3_CHANGING_RATE",
                "CHAINED_VORBIS",
                "VORBIS_HEADERS_REPEATED_LATER",
                "JUNK_AROUND_FLAC",
                "WAV_WITH_ZERO_LENGTHS",
                "VIDEO_FIRST_IN_MKV"
            })
    void oddFilesSeekToo(Oddity oddity) throws IOException {
        assertSeeks(oddity.write(folder, SONG), PcmFormat.floats(11_025, 1), 0.03);
    }

    @ParameterizedTest
    @CsvSource({"wav,adpcm_ms", "webm,vorbis", "m4a,alac"})
    void otherCodecsSeekExactly(String extension, String codec) throws IOException {
        byte[] content = SONG.as(extension, Options.DEFAULT.codec(codec));

        assertSeeks(Files.write(folder.resolve("song"), content), PcmFormat.floats(0, 1), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ape", "mpc", "dsf"})
    void formatsThatFfmpegCannotWriteSeekExactly(String extension) throws IOException {
        assertSeeks(
                Files.write(folder.resolve("song"), RareFormats.song(extension)), PcmFormat.floats(11_025, 1), 1e-3);
    }

    @Test
    void aSeekPastAHoleKeepsTime() throws IOException {
        byte[] mp3 = SONG.as("mp3", Options.DEFAULT);

        assertSeeks(
                Files.write(folder.resolve("song"), Raw.overwrite(mp3, mp3.length * 2 / 5, new byte[4096])),
                PcmFormat.floats(0, 1),
                1e-6);
    }

    static void assertSeeks(Path file, PcmFormat format, double tolerance) throws IOException {
        Decoded whole = Decoded.of(file, format);
        try (AudioReader reader = AudioReader.open(file, format)) {
            float[] block = new float[reader.sampleRate() / 20 * reader.channels()];
            for (double place : PLACES) {
                double seconds = place * whole.properties().seconds() / 14;
                reader.seek(seconds);
                int from = (int) Math.round(seconds * reader.sampleRate()) * reader.channels();
                float[] expected = Arrays.copyOfRange(whole.samples(), from, from + block.length);

                assertThat(reader.read(block)).as("at %s s", seconds).isEqualTo(block.length);
                assertThat(Decoded.error(block, expected))
                        .as("at %s s", seconds)
                        .isLessThan(tolerance);

                if (place > 13) {
                    reader.seek(1000);
                    assertThat(reader.read(block)).isEqualTo(-1);
                }
            }
            assertThat(reader.properties().damaged())
                    .isEqualTo(whole.properties().damaged());
        }
    }
}
