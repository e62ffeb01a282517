package app.reprise.audio.decode;

import static app.reprise.testing.Raw.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.Tags;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenFilesTest {
    private static final Song SONG = new Song(Music.song(3, 1));

    @TempDir
    Path folder;

    static Stream<Arguments> brokenFiles() {
        byte[] mp4 = SONG.as("m4a");
        Options encrypted = Options.DEFAULT
                .setting("encryption_scheme", "cenc-aes-ctr")
                .setting("encryption_key", "ab".repeat(16))
                .setting("encryption_kid", "cd".repeat(16));
        return Stream.of(
                arguments("the file is empty", new byte[0]),
                arguments("a web page", bytes("\n<!DOCTYPE html><html><title>404</title></html>")),
                arguments("text, not audio", bytes("{\"error\": \"link expired\"}")),
                arguments("a picture", PNG),
                arguments("an archive", join(bytes("PK\3\4"), new byte[40], SONG.as("mp3"))),
                arguments("did not finish", new byte[100_000]),
                arguments("not audio in a known format", junk(100_000)),
                arguments("tags but no sound", id3(textFrame("TIT2", bytes("Title")))),
                arguments("holds no sound", Arrays.copyOf(SONG.as("wav"), 44)),
                arguments("MP4 index is missing", Arrays.copyOf(mp4, mp4.length / 2)),
                arguments("header is damaged", Arrays.copyOf(SONG.as("flac"), 20)),
                arguments("header is damaged", Arrays.copyOf(SONG.as("ogg"), 200)),
                arguments("codec is not supported", overwrite(SONG.as("wav"), 20, bytes("\64\22"))),
                arguments("sample rate of 7 Hz", overwrite(SONG.as("wav"), 24, littleEndian(7))),
                arguments(
                        "no sound track",
                        overwrite(SONG.as("mkv"), indexOf(SONG.as("mkv"), "\203\201\2") + 2, bytes("\21"))),
                arguments("copy-protected", overwrite(mp4, indexOf(mp4, "mp4a"), bytes("drms"))),
                arguments("copy-protected", SONG.as("m4a", encrypted)),
                arguments("copy-protected", protectedWma()),
                arguments("copy-protected", join(bytes("\0\1\0\0W\220u6"), junk(5000))));
    }

    /** Adds an Extended Content Encryption object to the header. */
    private static byte[] protectedWma() {
        byte[] object =
                join(HexFormat.of().parseHex("14e68a292226174cb935dae07ee9289c"), littleEndian(28), new byte[8]);
        ByteBuffer wma = ByteBuffer.wrap(SONG.as("wma")).order(ByteOrder.LITTLE_ENDIAN);
        wma.putLong(16, wma.getLong(16) + object.length).putInt(24, wma.getInt(24) + 1);
        return join(Arrays.copyOf(wma.array(), 30), object, Arrays.copyOfRange(wma.array(), 30, wma.limit()));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("brokenFiles")
    void theCauseIsNamed(String cause, byte[] content) throws IOException {
        assertRefused(Files.write(folder.resolve("broken.mp3"), content), cause, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ffconcat version 1.0\nfile 'PATH'\n",
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:1,\nPATH\n#EXT-X-ENDLIST\n",
                "[playlist]\nFile1=PATH\n"
            })
    void aPlaylistIsNeverFollowed(String script) throws IOException {
        Path real = Files.write(folder.resolve("real.mp3"), SONG.as("mp3"));
        Path list = Files.writeString(folder.resolve("list.mp3"), script.replace("PATH", real.toString()));

        assertRefused(list, "a playlist", true);
        try (InputStream stream = Files.newInputStream(list)) {
            assertThatThrownBy(() -> AudioReader.open(stream, PcmFormat.EXACT))
                    .hasMessage("not audio in a known format");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"concat", "hls", "nonsense"})
    void onlyAllowedFormatsCanBeNamed(String name) throws IOException {
        Path file = Files.write(folder.resolve("real.mp3"), SONG.as("mp3"));

        assertThatThrownBy(() -> AudioReader.open(file, new InputFormat(name, 0, 0), PcmFormat.EXACT))
                .hasMessage("unknown audio format: " + name);
    }

    /** With no writer, opening the pipe would block for ever. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no pipes or devices in its folders")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void pipesAndDevicesAreNeverOpened() throws Exception {
        Path pipe = folder.resolve("pipe.mp3");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        assertRefused(pipe, "a pipe or a device", true);
        assertRefused(Path.of("/dev/zero"), "a pipe or a device", true);
    }

    @Test
    void aMissingFileMayComeBack() {
        assertRefused(folder.resolve("gone.mp3"), "no such file", false);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
    void permissionMayBeGranted() throws IOException {
        AudioException refusal = new AudioException(new AccessDeniedException("/music/a.mp3"));
        assertThat(refusal).hasMessage("permission denied");
        assertThat(refusal.isLasting()).isFalse();

        // Root may read anything, so there the refusal above has to do.
        Path file = Files.setPosixFilePermissions(Files.write(folder.resolve("locked.mp3"), SONG.as("mp3")), Set.of());
        if (!Files.isReadable(file)) {
            assertRefused(file, "permission denied", false);
        }
    }

    @Test
    void tagsPastTheLimitAreRefused() throws IOException {
        Path file = Files.write(folder.resolve("tags.mp3"), id3Header(65 << 20));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.seek(10 + (65 << 20));
            sparse.write(SONG.as("mp3"));
        }
        assertRefused(file, "limit of 64 MB", true);
        assertRefused(
                Files.write(file, SONG.as("m4a", Options.DEFAULT.cover(Arrays.copyOf(PNG, 65 << 20)))),
                "limit of 64 MB",
                true);
    }

    @Test
    void aFilePastTheLongestIsRefusedOnOpening() throws IOException {
        int length = 49 * 3600 * 1000;
        byte[] wav = TestAudio.encode("wav", new float[1][1000], 1000, Options.DEFAULT.codec("pcm_u8"));
        Path file = Files.write(folder.resolve("long.wav"), overwrite(wav, 40, littleEndian(length)));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(44 + length);
        }

        assertThatThrownBy(() -> AudioReader.open(file, PcmFormat.EXACT))
                .hasMessage("longer than the limit of 48 hours");
    }

    private static void assertRefused(Path file, String cause, boolean lasting) {
        assertThatThrownBy(() -> Decoded.of(file)).isInstanceOfSatisfying(AudioException.class, refusal -> {
            assertThat(refusal).hasMessageContaining(cause).hasMessageNotContaining(file.toString());
            assertThat(refusal.isLasting()).isEqualTo(lasting);
        });
        assertThat(TagReader.read(file, Tags.NONE).artist()).isEmpty();
    }
}
