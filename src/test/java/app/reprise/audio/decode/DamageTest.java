package app.reprise.audio.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.track.AudioProperties;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final int SECONDS = 8;
    private static final Song SONG = new Song(Music.song(4, SECONDS));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "mp2", "aac", "flac", "ogg", "opus", "m4a", "wv", "tta", "ac3", "wma", "mka"})
    void aHoleInTheMiddleIsFlaggedAndReadPast(String extension) throws IOException {
        byte[] sound = SONG.as(extension);
        for (byte[] hole : List.of(new byte[sound.length / 25], Raw.junk(sound.length / 25))) {
            AudioProperties holed =
                    read(Raw.overwrite(sound, sound.length / 2, hole)).properties();

            assertThat(holed.damaged()).isTrue();
            assertThat(holed.seconds()).isCloseTo(SECONDS, within(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "opus", "m4a", "wv"})
    void whatFollowsAHoleStaysInTime(String extension) throws IOException {
        byte[] sound = SONG.as(extension);
        float[] whole = read(sound).samples();

        Path file = Files.write(folder.resolve("holed"), Raw.overwrite(sound, sound.length / 3, Raw.junk(3000)));
        float[] holed;
        try (AudioReader reader = AudioReader.open(file, PcmFormat.floats(0, 0))) {
            holed = Decoded.of(reader).samples();
            assertThat(reader.dropouts())
                    .isNotEmpty()
                    .allSatisfy(dropout -> assertThat(dropout.start()).isCloseTo(SECONDS / 3.0, within(1.0)));
        }

        assertThat(holed.length).isEqualTo(whole.length);
        assertThat(Decoded.error(lastQuarter(holed), lastQuarter(whole))).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "aac", "flac", "ogg"})
    void missingBytesAreFlagged(String extension) throws IOException {
        byte[] sound = SONG.as(extension);
        int cut = sound.length / 2;

        Decoded spliced =
                read(Raw.join(Arrays.copyOf(sound, cut), Arrays.copyOfRange(sound, cut + 5003, sound.length)));

        assertThat(spliced.properties().damaged()).isTrue();
    }

    @Test
    void oneWrongBitInFlacIsFlagged() throws IOException {
        byte[] flac = SONG.as("flac");
        flac[flac.length / 2] ^= 1;

        assertThat(read(flac).properties().damaged()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "mp3,true",
        "aac,false",
        "wav,false",
        "wma,true",
        "mka,false",
        "ogg,true",
        "flac,true",
        "wv,true",
        "tta,true"
    })
    void aCutOffFileReadsAsFarAsItGoes(String extension, boolean provablyCut) throws IOException {
        byte[] sound = SONG.as(extension);

        Decoded half = read(Arrays.copyOf(sound, sound.length / 2));

        assertThat(half.properties().seconds()).isCloseTo(SECONDS / 2.0, within(1.1));
        assertThat(Decoded.error(half.samples(), read(sound).samples())).isLessThan(0.01);
        assertThat(half.properties().damaged()).isEqualTo(provablyCut);
    }

    @Test
    void aLostFirstFrameOfALosslessFileIsFlagged() throws IOException {
        byte[] alac = SONG.as("m4a", TestAudio.Options.DEFAULT.codec("alac"));

        assertThat(read(Raw.overwrite(alac, Raw.indexOf(alac, "mdat") + 4, Raw.bigEndian(-1)))
                        .properties()
                        .damaged())
                .isTrue();
    }

    @Test
    void samplesThatAreNotNumbersBecomeSilence() throws IOException {
        float[][] samples = {{0.5f, Float.NaN, Float.POSITIVE_INFINITY, 1e30f, -2}};

        Decoded decoded = read(TestAudio.encode("wav", samples, 8000, TestAudio.Options.DEFAULT.codec("pcm_f32le")));

        assertThat(decoded.samples()).containsExactly(0.5f, 0, 0, 0, -2);
        assertThat(decoded.properties().damaged()).isTrue();
    }

    private Decoded read(byte[] content) throws IOException {
        return Decoded.of(Files.write(folder.resolve("file"), content));
    }

    private static float[] lastQuarter(float[] samples) {
        return Arrays.copyOfRange(samples, samples.length * 3 / 4, samples.length);
    }
}
