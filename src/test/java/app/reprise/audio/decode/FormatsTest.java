package app.reprise.audio.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.track.AudioProperties;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.RareFormats;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static final float[][] SONG = Music.song(1, 2);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "flac,,flac",
        "wav,,pcm_s16le",
        "aiff,,pcm_s16be",
        "w64,,pcm_s16le",
        "caf,,pcm_s16le",
        "au,,pcm_s16be",
        "m4a,alac,alac",
        "wv,,wavpack",
        "tta,,tta",
        "mka,,flac",
        "oga,,flac"
    })
    void losslessFormatsGiveBackEverySample(String extension, String encoder, String codec) throws IOException {
        Decoded decoded = Decoded.of(write(extension, encoder));

        assertThat(decoded.samples()).hasSize(2 * SONG[0].length);
        assertThat(Decoded.error(decoded.samples(), Decoded.interleave(SONG))).isLessThan(1e-7);
        assertThat(decoded.properties())
                .isEqualTo(new AudioProperties(
                        codec,
                        true,
                        Music.RATE,
                        2,
                        16,
                        decoded.properties().seconds(),
                        decoded.properties().bitrate(),
                        false,
                        false));
        assertThat(decoded.properties().seconds()).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"mp3,mp3", "m4a,aac", "m4b,aac", "mp4,aac", "ogg,vorbis", "opus,opus", "webm,opus"})
    void gaplessFormatsStartAtTheFirstSample(String extension, String codec) throws IOException {
        Decoded decoded = Decoded.of(write(extension, null), PcmFormat.floats(Music.RATE, 2));

        assertThat(Decoded.error(decoded.samples(), Decoded.interleave(SONG))).isLessThan(0.05);
        assertThat(decoded.properties().codec()).isEqualTo(codec);
        assertThat(decoded.properties().seconds()).isCloseTo(2, within(0.025));
        assertThat(decoded.properties().damaged()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"aac,aac", "wma,wmav2", "mp2,mp2", "ac3,ac3", "eac3,eac3", "mkv,aac"})
    void otherLossyFormatsAreReadToTheEnd(String extension, String codec) throws IOException {
        AudioProperties properties = Decoded.of(write(extension, null)).properties();

        assertThat(properties)
                .isEqualTo(new AudioProperties(
                        codec, false, Music.RATE, 2, 0, properties.seconds(), properties.bitrate(), false, false));
        assertThat(properties.seconds()).isCloseTo(2, within(0.06));
        assertThat(properties.bitrate()).isCloseTo(128_000, within(15_000));
    }

    @ParameterizedTest
    @CsvSource({"ape,ape,true,16", "mpc,musepack8,false,0", "dsf,dsd_lsbf_planar,true,1"})
    void formatsThatFfmpegCannotWriteAreRead(String extension, String codec, boolean lossless, int bits)
            throws IOException {
        AudioProperties properties = Decoded.of(
                        Files.write(folder.resolve("song"), RareFormats.song(extension)), PcmFormat.floats(8000, 1))
                .properties();

        assertThat(properties)
                .returns(codec, AudioProperties::codec)
                .returns(lossless, AudioProperties::lossless)
                .returns(bits, AudioProperties::bitsPerSample)
                .returns(false, AudioProperties::damaged);
        assertThat(properties.seconds()).isCloseTo(RareFormats.SECONDS, within(0.05));
    }

    @Test
    void dtsInAWavIsNotTakenForNoise() throws IOException {
        byte[] dts = TestAudio.encode(
                "dts", SONG, Music.RATE, Options.DEFAULT.codec("dca").bitrate(1_411_200));
        byte[] wav = Raw.overwrite(
                TestAudio.encode("wav", SONG, Music.RATE, Options.DEFAULT), 44, Arrays.copyOf(dts, 300_000));

        assertThat(Decoded.of(Files.write(folder.resolve("song"), wav))
                        .properties()
                        .codec())
                .isEqualTo("dts");
    }

    private Path write(String extension, String encoder) {
        Options options = Options.DEFAULT.codec(encoder == null ? "" : encoder);
        return TestAudio.write(folder.resolve("song." + extension), SONG, Music.RATE, options);
    }
}
