package app.reprise.bench;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.search.DerivedFingerprints;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.sqlite.Database;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Builds the database that {@link MatchingSpeed} and {@link RescanSpeed} work on: fingerprints derived from the real
 * music in a folder, every tenth a copy of an earlier one. Arguments: MUSIC COUNT DATABASE. A smaller one is extended.
 */
final class LargeLibrary {
    static final int COPY_EVERY = 10;
    private static final int AT_ONCE = 1000;
    private static final AudioProperties FOUR_MINUTES =
            new AudioProperties("mp3", false, 44_100, 2, 0, 240, 192_000, false, false);

    private LargeLibrary() {}

    /** The content that one with this id is a copy of, if the id is a multiple of ten: any earlier original. */
    static long originalOf(long id) {
        long earlier = new SplittableRandom(id).nextLong(1, id);
        return earlier % COPY_EVERY == 0 ? earlier + 1 : earlier;
    }

    static long family(long id) {
        return id % COPY_EVERY == 0 ? originalOf(id) : id;
    }

    public static void main(String[] args) throws IOException {
        DerivedFingerprints prints = new DerivedFingerprints(Path.of(args[0]));
        System.out.println("Keys shared by two of " + prints.realItems().size() + " real tracks: "
                + KeySharing.describe(prints.realItems()));
        System.out.println("Keys shared by two of 1,000 derived ones: "
                + KeySharing.describe(
                        LongStream.range(0, 1000).mapToObj(prints::items).toList()));
        try (Database database = Database.open(Path.of(args[2]), warning -> System.err.println(warning))) {
            ContentStore contents = new ContentStore(database);
            long count = Long.parseLong(args[1]);
            long first = new PrintStore(database).entries().size() + 1L;
            List<TrackFingerprint> ahead = List.of();
            for (long id = first; id <= count; id++) {
                int place = (int) ((id - first) % AT_ONCE);
                if (place == 0) {
                    ahead = LongStream.range(id, id + AT_ONCE)
                            .parallel()
                            .mapToObj(next ->
                                    next % COPY_EVERY == 0 ? prints.copyOf(originalOf(next)) : prints.print(next))
                            .toList();
                }
                TrackFingerprint print = ahead.get(place);
                Tags tags = new Tags(
                        "Title number " + id, "Artist " + id / 100, "Album " + id / 10, "", "1", "1999", "Rock", true);
                ContentHash hash = new ContentHash(HexFormat.of()
                        .formatHex(ContentHash.sha256().digest(Long.toString(id).getBytes(StandardCharsets.UTF_8))));
                contents.add(hash, FOUR_MINUTES, tags, print, Matchability.VARIED);
            }
        }
    }
}
