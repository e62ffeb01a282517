package app.reprise.bench;

import app.reprise.match.search.CandidateLink;
import app.reprise.model.need.Extras;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.ExtrasStore;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.PairStore;
import app.reprise.store.sqlite.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Times a rescan of a {@link LargeLibrary} that {@link MatchingSpeed} has searched, then the same with real files
 * added. Placeholders stand for its files, and verdicts are filled in, as a rescan opens no file that is unchanged.
 * Arguments: DATABASE EMPTY_FOLDER FOLDER_TO_ADD.
 */
final class RescanSpeed {
    private RescanSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createDirectories(Path.of(args[1])).toRealPath();
        Path music = work.resolve("music");
        Path database = Files.copy(Path.of(args[0]), work.resolve("large.db"));
        int tracks = fill(database, music);
        for (int run = 0; run < 3; run++) {
            ScanRun.of(music, database).print("rescan");
        }
        System.out.printf(Locale.ROOT, "database: %,d bytes a track%n", Files.size(database) / tracks);
        Path added = Files.createSymbolicLink(
                music.resolve("added"), Path.of(args[2]).toRealPath());
        ScanRun.of(added, work.resolve("empty.db")).print("the added files alone");
        ScanRun.of(music, database).print("rescan with the added files");
    }

    private static int fill(Path file, Path music) throws IOException {
        try (Database database = Database.open(file, warning -> System.err.println(warning))) {
            ContentStore contents = new ContentStore(database);
            FileStore files = new FileStore(database);
            ExtrasStore extras = new ExtrasStore(database);
            List<ContentStore.Summary> summaries = contents.summaries();
            for (ContentStore.Summary summary : summaries) {
                long id = summary.id();
                Path path = music.resolve("Artist " + id / 100)
                        .resolve("Album " + id / 10)
                        .resolve("Title number " + id + ".mp3");
                Files.createDirectories(path.getParent());
                files.saveRead(path, FileStampReader.of(Files.writeString(path, "placeholder")), id);
                extras.save(id, Extras.NONE);
            }
            confirm(new PairStore(database), contents);
            return summaries.size();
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
