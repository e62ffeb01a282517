package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.CleanupSummary;
import app.reprise.model.track.ContentHash;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.sqlite.Database;
import app.reprise.store.user.Journal;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.PathText;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails every file and journal operation of an import, and of its undo, in turn. Its source is the collection's folder for moved files. */
class ImportFaultTest extends CollectionFixture {
    static Stream<Object[]> cases() {
        return Stream.of("copy", "move between volumes", "upgrade", "repair")
                .flatMap(scenario -> Stream.of(Faults.Kind.values())
                        .flatMap(
                                kind -> Stream.of(false, true).map(undoing -> new Object[] {scenario, kind, undoing})));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFailureLosesNothingAndIsUndoneExactly(String scenario, Faults.Kind kind, boolean undoing) throws IOException {
        Journal broken;
        try (Database closed = Database.open(collection.home.resolve("closed.db"), warning -> {})) {
            broken = Journal.of(closed);
        }
        Plan plan = plan(scenario);
        Map<Path, String> before = collection.snapshot();
        List<String> contents = new ArrayList<>();
        for (Path file : before.keySet().stream()
                .filter(file -> Files.isRegularFile(file) && !Playlists.isPlaylist(file))
                .toList()) {
            contents.add(ContentHash.of(file).hex());
        }
        int number = 0;
        Faults faults;
        do {
            faults = new Faults(
                    kind, number++, broken, path -> scenario.endsWith("volumes") && path.startsWith(collection.moved));
            Cleaner faulty = collection.cleaner(
                    faults.around(Journal.class, Journal.of(collection.database)),
                    faults.around(Disk.class, Disk.local()));
            try {
                Outcome outcome = (undoing ? collection.cleaner() : faulty).run(plan, (done, total) -> {});
                assertThat(outcome.arrived().targets().values()).allMatch(Files::exists);
                if (undoing) {
                    assertThat(outcome.arrived().size()).isOne();
                    faulty.undo(outcome.id().orElseThrow());
                }
            } catch (Faults.Crash | DatabaseException e) {
                assertThat(faults.struck()).isTrue();
            }
            assertThat(collection.snapshot().values().toString())
                    .as("after operation %d", number)
                    .contains(contents);
            if (!undoing) {
                assertWholeOrNotBegun(plan);
            }
            collection.cleaner().history().stream()
                    .filter(CleanupSummary::undoable)
                    .forEach(cleanup -> assertThat(
                                    collection.cleaner().undo(cleanup.id()).failures())
                            .isEmpty());
            assertThat(collection.snapshot()).as("after operation %d", number).isEqualTo(before);
        } while (faults.struck());
        assertThat(number).isGreaterThan(8);
    }

    /** The library has one file for the song, and never the new one beside the old. */
    private void assertWholeOrNotBegun(Plan plan) throws IOException {
        collection.cleaner().recover();
        for (Arrivals.Replacement upgrade : plan.arrivals().upgrades()) {
            try (Stream<Path> files = Files.list(collection.music)) {
                assertThat(files.filter(file -> !Playlists.isPlaylist(file)))
                        .singleElement()
                        .isIn(upgrade.target(), upgrade.replaced().path());
            }
        }
    }

    @Test
    void nothingIsCopiedWithoutRoomForAll() throws IOException {
        Plan wish = plan("copy");
        Disk full = (Disk) Proxy.newProxyInstance(
                Disk.class.getClassLoader(), new Class<?>[] {Disk.class}, (proxy, method, arguments) -> 10L);
        Plan plan = collection
                .cleaner(Journal.of(collection.database), full)
                .planImport(
                        wish.scope(), wish.action(), List.of(), wish.arrivals().additions(), List.of());
        assertThat(plan.isEmpty()).isTrue();
        assertThat(plan.warnings())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("too little free space");
    }

    private Plan plan(String scenario) throws IOException {
        float[][] song = Music.song(1, 0.2);
        Path source = TestAudio.write(
                collection.moved.resolve("better.flac"),
                song,
                Music.RATE,
                TestAudio.Options.DEFAULT.tag("title", "Theirs"));
        Path old = TestAudio.write(
                collection.music.resolve(scenario.equals("repair") ? "old.flac" : "old.mp3"),
                Music.song(1, 0.15),
                Music.RATE,
                TestAudio.Options.DEFAULT.tag("title", "Mine"));
        Scope scope = new Scope(
                List.of(collection.music),
                List.of(),
                List.of(collection.write("list.m3u", PathText.nameOf(old))),
                Map.of(),
                false);
        boolean adds = scenario.equals("copy") || scenario.startsWith("move");
        return collection
                .cleaner()
                .planImport(
                        scope,
                        new Action.Trash(),
                        adds
                                ? List.of()
                                : List.of(Upgrade.of(
                                        TestCollection.track(old),
                                        TestCollection.track(source),
                                        false,
                                        scenario.equals("upgrade"))),
                        adds
                                ? List.of(new Addition(
                                        source,
                                        FileStampReader.of(source),
                                        null,
                                        collection.music.resolve("new/song.flac"),
                                        scenario.startsWith("move") ? Transfer.MOVE : Transfer.COPY,
                                        null))
                                : List.of(),
                        List.of());
    }
}
