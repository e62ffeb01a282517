package app.reprise.match.fullband;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.track.AudioProperties;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecNoiseTest {
    static AudioProperties stereo(String codec, int kilobits) {
        boolean lossless = codec.equals("flac");
        return new AudioProperties(codec, lossless, 44_100, 2, lossless ? 16 : 0, 200, 1000 * kilobits, false, false);
    }

    @ParameterizedTest
    @CsvSource({
        "mp3, 128, -7.5",
        "mp3, 160, -10.25",
        "mp3, 320, -21",
        "mp3, 640, -21",
        "mp3, 8, 2",
        "opus, 64, -2.5",
        "flac, 900, -42",
        "cook, 160, -3"
    })
    void theLimitFollowsCodecAndBitrate(String codec, int kilobits, double decibels) {
        assertThat(CodecNoise.limitDb(stereo(codec, kilobits))).isCloseTo(decibels, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "aac", "opus", "vorbis", "ac3", "wmav2", "adpcm_ms"})
    void moreBitsNeverExplainMore(String codec) {
        assertThat(IntStream.rangeClosed(8, 600).mapToObj(kilobits -> CodecNoise.limitDb(stereo(codec, kilobits))))
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void twoEncodingsExplainALittleMoreThanTheRougher() {
        assertThat(CodecNoise.limitDb(stereo("mp3", 128), stereo("mp3", 128))).isCloseTo(-5.7, within(0.1));
        assertThat(CodecNoise.limitDb(stereo("flac", 900), stereo("mp3", 128))).isCloseTo(-7.5, within(0.01));
    }
}
