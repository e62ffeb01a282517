package app.reprise.bench;

import app.reprise.match.index.PrintEntry;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.PairStore;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.cache.TagSetStore;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.store.sqlite.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Times a rescan of a {@link LargeLibrary}, a {@code find}, and a rescan with real files added: {@code RescanSpeed DATABASE
 * EMPTY_FOLDER FOLDER_TO_ADD [JAVA_OPTION...]}. It changes the database. Placeholders stand for its files, and verdicts are
 * filled in, as a rescan opens no file that is unchanged. So are the links, unless {@link MatchingSpeed} has found them.
 */
final class RescanSpeed {
    private RescanSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createDirectories(Path.of(args[1])).toRealPath();
        Path music = work.resolve("music");
        Path database = Path.of(args[0]);
        String[] options = Arrays.copyOfRange(args, 3, args.length);
        int tracks = fill(database, music);
        ScanRun.of(music, database, options).print("first rescan");
        for (int run = 0; run < 3; run++) {
            ScanRun.of(music, database, options).print("rescan");
        }
        Files.writeString(music.resolve("notes.txt"), "new");
        ScanRun.of(music, database, options).print("rescan with one other file added");
        System.out.printf(
                Locale.ROOT,
                "bytes a track: %,d in the database, %,d in the index%n",
                Files.size(database) / tracks,
                bytesIn(FingerprintIndex.beside(database)) / tracks);
        Path added = Files.createSymbolicLink(
                music.resolve("added"), Path.of(args[2]).toRealPath());
        ScanRun.of(added, work.resolve("empty.db"), options).print("the added files alone");
        ScanRun.of(music, database, options).print("rescan with the added files");
        try (Stream<Path> files = Files.list(added)) {
            for (Path file : files.sorted().limit(3).toList()) {
                ScanRun.printFind(file, database, options);
            }
        }
    }

    private static long bytesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    /** Returns the number of tracks. */
    static int fill(Path file, Path music) throws IOException {
        try (Database database = Database.open(file, warning -> System.err.println(warning))) {
            ContentStore contents = new ContentStore(database);
            FileStore files = new FileStore(database);
            TagSetStore tags = new TagSetStore(database);
            List<Long> ids = new PrintStore(database)
                    .entries().stream().map(PrintEntry::id).toList();
            for (long id : ids) {
                Path path = music.resolve("Artist " + id / 100)
                        .resolve("Album " + id / 10)
                        .resolve("Title number " + id + ".mp3");
                Files.createDirectories(path.getParent());
                files.saveRead(path, FileStampReader.of(Files.writeString(path, "placeholder")), id);
                tags.save(id, TagSet.EMPTY);
            }
            PairStore pairs = new PairStore(database);
            if (pairs.links().isEmpty()) {
                pairs.saveLinks(
                        ids,
                        ids.stream()
                                .filter(id -> LargeLibrary.family(id) != id)
                                .map(id -> new CandidateLink(
                                        LargeLibrary.family(id), id, CandidateLink.Extent.BOTH, 0, 0, 0))
                                .toList());
            }
            confirm(pairs, contents);
            return ids.size();
        }
    }

    private static void confirm(PairStore pairs, ContentStore contents) {
        Map<Long, Set<Long>> families = new HashMap<>();
        List<CandidateLink> links = pairs.links();
        for (CandidateLink link : links) {
            for (long id : List.of(link.a(), link.b())) {
                families.computeIfAbsent(LargeLibrary.family(id), family -> new HashSet<>())
                        .add(id);
                contents.saveInspection(id, new Inspection("digest " + id, 19_000, 2, 0, Inspection.Suspicion.NONE));
            }
        }
        for (CandidateLink link : links) {
            long first = LargeLibrary.family(link.a());
            long second = LargeLibrary.family(link.b());
            Verdict verdict = first == second ? Verdict.exact(MatchKind.SAME_RECORDING, 240) : Verdict.UNRELATED;
            families.get(first)
                    .forEach(a -> families.get(second).stream()
                            .filter(b -> !b.equals(a))
                            .forEach(b -> pairs.saveVerdict(a, b, verdict)));
        }
    }
}
