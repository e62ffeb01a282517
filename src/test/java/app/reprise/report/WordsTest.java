package app.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.AudioProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0 B",
        "999, 999 B",
        "1000, 1.0 kB",
        "999999, 1.0 MB",
        "31000000, 31.0 MB",
        "5000000000000000, 5000.0 TB"
    })
    void sizes(long bytes, String words) {
        assertThat(Words.size(bytes)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"-0.7, 0:00", "59.6, 1:00", "241.2, 4:01", "3723, 1:02:03"})
    void durations(double seconds, String words) {
        assertThat(Words.duration(seconds)).isEqualTo(words);
    }

    @Test
    void formats() {
        assertThat(Words.format(new AudioProperties("pcm_s24le", true, 96000, 6, 24, 1, 0, false, false)))
                .isEqualTo("PCM 24-bit 96 kHz 6 channels");
        assertThat(Words.format(new AudioProperties("opus", false, 48000, 1, 0, 1, 63800, false, false)))
                .isEqualTo("Opus 64 kb/s mono");
        assertThat(Words.format(new AudioProperties("wmav2", false, 44100, 2, 0, 1, 128000, false, false)))
                .isEqualTo("WMA 128 kb/s");
    }

    @Test
    void controlCharactersAreSpelledOut() {
        assertThat(Words.printable("a\033[2J\n\u202E東京$1")).isEqualTo("a\\u001B[2J\\u000A\\u202E東京$1");
    }
}
