package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cleans up collections made at random, and looks only at the files that are left. */
class WholeCollectionTest extends SongFolderFixture {
    private static final int SONGS = 6;
    private static final List<String> PLACES = List.of("a", "b/c", "Backup", "z");

    private final Map<Path, Integer> songs = new HashMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noAlbumIsLeftIncompleteAndNoReferenceDangles(int seed) throws IOException {
        Random random = new Random(seed);
        int removed = 0;
        for (int round = 0; round < 20; round++) {
            Trees.delete(root());
            songs.clear();
            Map<List<Integer>, List<Path>> rips = addAlbums(random);
            add(random.nextInt(SONGS), "loose", random);
            List<Path> all = songs.keySet().stream().sorted().toList();
            List<Path> listed = random.ints(4, 0, all.size()).mapToObj(all::get).toList();
            Path playlist = file("list.m3u", listed.stream().map(this::name).collect(Collectors.joining("\n")));
            Path sample = all.get(random.nextInt(all.size()));
            file("piano.sfz", "<region> sample=" + name(sample));
            Path rated = all.get(random.nextInt(all.size()));
            file(
                    "rhythmdb.xml",
                    "<rhythmdb><entry><location>" + rated.toUri() + "</location><rating>5</rating></entry></rhythmdb>");

            removed += clean(scan(), true).done().size();

            assertThat(List.of(sample, rated)).allMatch(Files::exists);
            List<Path> repaired =
                    Files.readAllLines(playlist).stream().map(root()::resolve).toList();
            assertThat(repaired).allMatch(Files::exists);
            assertThat(repaired.stream().map(songs::get))
                    .isEqualTo(listed.stream().map(songs::get).toList());
            rips.forEach((album, folders) -> assertThat(folders)
                    .as("%s of %s", album, all)
                    .anyMatch(rip -> songsIn(rip).equals(album)));
            assertThat(all.stream().filter(Files::exists).map(songs::get)).containsAll(songs.values());
        }
        assertThat(removed).isGreaterThan(40);
    }

    /** Each album has a whole rip, and may have more, whole or not. None is the beginning of another. */
    private Map<List<Integer>, List<Path>> addAlbums(Random random) throws IOException {
        Map<List<Integer>, List<Path>> rips = new HashMap<>();
        for (int first = 0; first < 3; first++) {
            List<Integer> album = IntStream.concat(IntStream.of(first), random.ints(2 + random.nextInt(2), 0, SONGS))
                    .boxed()
                    .toList();
            List<Path> folders = new ArrayList<>();
            int count = 1 + random.nextInt(3);
            for (int rip = 0; rip < count; rip++) {
                String place = PLACES.get(random.nextInt(PLACES.size())) + "/album " + first + " rip " + rip;
                int tracks = album.size() - (rip == 0 ? 0 : random.nextInt(2));
                for (int track = 0; track < tracks; track++) {
                    add(album.get(track), place + "/0" + (track + 1), random);
                }
                folders.add(root().resolve(place));
            }
            rips.put(album, folders);
        }
        return rips;
    }

    private void add(int song, String stem, Random random) throws IOException {
        songs.put(song(song, stem + (random.nextBoolean() ? ".flac" : ".mp3")), song);
    }

    private List<Integer> songsIn(Path rip) {
        return songs.keySet().stream()
                .filter(file -> file.startsWith(rip) && Files.exists(file))
                .sorted()
                .map(songs::get)
                .toList();
    }
}
