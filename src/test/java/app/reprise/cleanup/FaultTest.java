package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.CleanupSummary;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.store.sqlite.Database;
import app.reprise.store.user.Journal;
import app.reprise.support.DatabaseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails every file and journal operation of a clean-up, and of its undo, in turn. */
class FaultTest extends CollectionFixture {
    private Journal broken;

    @BeforeEach
    void breakAJournal() {
        try (Database closed = Database.open(collection.home.resolve("closed.db"), warning -> {})) {
            broken = Journal.of(closed);
        }
    }

    static Stream<Object[]> cases() {
        return Stream.of("trash", "move", "move between volumes", "hardlink", "rescue", "lyrics and leftovers")
                .flatMap(scenario -> Stream.of(Faults.Kind.values()).map(kind -> new Object[] {scenario, kind}));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFailedCleanupLosesNothingAndIsUndoneExactly(String scenario, Faults.Kind kind) throws IOException {
        Plan plan = plan(scenario);

        failEachOperation(plan, scenario, kind, faulty -> {
            Outcome outcome = faulty.run(plan, (done, total) -> {});
            assertThat(outcome.done().size() + outcome.refused().size())
                    .isEqualTo(plan.steps().size());
            // Half a step cannot be taken back while every write fails.
            collection.cleaner().recover();
            assertThat(outcome.refused())
                    .allSatisfy(spared -> assertThat(spared.path()).exists());
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFailedUndoLosesNothingAndCanBeRunAgain(String scenario, Faults.Kind kind) throws IOException {
        Plan plan = plan(scenario);

        failEachOperation(plan, scenario, kind, faulty -> {
            Outcome outcome = collection.run(plan);
            assertThat(outcome.isComplete()).isTrue();
            faulty.undo(outcome.id().orElseThrow());
        });
    }

    private void failEachOperation(Plan plan, String scenario, Faults.Kind kind, Consumer<Cleaner> work)
            throws IOException {
        Map<Path, String> before = collection.snapshot();
        Outcome faultless = collection.run(plan);
        Path keep = plan.steps().get(0).removal().keep().path();
        ContentHash keptAfterwards = ContentHash.of(keep);
        collection.undo(faultless);
        List<ContentHash> keptWhole = List.of(ContentHash.of(keep), keptAfterwards);
        int number = 0;
        Faults faults;
        do {
            faults = new Faults(
                    kind, number++, broken, path -> scenario.endsWith("volumes") && path.startsWith(collection.moved));
            try {
                work.accept(collection.cleaner(
                        faults.around(Journal.class, Journal.of(collection.database)),
                        faults.around(Disk.class, Disk.local())));
            } catch (Faults.Crash | DatabaseException e) {
                assertThat(faults.struck()).isTrue();
            }
            assertThat(ContentHash.of(keep)).isIn(keptWhole);
            assertEveryCopyIsSomewhere(plan);
            collection.cleaner().history().stream()
                    .filter(CleanupSummary::undoable)
                    .forEach(cleanup -> assertThat(
                                    collection.cleaner().undo(cleanup.id()).failures())
                            .isEmpty());
            assertThat(collection.snapshot()).as("after operation %d", number).isEqualTo(before);
            assertThat(collection.gone).isEmpty();
        } while (faults.struck());
        assertThat(number).isGreaterThan(10);
    }

    private void assertEveryCopyIsSomewhere(Plan plan) throws IOException {
        Map<Path, String> files = collection.snapshot();
        for (Plan.Step step : plan.steps()) {
            Track copy = step.removal().copy();
            List<Path> places = Stream.of(
                            copy.path(),
                            step.target(),
                            collection
                                    .slotInTrash(copy.path())
                                    .map(Trash.Slot::file)
                                    .orElse(null))
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(places)
                    .anyMatch(place -> files.getOrDefault(place, "")
                            .contains(copy.content().hash().hex()));
        }
    }

    private Plan plan(String scenario) throws IOException {
        if (scenario.equals("rescue")) {
            Plan plan = collection.plan(new Action.Trash(), collection.untaggedKeeper("flac"));
            assertThat(plan.carries()).hasSize(1);
            return plan;
        }
        Path keep = collection.write("song.mp3", "song");
        if (scenario.startsWith("lyrics")) {
            return planWithLeftovers(keep);
        }
        collection.write("list.m3u", "a/song.mp3\r\n");
        return collection.plan(
                collection.action(scenario.replaceFirst(" .*", "")),
                TestCollection.removal(collection.write("a/song.mp3", "song"), keep),
                TestCollection.removal(collection.write("copy.mp3", "song"), keep));
    }

    private Plan planWithLeftovers(Path keep) throws IOException {
        Removal removal = TestCollection.removal(collection.write("old/rip/copy.mp3", "song"), keep);
        collection.write("old/rip/copy.lrc", "[00:01.00]words");
        collection.write("old/rip/cover.jpg", "picture");
        Plan plan = collection
                .cleaner()
                .plan(
                        collection.result(List.of(collection.music), List.of()),
                        List.of(removal),
                        new Action.Trash(),
                        new PlanOptions(false, true, List.of()));
        Outcome outcome = collection.run(plan);
        assertThat(collection.music.resolve("song.lrc")).exists();
        assertThat(collection.music.resolve("old")).doesNotExist();
        collection.undo(outcome);
        return plan;
    }
}
