package app.reprise.audio.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.AudioExtensions;
import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.AudioProperties;
import app.reprise.support.system.OperatingSystem;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.OddNames;
import app.reprise.testing.Oddity;
import app.reprise.testing.OggFiles;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OrdinaryFilesTest {
    private static final int SECONDS = 3;
    private static final Song SONG = new Song(Music.song(2, SECONDS));
    private static final PcmFormat PLAIN = PcmFormat.floats(4000, 1);
    /** Encoders that do not record their delay start up to 55 ms off. */
    private static final int LONGEST_DELAY = 220;

    private static float[] clean;

    @TempDir
    static Path folder;

    @BeforeAll
    static void decodeTheCleanCopy() throws IOException {
        clean = Decoded.of(Files.write(folder.resolve("clean.wav"), SONG.as("wav")), PLAIN)
                .samples();
    }

    @ParameterizedTest
    @EnumSource
    void anOddFileSoundsLikeTheCleanOneAndIsNotDamaged(Oddity oddity) throws IOException {
        Decoded odd = Decoded.of(oddity.write(folder, SONG), PLAIN);

        assertThat(odd.properties().damaged()).isFalse();
        assertThat(odd.properties().hasVideo()).isEqualTo(oddity.name().startsWith("VIDEO"));
        assertThat(odd.properties().seconds()).isCloseTo(SECONDS, within(0.06));
        assertThat(leastError(odd.samples())).isLessThan(0.1);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_ALL,
            names = ".*(FLAC|WAVPACK|_WAV|LENGTHS|RF64|A_PIPE|DAYS)(?<!IN_WAV|NAMED_FLAC)")
    void anOddLosslessFileLosesNoSample(Oddity oddity) throws IOException {
        float[] samples = Decoded.of(oddity.write(folder, SONG)).samples();

        assertThat(samples.length).isEqualTo(2 * SECONDS * Music.RATE);
        assertThat(Decoded.error(samples, Decoded.interleave(SONG.samples()))).isLessThan(1e-7);
    }

    @ParameterizedTest
    @EnumSource(names = {"VORBIS_HEADERS_REPEATED", "VORBIS_HEADERS_REPEATED_LATER"})
    void repeatedVorbisHeadersChangeNoSample(Oddity oddity) throws IOException {
        Song song = new Song(Music.song(2, 5));
        Path plain = Files.write(folder.resolve("plain.ogg"), song.as("ogg"));

        assertThat(Decoded.of(oddity.write(folder, song)).samples())
                .isEqualTo(Decoded.of(plain).samples());
    }

    @ParameterizedTest
    @CsvSource({
        "wav,8000",
        "mp3,8000",
        "mp3,22050",
        "m4a,96000",
        "flac,11025",
        "flac,192000",
        "flac,384000",
        "wav,384000"
    })
    void anyRateIsConverted(String extension, int rate) throws IOException {
        Decoded decoded =
                Decoded.of(Files.write(folder.resolve("rate"), SONG.as(extension, Options.DEFAULT.rate(rate))), PLAIN);

        assertThat(decoded.properties().sampleRate()).isEqualTo(rate);
        assertThat(leastError(decoded.samples())).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"flac,1", "flac,3", "flac,4", "flac,5", "flac,6", "flac,7", "flac,8", "au,7", "aiff,8", "m4a,6", "wv,13"
    })
    void anyNumberOfChannelsIsMixed(String extension, int channels) throws IOException {
        float[] mix =
                Decoded.of(folder.resolve("clean.wav"), PcmFormat.floats(0, 1)).samples();
        float[][] copies = Collections.nCopies(channels, mix).toArray(float[][]::new);

        Decoded decoded = Decoded.of(TestAudio.write(folder.resolve("wide." + extension), copies, Music.RATE), PLAIN);

        assertThat(decoded.properties().channels()).isEqualTo(channels);
        assertThat(Decoded.error(decoded.samples(), clean)).isLessThan(0.01);
    }

    @Test
    void aSecondSoundTrackIsLeftUnreadButNoted() throws IOException {
        List<byte[]> first = OggFiles.pages(SONG.as("ogg"));
        List<byte[]> second = OggFiles.pages(
                new Song(Music.song(9, SECONDS)).as("ogg", Options.DEFAULT.setting("serial_offset", "9")));
        byte[][] inTurn = IntStream.range(0, first.size())
                .mapToObj(page -> Raw.join(first.get(page), second.get(page)))
                .toArray(byte[][]::new);

        Decoded decoded = Decoded.of(Files.write(folder.resolve("stems.ogg"), Raw.join(inTurn)), PLAIN);

        assertThat(Decoded.error(decoded.samples(), clean)).isLessThan(0.1);
        assertThat(decoded.properties())
                .returns(true, AudioProperties::hasVideo)
                .returns(false, AudioProperties::damaged);
    }

    static List<String> oddNames() {
        return OperatingSystem.isWindows() ? OddNames.ESCAPED_ON_WINDOWS : OddNames.ESCAPED;
    }

    @ParameterizedTest
    @MethodSource("oddNames")
    @EnabledOnOs({OS.LINUX, OS.WINDOWS})
    void aNameIsOnlyAName(String name) throws IOException {
        Path file = OddNames.write(
                folder,
                name + ".flac",
                SONG.as("flac", Options.DEFAULT.tag("title", "Title").cover(Raw.PNG)));

        try (AudioReader reader = AudioReader.open(file, PLAIN)) {
            assertThat(AudioExtensions.hasAudioName(file)).isTrue();
            assertThat(Decoded.of(reader).samples()).isEqualTo(clean);
            assertThat(TagReader.read(file, reader.containerTags()).title()).isEqualTo("Title");
            assertThat(TagReader.cover(file)).contains(Raw.PNG);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.MP3,true", "a.Flac,true", "a.webm,true", "a.mp3.txt,false", "mp3,false", "a.m3u,false", "/,false"})
    void theExtensionSaysWhatIsWorthOpening(String name, boolean audio) {
        assertThat(AudioExtensions.hasAudioName(Path.of(name))).isEqualTo(audio);
    }

    private static double leastError(float[] samples) {
        return IntStream.rangeClosed(-LONGEST_DELAY, LONGEST_DELAY)
                .mapToDouble(delay -> Decoded.error(from(samples, delay), from(clean, -delay)))
                .min()
                .orElseThrow();
    }

    private static float[] from(float[] samples, int start) {
        return Arrays.copyOfRange(samples, Math.max(0, start), samples.length);
    }
}
