package app.reprise.model.result;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupTest {
    @ParameterizedTest
    @CsvSource({"0,0,0,2", "7,7,0,1", "7,7,7,0", "0,7,7,1", "7,8,9,2"})
    void sharedBlocksCountOnceAndOnlyIfAllTheirFilesGo(long kept, long first, long second, int freed) {
        Content content = new Content(
                1,
                new ContentHash("a"),
                new AudioProperties("mp3", false, 44100, 2, 0, 1, 128_000, false, false),
                Tags.NONE,
                null);
        long[] blocks = {kept, first, second};
        List<GroupMember> members = IntStream.range(0, 3)
                .mapToObj(i -> GroupMember.keeper(
                                new Track(Path.of(i + ".mp3"), new FileStamp(1, 0, 0, ""), content, false))
                        .inBlocks(blocks[i]))
                .toList();
        assertThat(new Group(members, KeepReason.EQUAL).reclaimableBytes()).isEqualTo(freed);
    }
}
