package app.reprise.cleanup;

import static app.reprise.testing.Raw.bytes;
import static app.reprise.testing.Raw.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.audio.edit.TagFile;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.Tags;
import app.reprise.support.system.HardLinks;
import app.reprise.testing.Decoded;
import app.reprise.testing.Music;
import app.reprise.testing.RareFormats;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarmlessRescueTest extends CollectionFixture {

    private static final Song SONG = new Song(Music.song(1, 1));

    @Test
    void everyChapterOfAnMp3Stays() throws IOException {
        byte[] one = Raw.textFrame(
                "CHAP",
                join(
                        Raw.bigEndian(0),
                        Raw.bigEndian(500),
                        Raw.bigEndian(-1),
                        Raw.bigEndian(-1),
                        Raw.textFrame("TIT2", bytes("One"))));
        byte[] two = Raw.textFrame(
                "CHAP",
                join(
                        Raw.bigEndian(500),
                        Raw.bigEndian(999),
                        Raw.bigEndian(-1),
                        Raw.bigEndian(-1),
                        Raw.textFrame("TIT2", bytes("Two"))));

        assertThat(rescued(join(Raw.id3(one, two, new byte[20]), bareMp3()))).containsSequence(join(one, two));
    }

    @Test
    void theMarkersAndTheLatin1TextOfAWavStay() throws IOException {
        byte[] chunks = join(
                Raw.riffChunk("LIST", bytes("adtl"), Raw.riffChunk("labl", bytes("\1\0\0\0Marker\0"))),
                Raw.riffChunk("LIST", bytes("INFO"), Raw.riffChunk("ICOP", bytes("© Köln\0"))));
        byte[] wav = SONG.as("wav");

        assertThat(rescued(Raw.riffChunk("RIFF", Arrays.copyOfRange(wav, 8, wav.length), chunks)))
                .containsSequence(chunks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"+faststart", "-faststart"})
    void everyValueAndBinaryAtomOfAnMp4Stays(String flags) throws IOException {
        byte[] atoms = join(
                Raw.atom(
                        "©gen",
                        Raw.atom("data", Raw.bigEndian(1), bytes("\0\0\0\0Jazz")),
                        Raw.atom("data", Raw.bigEndian(1), bytes("\0\0\0\0Funk"))),
                Raw.atom(
                        "----",
                        Raw.atom("mean", bytes("\0\0\0\0org")),
                        Raw.atom("name", bytes("\0\0\0\0blob")),
                        Raw.atom("data", new byte[8], Raw.junk(40))));
        byte[] m4a = SONG.as(
                "m4a",
                TestAudio.Options.DEFAULT.setting("movflags", flags).tag("copyright", "x".repeat(atoms.length - 24)));

        assertThat(rescued(Raw.overwrite(m4a, Raw.indexOf(m4a, "cprt") - 4, atoms)))
                .containsSequence(atoms);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ape", "mpc", "dsf"})
    void rareFormatsGetTheirTags(String extension) throws IOException {
        assertThat(rescued(RareFormats.song(extension)).length).isGreaterThan(RareFormats.song(extension).length);
    }

    @Test
    void anUnsynchronisedOrOldId3TagKeepsItsVersion() throws IOException {
        byte[] frame = bytes("TT2\0\0\5\0Mine");
        byte[] tag = join(Raw.overwrite(Raw.id3Header(frame.length + 1), 3, bytes("\2\0\200")), frame, new byte[1]);

        assertThat(rescued(join(tag, bareMp3()))).startsWith(bytes("ID3\2")).containsSequence(frame);
    }

    @Test
    void aCoverThatTakesFurtherOggPagesLeavesTheFileSound() throws IOException {
        Path keep = TestCollection.write(collection.music.resolve("keep.opus"), SONG.as("opus"));
        Path donor = TestCollection.write(
                collection.music.resolve("donor.mp3"),
                join(Raw.id3(Raw.coverFrame(join(Raw.PNG, Raw.junk(150_000)))), bareMp3()));

        assertThat(RescueInto.file(keep, donor, Files.createDirectory(collection.home.resolve("work"))))
                .isEqualTo("rescued");
        assertThat(TagReader.cover(keep)).hasValue(join(Raw.PNG, Raw.junk(150_000)));
        assertThat(Decoded.of(keep).properties().damaged()).isFalse();
    }

    @Test
    void aBrokenTagOrAHardLinkIsRefusedUntouched() throws IOException {
        byte[] broken = join(Raw.id3(Raw.textFrame("TIT2", bytes("Mine")), Raw.junk(30)), bareMp3());
        Path keep = TestCollection.write(collection.music.resolve("broken.mp3"), broken);
        Path linked = TestCollection.write(collection.music.resolve("linked.mp3"), bareMp3());
        Files.createLink(collection.home.resolve("seeded.mp3"), linked);

        assertThat(rescueInto(keep)).startsWith("refused").contains("cannot safely be written");
        assertThat(rescueInto(linked)).startsWith("refused").contains("hard link");
        assertThat(keep).hasBinaryContent(broken);
        assertThat(HardLinks.count(linked)).isEqualTo(2);
    }

    @Test
    void aFileThatHasLostAChunkIsNoticed() throws IOException {
        byte[] wav = SONG.as("wav");
        Path whole = TestCollection.write(
                collection.music.resolve("whole"),
                Raw.riffChunk("RIFF", Arrays.copyOfRange(wav, 8, wav.length), Raw.riffChunk("iXML", bytes("xy"))));
        try (TagFile file = TagFile.open(whole);
                FileByteSource poorer =
                        FileByteSource.open(TestCollection.write(collection.music.resolve("poorer"), wav))) {
            assertThatThrownBy(() -> file.requireWholeIn(poorer)).hasMessageContaining("iXML");
        }
    }

    private byte[] rescued(byte[] content) throws IOException {
        Path keep = TestCollection.write(collection.music.resolve("kept"), content);
        assertThat(rescueInto(keep)).isEqualTo("rescued");
        assertThat(TestAudio.tags(keep)).extracting(Tags::album, Tags::hasCover).containsExactly("Debut", true);
        return Files.readAllBytes(keep);
    }

    private String rescueInto(Path keep) throws IOException {
        return RescueInto.file(
                keep,
                collection.untaggedKeeper("wav").copy().path(),
                Files.createTempDirectory(collection.home, "work"));
    }

    private static byte[] bareMp3() {
        return SONG.as("mp3", TestAudio.Options.DEFAULT.setting("id3v2_version", "0"));
    }
}
