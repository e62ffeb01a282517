package app.reprise.audio.tags;

import static app.reprise.testing.Raw.bytes;
import static app.reprise.testing.Raw.join;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Tags;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherTagsTest {

    private static final Song SONG = new Song(Music.song(1, 1));

    @TempDir
    Path folder;

    @Test
    void anApeTagIsReadOnAnMp3AndComesBeforeId3v1() throws IOException {
        byte[] tags = join(
                Raw.apeText("Title", "A title that is longer than thirty letters"),
                Raw.lyrics3("la"),
                Raw.id3v1(bytes("A title that is")));

        assertThat(tagsOf(join(SONG.as("mp3"), tags)).title()).endsWith("thirty letters");
        assertThat(tagsOf(join(SONG.as("wv"), tags)).title()).endsWith("thirty letters");
    }

    @Test
    void id3InADffIsRead() throws IOException {
        byte[] properties = dffChunk(
                "PROP",
                bytes("SND "),
                dffChunk("FS  ", Raw.bigEndian(2_822_400)),
                dffChunk("CHNL", bytes("\0\1C   ")),
                dffChunk("CMPR", bytes("DSD \0\0")));
        byte[] dff = dffChunk(
                "FRM8",
                bytes("DSD "),
                dffChunk("FVER", bytes("\1\5\0\0")),
                properties,
                dffChunk("DSD ", Raw.junk(40_000)),
                dffChunk("ID3 ", Raw.id3(Raw.textFrame("TIT2", bytes("Direct")))));

        assertThat(tagsOf(dff).title()).isEqualTo("Direct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "ogg", "opus", "m4a", "wv", "mp3"})
    void everyArtistShows(String extension) throws IOException {
        Path plain = Files.write(folder.resolve("plain"), SONG.as(extension));
        Path tagged = folder.resolve("tagged");
        try (TagFile file = TagFile.open(plain)) {
            Files.copy(file.with(TagSet.of(List.of(Tag.of("ARTIST", "Ella", "AC/DC")))).stream(), tagged);
        }

        assertThat(TestAudio.tags(tagged).artist()).isEqualTo("Ella; AC/DC");
    }

    private static byte[] dffChunk(String id, byte[]... parts) {
        byte[] body = join(parts);
        return join(bytes(id), new byte[4], Raw.bigEndian(body.length), body, new byte[body.length % 2]);
    }

    private Tags tagsOf(byte[] content) throws IOException {
        return TestAudio.tags(Files.write(folder.resolve("file"), content));
    }
}
