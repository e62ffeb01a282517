package app.reprise.ui.review;

import app.reprise.model.ContentHash;
import app.reprise.store.Uris;
import app.reprise.ui.common.Stored;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the user's marks depart from the default, in which every copy but the best is marked.
 *
 * @param spared the copies that were unmarked
 * @param byHand the related files that were marked
 */
public record Marks(Set<Path> spared, List<HandMark> byHand) {
    public static final Marks NONE = new Marks(Set.of(), List.of());
    private static final String SPARED = "window.spared";
    private static final String BY_HAND = "window.markedByHand";

    /** The mark holds only while the file has the content that the user judged, and is related to the other. */
    public record HandMark(Path copy, ContentHash content, Path other) {}

    public static Marks load(Stored stored) {
        List<HandMark> byHand = stored.lines(BY_HAND).stream()
                .map(line -> line.split(" ", -1))
                .map(parts -> new HandMark(Uris.toPath(parts[0]), new ContentHash(parts[1]), Uris.toPath(parts[2])))
                .toList();
        return new Marks(stored.lines(SPARED).stream().map(Uris::toPath).collect(Collectors.toSet()), byHand);
    }

    void save(Stored stored) {
        stored.putLines(SPARED, spared.stream().map(Uris::of));
        stored.putLines(
                BY_HAND,
                byHand.stream()
                        .map(mark -> String.join(" ", Uris.of(mark.copy), mark.content.hex(), Uris.of(mark.other))));
    }
}
