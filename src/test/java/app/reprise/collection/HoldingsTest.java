package app.reprise.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.reprise.audio.edit.TagFile;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Tags;
import app.reprise.testing.Raw;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a copy holds, or has beside it, that Reprise does not understand. */
class HoldingsTest extends SongFolderFixture {
    @ParameterizedTest
    @CsvSource({"iXML, true", "wxyz, true", "JUNK, false"})
    void anUnknownChunkSparesItsFile(String id, boolean stays) throws IOException {
        song(1, "a.flac", "title", "Song", "FMPS_RATING", "1");
        Path wav = song(1, "b.wav");
        byte[] longer = Raw.join(Files.readAllBytes(wav), (id + "\4\0\0\0data").getBytes(ISO_8859_1));
        Files.write(
                wav,
                ByteBuffer.wrap(longer)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(4, longer.length - 8)
                        .array());

        ScanResult result = scan();

        assertThat(result.groups()).hasSize(1);
        assertThat(marked(result)).containsExactly(stays ? "a.flac" : "b.wav");
    }

    @Test
    void preEmphasisSparesAFileButALongValueOrARippersNoteDoesNot() throws IOException {
        song(1, "a.flac");
        song(1, "long.mp3", "ANALYSIS", "0,1;".repeat(100));
        song(1, "emphasis.mp3", "PRE_EMPHASIS", "1");
        song(1, "noted.mp3", "comment", "ripped by a friend", "REPLAYGAIN_TRACK_GAIN", "-6 dB");

        assertThat(spared(scan())).isEqualTo(Map.of("emphasis.mp3", Spared.Reason.UNKNOWN_DATA));
    }

    @ParameterizedTest
    @CsvSource({"mp3", "m4a", "flac", "ogg", "wav", "aiff", "wv", "wma"})
    void anOrdinaryFileHoldsNothingUnknown(String extension) throws IOException {
        assertThat(TagFile.read(song(1, "a." + extension, "title", "Song", "genre", "Pop", "track", "1/2"))
                        .unmapped())
                .isEmpty();
    }

    @Test
    void theOnlyTitleIsCarried() throws IOException {
        Path keep = song(1, "a.flac");
        Path copy = song(1, "b.mp3", "title", "Song");
        ScanResult result = scan();
        assertThat(result.groups().get(0).member(copy).handover().carries()).containsExactly("title");

        run(result, new Action.Move(realFolder().resolve("moved")));

        assertThat(copy).doesNotExist();
        assertThat(TagReader.read(keep, Tags.NONE).title()).isEqualTo("Song");
    }

    @Test
    void aRippersPlaceholderIsNoTitle() throws IOException {
        song(1, "a.flac", "title", "Track 01");
        song(1, "b.mp3", "title", "Song");
        song(1, "c.mp3", "artist", "Unknown Artist");

        run(scan(), new Action.Move(realFolder().resolve("moved")));

        assertThat(TagReader.read(root().resolve("a.flac"), Tags.NONE))
                .extracting(Tags::title, Tags::artist)
                .containsExactly("Song", "");
    }

    @ParameterizedTest
    @CsvSource({"b.srt, true", "b.en.srt, true", "b.mp3.asd, true", "b.jpg, false", "b.mp3.reapeaks, false"})
    void aFileOfItsNameSparesItUnlessItIsHarmless(String name, boolean stays) throws IOException {
        song(1, "a.flac");
        song(1, "b.mp3");
        file(name, "data");

        assertThat(marked(scan())).isEqualTo(stays ? List.of() : List.of("b.mp3"));
    }

    @Test
    void aShowKeepsItsTheme() throws IOException {
        song(1, "a.flac");
        song(1, "Show/theme.mp3");

        assertThat(spared(scan()).values()).containsExactly(Spared.Reason.FIXED_NAME);
    }

    @ParameterizedTest
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the attributes are those of Linux and macOS")
    @CsvSource({"baloo.rating, true", "xdg.origin.url, false"})
    void anAttributeSparesItsFileUnlessItIsHarmless(String name, boolean stays) throws IOException {
        song(1, "a.flac");
        Path copy = song(1, "b.mp3");
        assumeTrue(Files.getFileStore(copy).supportsFileAttributeView(UserDefinedFileAttributeView.class));
        Objects.requireNonNull(Files.getFileAttributeView(copy, UserDefinedFileAttributeView.class))
                .write(name, ISO_8859_1.encode("10"));

        assertThat(marked(scan())).isEqualTo(stays ? List.of() : List.of("b.mp3"));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Windows has no POSIX permissions")
    void aHardLinkChangesNoPermission() throws IOException {
        Files.setPosixFilePermissions(song(1, "a.flac"), PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(song(1, "b.flac"), PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(run(scan(), new Action.HardLink()).refused())
                .singleElement()
                .asString()
                .contains("permissions");
    }

    @Test
    void quodLibetsOneIsFiveStars() throws IOException {
        assertThat(TagFile.read(song(1, "a.flac", "rating:quodlibet@lists.sacredchao.net", "1.0"))
                        .values("RATING:QUODLIBET@LISTS.SACREDCHAO.NET"))
                .containsExactly("5");
    }

    @Test
    void theExplicitFlagIsNoRating() throws IOException {
        Path file = song(1, "a.m4a", "compilation", "1");
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace("cpil", "rtng"), ISO_8859_1);

        assertThat(Files.readString(file, ISO_8859_1)).contains("rtng");
        assertThat(TagFile.read(file).byKey()).containsKey("ITUNESADVISORY").doesNotContainKey("RATING");
    }

    @Test
    void anMp3WithOnlyMp3GainsTagGetsAnId3Tag() throws IOException {
        byte[] tagged = Files.readAllBytes(song(1, "a.mp3"));
        byte[] bare = Arrays.copyOfRange(tagged, 10 + (tagged[8] << 7 | tagged[9]), tagged.length);
        Path keep = file("a.mp3", bare);
        Files.write(keep, apeTagOf131Bytes(), StandardOpenOption.APPEND);
        assertThat(TagFile.read(keep).byKey()).containsOnlyKeys("MP3GAIN_MINMAX");
        song(1, "b.mp3", "title", "Song");
        ScanResult found = scan();
        engine.chooseKeeper(
                found.groups().get(0), found.groups().get(0).member(keep).track());

        run(scan(), new Action.Move(realFolder().resolve("moved")));

        assertThat(Files.readString(keep, ISO_8859_1)).startsWith("ID3").contains("MP3GAIN_MINMAX");
        assertThat(TagReader.read(keep, Tags.NONE).title()).isEqualTo("Song");
    }

    private static byte[] apeTagOf131Bytes() {
        byte[] item = (",\0\0\0\0\0\0\0MP3GAIN_MINMAX\0" + "0".repeat(44)).getBytes(ISO_8859_1);
        ByteBuffer tag = ByteBuffer.allocate(131).order(ByteOrder.LITTLE_ENDIAN);
        for (int flags : new int[] {0xa0000000, 0x80000000}) {
            tag.put("APETAGEX".getBytes(ISO_8859_1))
                    .putInt(2000)
                    .putInt(99)
                    .putInt(1)
                    .putInt(flags)
                    .putLong(0);
            tag.put(item, 0, Math.min(item.length, tag.remaining()));
        }
        return tag.array();
    }

    private Outcome run(ScanResult result, Action action) {
        Cleaner cleaner = new Cleaner(engine);
        return cleaner.run(cleaner.plan(result, Removal.marked(result, action), action, true), (done, total) -> {});
    }
}
