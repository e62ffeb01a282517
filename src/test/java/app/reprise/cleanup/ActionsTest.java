package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.CleanupSummary;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.OperatingSystem;
import app.reprise.support.system.SharedBlocks;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsTest extends CollectionFixture {
    @ParameterizedTest
    @ValueSource(strings = {"trash", "move", "hardlink"})
    void aPlanChangesNothingAndUndoGivesAllBack(String action) throws IOException {
        Path keep = collection.write("album/song.mp3", "song");
        Path copy = collection.write("old/Ke$ha `x` 100%.mp3", "song");
        for (Path file : action.equals("hardlink") ? List.of(copy, keep) : List.of(copy)) {
            if (OperatingSystem.isWindows()) {
                Files.setAttribute(file, "dos:readonly", true);
            } else {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
            }
        }
        Map<Path, String> before = collection.snapshot();

        Plan plan = collection.plan(collection.action(action), TestCollection.removal(copy, keep));
        assertThat(collection.snapshot()).isEqualTo(before);
        Outcome outcome = collection.run(plan);

        assertThat(outcome.done()).hasSize(1).isEqualTo(plan.steps());
        assertThat(outcome.bytesFreed()).isEqualTo(4);
        assertThat(action.equals("hardlink") ? Files.isSameFile(copy, keep) : Files.notExists(copy))
                .isTrue();
        assertThat(collection.gone).containsExactly(copy);
        assertThat(collection.undo(outcome).restored()).containsExactly(copy);
        assertThat(collection.snapshot()).isEqualTo(before);
        assertThat(collection.run(plan).isComplete())
                .as("what was restored can go again")
                .isTrue();
        assertThat(collection.cleaner().history())
                .extracting(CleanupSummary::action, CleanupSummary::files, CleanupSummary::undoable)
                .containsExactly(tuple(action, 1, true), tuple(action, 1, false));
    }

    @Test
    void aMoveKeepsThePathAndTheTimeAndOverwritesNothing() throws IOException {
        Removal first = collection.pair("one/cd/song.mp3", "a.flac");
        Removal second = collection.pair("two/cd/song.mp3", "b.flac");
        Path taken =
                TestCollection.write(collection.moved.resolve("cd/song.mp3"), "mine".getBytes(StandardCharsets.UTF_8));
        ScanResult result =
                collection.result(List.of(collection.music.resolve("one"), collection.music.resolve("two")), List.of());

        collection.run(collection.cleaner().plan(result, List.of(first, second), collection.action("move"), false));

        assertThat(taken).hasContent("mine");
        assertThat(collection.moved.resolve("cd/song (2).mp3")).hasContent("lossy a.flac");
        assertThat(collection.moved.resolve("cd/song (3).mp3")).hasContent("lossy b.flac");
        assertThat(FileStampReader.of(collection.moved.resolve("cd/song (3).mp3"))
                        .modifiedNanos())
                .isEqualTo(second.copy().stamp().modifiedNanos());
    }

    @Test
    void aFileThatTookTheTargetSinceThePlanStays() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");
        Plan plan = collection.plan(collection.action("move"), removal);
        TestCollection.write(
                collection.moved.resolve("a.mp3"),
                Files.readAllBytes(removal.copy().path()));
        Map<Path, String> before = collection.snapshot();

        assertThat(collection.run(plan).refused().get(0).cause()).contains("has appeared");
        assertThat(collection.snapshot()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trash", "move"})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes")
    void undecodableAndLongestNamesComeBack(String action) throws IOException {
        Path keep = collection.write("a.flac", "a");
        List<Removal> removals = new ArrayList<>();
        for (String name : List.of("caf%E9%0A.mp3", "%E6%9D%B1".repeat(83) + "ab.mp3")) {
            removals.add(TestCollection.removal(
                    TestCollection.write(FileNames.child(collection.music, name), new byte[] {1}), keep));
        }
        Map<Path, String> before = collection.snapshot();

        Outcome outcome = collection.run(collection.plan(collection.action(action), removals.toArray(Removal[]::new)));

        assertThat(outcome.done()).hasSize(2);
        assertThat(collection.undo(outcome).failures()).isEmpty();
        assertThat(collection.snapshot()).isEqualTo(before);
    }

    @Test
    void aCopyWithOtherHardLinksFreesNothing() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");
        Files.createLink(collection.home.resolve("backup.mp3"), removal.copy().path());

        Plan plan = collection.plan(new Action.Trash(), removal);

        assertThat(plan.steps()).hasSize(1);
        assertThat(plan.bytesFreed()).isZero();
    }

    @Test
    void withNoUsableTrashTheCopyStaysAndAMoveIsOffered() throws IOException {
        TestCollection.write(collection.trash, new byte[0]);

        Plan plan = collection.plan(new Action.Trash(), collection.pair("a.mp3", "a.flac"));

        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused())
                .singleElement()
                .matches(RefusedRemoval::lacksTrash)
                .matches(spared -> spared.cause().contains("move it to a folder"));
    }

    @Test
    void anInterruptStopsAfterTheStepInHandAndRepairsThePlaylists() throws IOException {
        Path playlist = collection.write("list.m3u", "a.mp3\nb.mp3\n");
        Plan plan = collection.plan(
                new Action.Trash(), collection.pair("a.mp3", "a.flac"), collection.pair("b.mp3", "b.flac"));
        Thread caller = Thread.currentThread();

        Outcome outcome = collection.cleaner().run(plan, (done, total) -> {
            if (done == 1) {
                caller.interrupt();
            }
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.stopped()).isTrue();
        assertThat(playlist).hasContent("a.flac\nb.mp3\n");
    }

    @Test
    void theCleanupAfterACrashRepairsThePlaylists() throws IOException {
        Path playlist = collection.write("list.m3u", "a.mp3\n");
        Plan plan = collection.plan(new Action.Trash(), collection.pair("a.mp3", "a.flac"));
        assertThatThrownBy(() -> collection.cleaner().run(plan, (done, total) -> {
                    if (done == 1) {
                        throw new Faults.Crash();
                    }
                }))
                .isInstanceOf(Faults.Crash.class);
        assertThat(collection.cleaner().history()).singleElement().matches(CleanupSummary::interrupted);

        collection.run(collection.plan(new Action.Trash()));

        assertThat(playlist).hasContent("a.flac\n");
    }

    @Test
    void nothingRunsWhileAnotherHoldsTheLock() throws IOException {
        Removal removal = collection.pair("a.mp3", "a.flac");
        Plan plan = collection.plan(new Action.Trash(), removal);

        try (Closeable other = collection.lock()) {
            assertThatThrownBy(() -> collection.run(plan))
                    .isInstanceOf(DatabaseException.class)
                    .hasMessageContaining("Another Reprise");
            assertThatThrownBy(() -> collection.cleaner().undo(1)).isInstanceOf(DatabaseException.class);
        }
        assertThat(removal.copy().path()).exists();
    }

    @Test
    void aReflinkIsRefusedWhereItCannotBeMade() throws IOException {
        Path keep = collection.write("song.mp3", "song");
        assumeFalse(SharedBlocks.arePossibleFor(keep));
        Plan plan = collection.plan(
                new Action.Reflink(),
                TestCollection.removal(collection.write("copy.mp3", "song"), keep),
                collection.pair("other.mp3", "other.flac"));
        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused())
                .extracting(RefusedRemoval::cause)
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("cannot share its blocks"),
                        cause -> assertThat(cause).startsWith("only identical files"));
    }
}
