package app.reprise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.fingerprint.Fingerprint;
import app.reprise.testing.Raw;
import app.reprise.testing.ReferenceAudio;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintCommandTest {
    /** What FFmpeg's chromaprint muxer wrote for the first 4 s of the raw audio. */
    private static final String MUXER_BASE64 = "AQAAC5uWKJ6SYaKOfgyeMUNzJLsahFKeB00SaUGfLOHRHHcAR4ixAACAAA";

    private static final String RAW_INPUT = "-format s16le -rate 11025 -channels 1 ";
    private static final byte[] RAW_AUDIO = ReferenceAudio.raw(11_025, 1, 12);

    @TempDir
    static Path folder;

    private static String wav;

    private final InputStream realIn = System.in;
    private final PrintStream realOut = System.out;

    @BeforeAll
    static void writeAudio() {
        wav = ReferenceAudio.write(folder.resolve("a.wav"), 12).toString();
    }

    @BeforeEach
    void pipeAudioIn() {
        System.setIn(new ByteArrayInputStream(RAW_AUDIO));
    }

    @AfterEach
    void restoreStreams() {
        System.setIn(realIn);
        System.setOut(realOut);
    }

    static Stream<Arguments> fpcalcCases() throws IOException {
        try (InputStream cases = FingerprintCommandTest.class.getResourceAsStream("fpcalc.txt")) {
            return Pattern.compile("(?m)^[$] ?")
                    .splitAsStream(new String(cases.readAllBytes(), UTF_8))
                    .skip(1)
                    .map(text -> Arguments.of((Object[]) text.split("\\R", 2)));
        }
    }

    @ParameterizedTest(name = "[{index}] {0}")
    @MethodSource("fpcalcCases")
    void printsWhatFpcalcPrints(String flags, String expected) {
        CommandRun run = fingerprint(flags, wav);
        assertThat(run.out()).isEqualToNormalizingNewlines(expected);
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void standardInputHasNoDuration() {
        assertThat(fingerprint(RAW_INPUT + "-length 4", "-").out().lines())
                .containsExactly("DURATION=0", "FINGERPRINT=" + MUXER_BASE64);
    }

    @Test
    void base64AloneIsWhatTheMuxerWrites() {
        assertThat(fingerprint(RAW_INPUT + "-t 4 --fp-format base64", "-").out())
                .isEqualTo(MUXER_BASE64);
    }

    @Test
    void theSilenceThresholdActsAsTheMuxersDoes() {
        assertThat(fingerprint(RAW_INPUT + "-t 4 -a 4 --silence-threshold 3000 --fp-format base64", "-")
                        .out())
                .isEqualTo("AwAABWoSKUqVJElgJWlyVNXEo3nwAAAQAw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "compressed"})
    void binaryFormsGoOutUntouched(String form) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes));
        assertThat(fingerprint(RAW_INPUT + "-t 4 --fp-format " + form, "-")).isEqualTo(new CommandRun(0, "", ""));
        Fingerprint expected = Fingerprint.fromBase64(MUXER_BASE64);
        assertThat(bytes.toByteArray()).isEqualTo(form.equals("raw") ? expected.toRaw() : expected.toCompressed());
    }

    @Test
    void timestampsAreTheTimeOfDay() {
        long before = Instant.now().getEpochSecond();
        Stream<Double> times = fingerprint("-ts -chunk 6", wav)
                .out()
                .lines()
                .filter(line -> line.startsWith("TIMESTAMP="))
                .map(line -> Double.valueOf(line.substring("TIMESTAMP=".length())));
        assertThat(times)
                .hasSize(2)
                .allMatch(time -> time >= before && time <= Instant.now().getEpochSecond() + 1);
    }

    @Test
    void theFirstFileThatFailsEndsTheRun() {
        CommandRun run =
                fingerprint("-plain", wav, wav, folder.resolve("gone.mp3").toString(), wav);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines()).hasSize(2);
        assertThat(run.err()).startsWith("ERROR: ").contains("gone.mp3");
    }

    @ParameterizedTest
    @CsvSource({"-plain, 3", "-plain -ignore-errors, 0"})
    void aStreamThatBreaksStillGivesItsFingerprint(String flags, int status) throws IOException {
        System.setIn(Raw.breakingAfter(RAW_AUDIO));
        CommandRun run = fingerprint(RAW_INPUT + flags, "-");
        assertThat(run.status()).isEqualTo(status);
        assertThat(Fingerprint.fromBase64(run.out().strip()).isEmpty()).isFalse();
        assertThat(run.err()).startsWith("ERROR: standard input: ");
    }

    @ParameterizedTest
    @CsvSource({
        "-length 1, Empty fingerprint",
        "-chunk 1, Empty fingerprint",
        "-length -1, negative",
        "-algorithm 6, from 1 to 5",
        "-channels 0, at least 1",
        "-format nothing, nothing",
        "-rawjson, -rawjson",
        "--silence-threshold 9, needs -algorithm 4",
        "-a 4 --silence-threshold 32768, from 0 to 32767"
    })
    void aRefusalSaysWhyAndExitsWith2(String flags, String cause) {
        CommandRun run = fingerprint(flags, wav);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theVersionStartsAsFpcalcsDoes() {
        assertThat(fingerprint("-version").out()).startsWith("fpcalc version 1.5.1 (Reprise ");
    }

    private static CommandRun fingerprint(String flags, String... files) {
        Stream<String> words = Pattern.compile(" ").splitAsStream("fingerprint " + flags);
        return CommandRun.reprise(Stream.concat(words, Stream.of(files)).toArray(String[]::new));
    }
}
