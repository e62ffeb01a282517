package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.testing.Models;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannerTest extends CollectionFixture {
    @Test
    void aFileThatAnotherStepKeepsStays() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");

        Plan plan = collection.plan(
                new Action.Trash(),
                new Removal(removal.keep(), TestCollection.track(collection.write("mix.mp3", "mix")), true),
                removal);

        assertThat(plan.steps()).extracting(Plan.Step::removal).containsExactly(removal);
        assertThat(plan.refused().get(0).cause()).startsWith("it is kept in place of");
    }

    @Test
    void aGroupKeepsAFileEvenIfAllAreMarkedByHand() throws IOException {
        Removal pair = collection.pair("a.mp3", "a.flac");
        Track mix = TestCollection.track(collection.write("mix.mp3", "mix"));
        Group group = new Group(
                List.of(GroupMember.keeper(pair.keep()), Models.member(pair.copy(), MatchKind.SAME_RECORDING, 1, 0)),
                KeepReason.LOSSLESS);

        Plan plan = collection
                .cleaner()
                .plan(
                        collection.result(List.of(collection.music), List.of(group)),
                        List.of(new Removal(pair.copy(), mix, true), new Removal(pair.keep(), mix, true)),
                        new Action.Trash(),
                        false);

        assertThat(plan.refused())
                .extracting(RefusedRemoval::path, RefusedRemoval::cause)
                .containsExactly(tuple(pair.keep().path(), "it is the last file of its group"));
    }

    @Test
    void aMoveIntoTheScannedFolderIsWarnedOfAndOneToTheSamePlaceRefused() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");

        assertThat(collection
                        .plan(new Action.Move(collection.music.resolve("extra")), removal)
                        .warnings()
                        .get(0)
                        .text())
                .contains("later scans will leave it out");
        assertThat(collection
                        .plan(new Action.Move(collection.music), removal)
                        .refused()
                        .get(0)
                        .cause())
                .contains("where it is");
    }

    @Test
    void aPlaylistThatCannotBeRepairedIsLeftAloneWithTheCause() throws IOException {
        Path guarded = collection.write("safe/list.m3u", "../a.mp3\n");
        collection.protectedFolders.add(guarded.getParent());
        try (FileChannel huge = FileChannel.open(collection.write("huge.m3u", ""), StandardOpenOption.WRITE)) {
            huge.write(ByteBuffer.allocate(1), 64_000_000);
        }

        Plan plan = collection.plan(new Action.Trash(), collection.pair("a.mp3", "a.flac"));
        collection.run(plan);

        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused())
                .singleElement()
                .satisfies(refused -> assertThat(refused.cause()).contains("list.m3u", "protected folder"));
        assertThat(collection
                        .plan(new Action.Trash(), collection.pair("b.mp3", "b.flac"))
                        .warnings())
                .extracting(Notice::text)
                .containsExactly(
                        "every file whose name is in it is spared, as it cannot be read in full: it is larger than 64 MB",
                        "the playlist is left alone: it is larger than 64 MB");
        assertThat(guarded).hasContent("../a.mp3\n");
    }
}
