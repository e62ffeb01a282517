package app.reprise.store.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.Postings;
import app.reprise.match.index.PrintEntry;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.sqlite.Database;
import app.reprise.support.work.WorkerPool;
import app.reprise.testing.Raw;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintIndexTest {
    private static final AudioProperties AUDIO =
            new AudioProperties("mp3", false, 44_100, 2, 0, 60, 128_000, false, false);

    @TempDir
    Path folder;

    private Database database;
    private Path index;

    /** The id of each stored track, by the seed of its items. */
    private final Map<Integer, Long> ids = new TreeMap<>();

    @BeforeEach
    void open() {
        database = Database.open(folder.resolve("db"), warning -> {});
        index = FingerprintIndex.beside(database.file());
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void tracksThatComeAndGoAreFoundWhileTheyAreThere() throws IOException {
        Random random = new Random(1);
        for (int round = 0, next = 0; round < 25; round++) {
            for (int added = random.nextInt(30); added > 0; added--) {
                store(next++);
            }
            List.copyOf(ids.keySet()).stream()
                    .filter(seed -> random.nextInt(12) == 0)
                    .forEach(this::forget);

            assertFindsExactlyTheStored(next);
        }
        assertThat(segments()).hasSizeLessThan(7);
    }

    @Test
    void aSearchRewritesNothing() throws IOException {
        storeAndIndex(40);
        Path file = onlyFile();
        byte[] before = Files.readAllBytes(file);

        assertFindsExactlyTheStored(40);
        assertThat(onlyFile()).isEqualTo(file).hasBinaryContent(before);
    }

    @Test
    void anAdditionLeavesALargeSegmentAlone() throws IOException {
        storeAndIndex(200);
        long large = segments().get(0).number();
        store(200);

        assertFindsExactlyTheStored(201);
        assertThat(segments()).extracting(Segment::number).hasSize(2).startsWith(large);
    }

    @Test
    void theRoomOfTracksThatHaveGoneIsTakenBack() throws IOException {
        storeAndIndex(40);
        long before = Files.size(onlyFile());
        IntStream.range(0, 30).forEach(this::forget);

        assertFindsExactlyTheStored(40);
        assertThat(segments())
                .singleElement()
                .satisfies(segment -> assertThat(segment.ids()).hasSize(10));
        assertThat(Files.size(onlyFile())).isLessThan(before / 2);
    }

    @Test
    void damageInAnyPageCostsNoTrack() throws IOException {
        storeAndIndex(12);
        Path file = onlyFile();
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(2);
        for (int page = 0; page < whole.length; page += 4096) {
            byte[] damaged = whole.clone();
            for (int i = 0; i < 20; i++) {
                damaged[page + random.nextInt(Math.min(4096, whole.length - page))] ^= (byte) (1 + random.nextInt(255));
            }
            for (byte[] bytes : List.of(
                    damaged,
                    Arrays.copyOf(whole, page),
                    Raw.overwrite(whole, page, new byte[Math.min(4096, whole.length - page)]))) {
                Files.delete(onlyFile());
                Files.write(file, bytes);

                assertFindsExactlyTheStored(12);
                assertThat(onlyFile()).isNotEqualTo(file);
            }
        }
    }

    @Test
    void damageInOneSegmentLeavesTheOthersAlone() throws IOException {
        storeAndIndex(200);
        store(200);
        assertFindsExactlyTheStored(201);
        Files.write(index.resolve("2.segment"), new byte[3]);

        assertFindsExactlyTheStored(201);
        assertThat(segments()).extracting(Segment::number).containsExactly(1L, 3L);
    }

    @Test
    void whatAKilledMergeLeftBehindIsCleared() throws IOException {
        storeAndIndex(40);
        Path source = onlyFile();
        byte[] bytes = Files.readAllBytes(source);
        IntStream.range(0, 30).forEach(this::forget);
        assertFindsExactlyTheStored(40);
        Path merged = onlyFile();
        Files.write(source, bytes);
        Files.write(index.resolve("unfinished"), bytes);

        assertFindsExactlyTheStored(40);
        assertThat(onlyFile()).isEqualTo(merged);
    }

    @Test
    void withoutAPlaceForItTheSearchRunsInMemory() throws IOException {
        Files.createFile(Files.createDirectories(index.resolve("unfinished")).resolve("in the way"));
        IntStream.range(0, 10).forEach(this::store);

        assertFindsExactlyTheStored(10);
    }

    @Test
    void thatOfAnotherDatabaseIsNotBelieved() {
        storeAndIndex(10);
        List.copyOf(ids.keySet()).forEach(this::forget);
        database.write(sql -> sql.update("DELETE FROM sqlite_sequence"));
        IntStream.range(10, 20).forEach(this::store);

        assertThat(ids).containsEntry(10, 1L);
        assertFindsExactlyTheStored(20);
    }

    @Test
    void anAdditionThatIsCancelledLeavesItWhole() {
        storeAndIndex(10);
        IntStream.range(10, 20).forEach(this::store);
        try (FingerprintIndex open = FingerprintIndex.open(database)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> open.include(open.entries(), (done, total) -> {}))
                    .isInstanceOf(CancellationException.class);
            Thread.interrupted();
        }

        assertFindsExactlyTheStored(20);
    }

    private static TrackFingerprint print(int seed) {
        return TrackFingerprint.ofItems(new Random(seed).ints(400).toArray());
    }

    private void store(int seed) {
        ContentHash hash = new ContentHash(HexFormat.of().toHexDigits(new Random(seed).nextLong()));
        ids.put(
                seed,
                new ContentStore(database)
                        .add(hash, AUDIO, Tags.NONE, print(seed), Matchability.VARIED)
                        .id());
    }

    private void forget(int seed) {
        database.write(sql -> sql.update("DELETE FROM content WHERE id = ?", ids.remove(seed)));
    }

    private void storeAndIndex(int count) {
        IntStream.range(0, count).forEach(this::store);
        assertFindsExactlyTheStored(count);
    }

    /** Asks for all tracks up to that seed, and wants every key of a stored one to vote for it. */
    private void assertFindsExactlyTheStored(int seeds) {
        Map<Integer, Long> found = new TreeMap<>();
        try (FingerprintIndex open = FingerprintIndex.open(database)) {
            open.include(open.entries(), (done, total) -> {});
            Postings wanted = Postings.of(
                    IntStream.range(0, seeds)
                            .mapToObj(seed -> new PrintEntry(seed, 0, 400))
                            .toList(),
                    seed -> print((int) seed));
            open.withKeysOf(wanted, WorkerPool.onAllCores(), piece -> {
                OffsetFinder finder = new OffsetFinder(piece, OffsetFinder.Quorum.FEW_TRACKS);
                IntStream.range(0, seeds)
                        .forEach(seed -> finder.find(0, print(seed)).stream()
                                .filter(offset -> offset.votes() == 400)
                                .forEach(offset -> found.put(seed, offset.otherId())));
            });
        }
        assertThat(found).isEqualTo(ids);
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(index)) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    private List<Segment> segments() throws IOException {
        SegmentFolder files = new SegmentFolder(index);
        List<Segment> segments = new ArrayList<>();
        for (long number : files.prepare()) {
            segments.add(files.describe(number));
        }
        return segments;
    }
}
