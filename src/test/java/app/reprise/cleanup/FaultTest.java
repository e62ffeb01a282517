package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.disk.Disk;
import app.reprise.model.ContentHash;
import app.reprise.model.Track;
import app.reprise.store.Database;
import app.reprise.store.Journal;
import app.reprise.store.StoreException;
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
class FaultTest extends ShelfTest {
    private Journal broken;

    @BeforeEach
    void breakAJournal() {
        try (Database closed = Database.open(shelf.home.resolve("closed.db"), warning -> {})) {
            broken = Journal.of(closed);
        }
    }

    static Stream<Object[]> cases() {
        return Stream.of("trash", "move", "move between volumes", "hardlink", "rescue")
                .flatMap(scenario -> Stream.of(Faults.Kind.values()).map(kind -> new Object[] {scenario, kind}));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFailedCleanupLosesNothingAndIsUndoneExactly(String scenario, Faults.Kind kind) throws IOException {
        Plan plan = plan(scenario);

        failEachOperation(plan, scenario, kind, faulty -> {
            Outcome outcome = faulty.run(plan, (done, total) -> {});
            assertThat(outcome.done().size() + outcome.spared().size())
                    .isEqualTo(plan.steps().size());
            assertThat(outcome.spared())
                    .allSatisfy(spared -> assertThat(spared.path()).exists());
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFailedUndoLosesNothingAndCanBeRunAgain(String scenario, Faults.Kind kind) throws IOException {
        Plan plan = plan(scenario);

        failEachOperation(plan, scenario, kind, faulty -> {
            Outcome outcome = shelf.run(plan);
            assertThat(outcome.isComplete()).isTrue();
            faulty.undo(outcome.id().orElseThrow());
        });
    }

    private void failEachOperation(Plan plan, String scenario, Faults.Kind kind, Consumer<Cleaner> work)
            throws IOException {
        Map<Path, String> before = shelf.snapshot();
        Outcome faultless = shelf.run(plan);
        Path keep = plan.steps().get(0).removal().keep().path();
        ContentHash keptAfterwards = ContentHash.of(keep);
        shelf.undo(faultless);
        List<ContentHash> keptWhole = List.of(ContentHash.of(keep), keptAfterwards);
        int number = 0;
        Faults faults;
        do {
            faults = new Faults(
                    kind, number++, broken, path -> scenario.endsWith("volumes") && path.startsWith(shelf.moved));
            try {
                work.accept(shelf.cleaner(
                        faults.around(Journal.class, Journal.of(shelf.database)),
                        faults.around(Disk.class, Disk.local())));
            } catch (Faults.Crash | StoreException e) {
                assertThat(faults.struck()).isTrue();
            }
            assertThat(ContentHash.of(keep)).isIn(keptWhole);
            assertEveryCopyIsSomewhere(plan);
            shelf.cleaner().history().stream()
                    .filter(Journal.Summary::undoable)
                    .forEach(cleanup -> assertThat(
                                    shelf.cleaner().undo(cleanup.id()).failures())
                            .isEmpty());
            assertThat(shelf.snapshot()).as("after operation %d", number).isEqualTo(before);
            assertThat(shelf.gone).isEmpty();
        } while (faults.struck());
        assertThat(number).isGreaterThan(10);
    }

    private void assertEveryCopyIsSomewhere(Plan plan) throws IOException {
        Map<Path, String> files = shelf.snapshot();
        for (Plan.Step step : plan.steps()) {
            Track copy = step.removal().copy();
            List<Path> places = Stream.of(
                            copy.path(),
                            step.target(),
                            shelf.trash.resolve("files").resolve(copy.path().getFileName()))
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(places)
                    .anyMatch(place -> files.getOrDefault(place, "")
                            .contains(copy.content().hash().hex()));
        }
    }

    private Plan plan(String scenario) throws IOException {
        if (scenario.equals("rescue")) {
            Plan plan = shelf.plan(new Action.Trash(), shelf.untaggedKeeper("flac"));
            assertThat(plan.rescues()).hasSize(1);
            return plan;
        }
        Path keep = shelf.write("song.mp3", "song");
        shelf.write("list.m3u", "a/song.mp3\r\n");
        return shelf.plan(
                shelf.action(scenario.replaceFirst(" .*", "")),
                Shelf.removal(shelf.write("a/song.mp3", "song"), keep),
                Shelf.removal(shelf.write("copy.mp3", "song"), keep));
    }
}
