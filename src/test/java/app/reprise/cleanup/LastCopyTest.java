package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.testing.SymbolicLinks;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Random trees with symbolic links, hard links and nested roots, and marks that are as careless as can be. */
class LastCopyTest {
    @Property(tries = 150, seed = "4")
    void noPlanRemovesTheLastCopy(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path folder = InMemory.folder();
        try (TestCollection collection = new TestCollection(folder)) {
            List<Path> folders = new ArrayList<>(List.of(collection.music));
            List<Path> names = grow(folders, random);
            Map<String, List<Track>> recordings = new TreeMap<>();
            for (Path name : names) {
                recordings
                        .computeIfAbsent(Files.readString(name), any -> new ArrayList<>())
                        .add(TestCollection.track(name));
            }
            List<Removal> removals = new ArrayList<>();
            for (List<Track> tracks : recordings.values()) {
                tracks.forEach(track -> removals.add(new Removal(track, pick(tracks, random), random.nextBoolean())));
            }
            Collections.shuffle(removals, random);
            ScanResult result =
                    collection.result(List.of(pick(folders, random).toRealPath(), collection.music), List.of());
            Action action = pick(
                    List.of(
                            new Action.Trash(),
                            new Action.HardLink(),
                            new Action.Move(collection.moved),
                            new Action.Move(pick(folders, random))),
                    random);
            Map<Path, String> before = withoutLinkCounts(collection.snapshot());

            Outcome outcome = collection.run(collection.cleaner().plan(result, removals, action, false));

            Statistics.label("removes something")
                    .collect(!outcome.done().isEmpty())
                    .coverage(tries -> tries.check(true).percentage(share -> share > 40));
            recordings.forEach((recording, tracks) ->
                    assertThat(tracks).as(recording).anyMatch(track -> Files.isRegularFile(track.path())));
            assertThat(names).as("no link dangles").allMatch(name -> Files.exists(name) || !Files.isSymbolicLink(name));
            outcome.done()
                    .forEach(step -> assertThat(step.removal().keep().path()).isRegularFile());
            outcome.id()
                    .ifPresent(id ->
                            assertThat(collection.cleaner().undo(id).failures()).isEmpty());
            assertThat(withoutLinkCounts(collection.snapshot())).isEqualTo(before);
        } finally {
            Trees.delete(folder);
        }
    }

    /** Returns every name made, some of them through links to folders. */
    private static List<Path> grow(List<Path> folders, Random random) throws IOException {
        List<Path> names = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            Path place = pick(folders, random).resolve("n" + i);
            switch (names.isEmpty() ? -1 : kindOfName(random)) {
                case 0, 1 -> folders.add(Files.createDirectory(place));
                case 2 -> folders.add(Files.createSymbolicLink(place, pick(folders, random)));
                case 3 -> names.add(Files.createSymbolicLink(place, pick(names, random)));
                case 4 -> names.add(Files.createLink(place, pick(names, random).toRealPath()));
                default ->
                    names.add(TestCollection.write(
                            place, ("recording " + random.nextInt(3)).getBytes(StandardCharsets.UTF_8)));
            }
        }
        return names;
    }

    /** Where no symbolic link can be made, a plain file takes its place. */
    private static int kindOfName(Random random) throws IOException {
        int kind = random.nextInt(10);
        return (kind == 2 || kind == 3) && !SymbolicLinks.canBeMade() ? -1 : kind;
    }

    /** Undoing a hard link gives the name a file of its own, even if it shared one before. */
    private static Map<Path, String> withoutLinkCounts(Map<Path, String> snapshot) {
        snapshot.replaceAll((path, description) -> description.replaceFirst(" x\\d+$", ""));
        return snapshot;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
