package app.reprise.audio.decode;

import static app.reprise.testing.Raw.bytes;
import static app.reprise.testing.Raw.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.AudioExtensions;
import app.reprise.audio.io.Bytes;
import app.reprise.model.track.AudioProperties;
import app.reprise.testing.Decoded;
import app.reprise.testing.FlacFiles;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RareVariantsTest {

    private static final Song SONG = new Song(Music.song(1, 3));

    @TempDir
    Path folder;

    @Test
    void theOldKindOfVariableBlocksHasNoGaps() throws IOException {
        List<byte[]> frames = new ArrayList<>();
        int samples = 0;
        for (int i = 0; i < 30; samples += 576 << (i++ % 3)) {
            frames.add(FlacFiles.frame(samples, true, FlacFiles.tone(samples, 576 << (i % 3))));
        }

        assertSound(join(FlacFiles.header(576, 2304, samples, new byte[16]), Bytes.join(frames)), samples / 44_100.0);
        frames.remove(10);
        assertThat(read(join(FlacFiles.header(576, 2304, samples, new byte[16]), Bytes.join(frames)))
                        .damaged())
                .isTrue();
    }

    @Test
    void aRateThatChangesInAFlacIsNoLoss() throws IOException {
        assertSound(
                join(FlacFiles.header(1000, 1000, 0, new byte[16]), frames(0, 20, true), frames(20, 90, false)),
                20_000 / 44_100.0 + 70_000 / 48_000.0);
    }

    @Test
    void flacThatStartsAtAFrameOrInOneIsRead() throws IOException {
        byte[] frames = frames(500, 540, true);

        assertSound(frames, 40_000 / 44_100.0);
        assertSound(Arrays.copyOfRange(frames, 700, frames.length), 39_000 / 44_100.0);
    }

    @Test
    void vorbisInsideAWavIsRead() throws IOException {
        assertThat(read(wav("Og", SONG.as("ogg")))).isEqualTo(read(SONG.as("ogg")));
    }

    @Test
    void aVariantThatIsNotDecodedIsNotCalledDamaged() {
        Map.of(
                        "WavPack 3", wav("\1\0", join(bytes("wvpk"), Raw.junk(9000))),
                        "RIFX", Raw.overwrite(SONG.as("wav"), 3, bytes("X")),
                        "ADIF", join(bytes("ADIF"), Raw.junk(9000)),
                        "Musepack", join(bytes("\301\57\40\0"), Raw.junk(9000)))
                .forEach((name, content) ->
                        assertThatThrownBy(() -> read(content)).hasMessageContainingAll(name, "may be intact"));
    }

    @ParameterizedTest
    @CsvSource({"asf, wmav2", "3gp, aac", "avi, libmp3lame", "ogv, vorbis", "flv, libmp3lame", "voc, pcm_s16le"})
    void otherContainersAreOpened(String extension, String codec) throws IOException {
        assertThat(AudioExtensions.hasAudioName(Path.of("a." + extension))).isTrue();
        assertThat(read(SONG.as(extension, TestAudio.Options.DEFAULT.codec(codec)))
                        .seconds())
                .isCloseTo(3, within(0.1));
    }

    private static byte[] frames(int from, int to, boolean cdRate) {
        return Bytes.join(IntStream.range(from, to)
                .mapToObj(number -> FlacFiles.frame(number, cdRate, FlacFiles.tone(1000 * number, 1000)))
                .toList());
    }

    private static byte[] wav(String format, byte[] data) {
        return Raw.riffChunk(
                "RIFF",
                bytes("WAVE"),
                Raw.riffChunk(
                        "fmt ",
                        bytes(format + "\2\0"),
                        Raw.littleEndian(44_100),
                        Raw.littleEndian(176_400),
                        bytes("\4\0\20\0")),
                Raw.riffChunk("data", data));
    }

    private void assertSound(byte[] content, double seconds) throws IOException {
        AudioProperties audio = read(content);
        assertThat(audio.damaged()).isFalse();
        assertThat(audio.seconds()).isCloseTo(seconds, within(1e-6));
    }

    private AudioProperties read(byte[] content) throws IOException {
        return Decoded.of(Files.write(folder.resolve("file"), content)).properties();
    }
}
