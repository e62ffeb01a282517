package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.Unmapped;
import app.reprise.testing.Raw;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtrasTest extends SongFolderFixture {
    @ParameterizedTest
    @CsvSource({"ogg, SERATO_MARKERS_V2, YXBw, DJ_CUES", "ogg, LOOPSTART, 4410, LOOP_POINTS"})
    void aTagThatOnlyTheCopyHasSparesIt(String extension, String key, String value, Spared.Reason reason)
            throws IOException {
        song(1, "song.flac");
        song(1, "copy." + extension, key, value);
        assertThat(spared(scan()).values()).containsExactly(reason);
    }

    @Test
    void theSameRatingInAnotherFormIsNoLoss() throws IOException {
        song(1, "song.flac", "RATING", "80");
        byte[] mp3 = Files.readAllBytes(song(1, "copy.mp3"));
        file("copy.mp3", Raw.join(Raw.id3(popularity(196)), mp3));
        file("five stars.mp3", Raw.join(Raw.id3(popularity(255)), mp3));
        ScanResult result = scan();
        assertThat(marked(result)).containsExactly("copy.mp3");
        assertThat(spared(result)).isEqualTo(Map.of("five stars.mp3", Spared.Reason.RATING));
    }

    @ParameterizedTest
    @CsvSource({"FMPS_PLAYCOUNT, 12", "LOOPSTART, 100"})
    void ofEqualCopiesThePlayedOrLoopedOneIsKept(String key, String value) throws IOException {
        song(1, "a.flac");
        song(1, "far/down/b.flac", key, value);
        assertThat(marked(scan())).containsExactly("a.flac");
    }

    @ParameterizedTest
    @CsvSource({"'cue ', 0, MARKERS", "smpl, 28, LOOP_POINTS"})
    void aWavChunkCountsUnlessItIsEmpty(String chunk, int countAt, Spared.Reason kind) throws IOException {
        byte[] wav = Files.readAllBytes(song(1, "plain.wav"));
        byte[] empty = Raw.join(Raw.bytes(chunk), Raw.littleEndian(60), new byte[60]);
        assertThat(TagFile.read(file("empty.wav", Raw.join(wav, empty))).unmapped())
                .isEmpty();
        assertThat(TagFile.read(file("set.wav", Raw.join(wav, Raw.overwrite(empty, 8 + countAt, Raw.littleEndian(1)))))
                        .unmapped())
                .extracting(Unmapped::kind)
                .containsExactly(kind);
    }

    @Test
    void chaptersSpareACopy() throws IOException {
        song(1, "song.flac");
        song(1, "book.ogg", "CHAPTER001", "00:00:00.000", "CHAPTER002", "00:00:04.000");
        assertThat(spared(scan()).values()).containsExactly(Spared.Reason.CHAPTERS);
    }

    private static byte[] popularity(int rating) {
        byte[] body = Raw.join(Raw.bytes("player\0"), new byte[] {(byte) rating, 0, 0, 0, 1});
        return Raw.join(Raw.bytes("POPM"), Raw.bigEndian(body.length), new byte[2], body);
    }
}
