package app.reprise.audio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.Tags;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagFileTest {
    private static final Song SONG = new Song(Music.song(1, 1));
    private static final byte[] MP3 = SONG.as("mp3", TestAudio.Options.DEFAULT.setting("id3v2_version", "0"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "users@musicbrainz.org, 51, 1, RATING:users@musicbrainz.org=0.2",
        "quodlibet@lists.sacredchao.net, 128, 2.5, RATING:quodlibet@lists.sacredchao.net=0.5",
        "Windows Media Player 9 Series, 64, 2, RATING=40",
        "no@email, 186, 3.5, FMPS_RATING=0.7"
    })
    void aRatingKeepsItsStarsAndItsRaterThereAndBack(String rater, int popularity, String stars, String comment)
            throws IOException {
        byte[] frame = frame("POPM", Raw.bytes(rater + "\0" + (char) popularity));
        Path mp3 = file(Raw.id3(frame), MP3);
        assertThat(TagFile.read(mp3).tags())
                .singleElement()
                .extracting(Tag::values)
                .isEqualTo(List.of(stars));

        byte[] flac = merged(file(SONG.as("flac")), mp3);
        assertThat(flac).containsSequence(Raw.bytes(comment));

        assertThat(merged(file(MP3), file(flac))).containsSequence(Raw.bytes(rater + "\0"));
    }

    @Test
    void anUnknownFrameIsCopiedToTheSameFormatAndKeepsItsCopyFromAnother() throws IOException {
        byte[] frame = frame("PRIV", Raw.bytes("somebody\0data"));
        Path copy = file(Raw.id3(frame, frame("COMM", Raw.bytes("\0deu\0Guten Tag"))), MP3);

        assertThat(merged(file(MP3), copy)).containsSequence(frame).containsSequence(Raw.bytes("deu\0Guten Tag"));
        assertThat(merge(file(SONG.as("flac")), copy).left())
                .containsExactly(Spared.Reason.UNKNOWN_DATA.with("PRIV-somebody"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "ogg", "m4a", "wav", "aiff", "wma", "tta"})
    void aZipBehindTheSoundIsListedButPaddingIsNot(String extension) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("diary.txt"));
            out.write(Raw.bytes("only here"));
        }

        assertThat(TagFile.read(file(SONG.as(extension), zip.toByteArray())).unmapped())
                .isNotEmpty();
        assertThat(TagFile.read(file(SONG.as(extension), new byte[3000])).unmapped())
                .isEmpty();
    }

    @Test
    void aReplacedTitleLeavesTheInfoChunkOfAWav() throws IOException {
        Path wav = file(
                SONG.as("wav", TestAudio.Options.DEFAULT.tag("title", "Track01").tag("artist", "Band")));

        Path after = file(merged(wav, file(Raw.id3(Raw.textFrame("TIT2", Raw.bytes("Low Tide"))), MP3)));

        assertThat(TestAudio.tags(after)).extracting(Tags::title, Tags::artist).containsExactly("Low Tide", "Band");
        assertThat(Files.readString(after, StandardCharsets.ISO_8859_1))
                .contains("IART")
                .doesNotContain("Track01");
    }

    @Test
    void framesThatADamagedOneHidesAreListed() throws IOException {
        byte[] tag = Raw.id3(Raw.bytes("\1junk"), Raw.textFrame("TCOM", Raw.bytes("Hidden")));

        assertThat(TagFile.read(file(tag, MP3)).unmapped())
                .extracting(Unmapped::name)
                .containsExactly("ID3");
    }

    private static byte[] frame(String id, byte[] body) {
        return Raw.join(Raw.bytes(id), Raw.bigEndian(body.length), new byte[2], body);
    }

    private static TagMerge merge(Path heir, Path copy) throws IOException {
        return TagMerge.of(TagFile.read(heir), TagFile.read(copy), new TagMerge.Terms(false, 0, null));
    }

    private static byte[] merged(Path heir, Path copy) throws IOException {
        try (TagFile file = TagFile.open(heir)) {
            return file.with(merge(heir, copy).result()).stream().readAllBytes();
        }
    }

    private Path file(byte[]... parts) throws IOException {
        return Files.write(Files.createTempFile(folder, "song", ""), Raw.join(parts));
    }
}
