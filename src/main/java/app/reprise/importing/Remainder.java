package app.reprise.importing;

import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.TagRescue;
import app.reprise.collection.Holdings;
import app.reprise.model.track.Content;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "can I wipe it?": a path is listed unless a file in the library is shown to hold all that it does. */
final class Remainder {
    private final Import sorted;
    private final Map<Path, ImportItem> items;
    private final Map<Path, Path> arrived;
    private final Map<Path, Optional<Path>> successors = new HashMap<>();
    private final Set<Path> retagged;
    private final Holdings holdings;

    Remainder(Import sorted, Arrivals arrivals, List<TagRescue> rescues) {
        this.sorted = sorted;
        items = sorted.items().stream().collect(Collectors.toMap(ImportItem::path, item -> item));
        arrived = arrivals.targets();
        // A file that the user put in another's place is not shown to hold all that the other did.
        arrivals.upgrades()
                .forEach(upgrade -> successors.put(
                        upgrade.replaced().path(),
                        upgrade.old().removal().byHand() ? Optional.empty() : Optional.of(upgrade.target())));
        retagged = Stream.concat(
                        arrivals.upgrades().stream().map(Arrivals.Replacement::target),
                        rescues.stream().map(rescue -> rescue.keep().path()))
                .collect(Collectors.toSet());
        holdings = Holdings.asTheyAre(Stream.concat(sorted.libraryCovers().stream(), arrived.values().stream())
                .toList());
    }

    /** From a fresh listing, so that what has come or changed meanwhile is in it too. */
    List<Path> paths() {
        SourceListing now = SourceListing.of(sorted.sources());
        // A source that has vanished may come back.
        Stream<Path> vanished = items.keySet().stream()
                .filter(path -> !now.files().containsKey(path) && !arrived.containsKey(path) && !isHeld(path, null));
        return Stream.concat(
                        now.paths()
                                .filter(path -> !now.files().containsKey(path)
                                        || !isHeld(path, now.files().get(path))),
                        vanished)
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isHeld(Path path, @Nullable FileStamp now) {
        ImportItem item = items.get(path);
        if (item == null
                || (now != null
                        && (now.bytes() != item.stamp().bytes()
                                || now.modifiedNanos() != item.stamp().modifiedNanos()))) {
            return false;
        }
        Path holder = arrived.containsKey(path)
                ? arrived.get(path)
                : Optional.ofNullable(item.holder()).flatMap(this::inTheLibrary).orElse(null);
        if (holder == null || !Files.isRegularFile(holder)) {
            return false;
        }
        Track track = item.track();
        if (track == null || !retagged.contains(holder)) {
            return arrived.containsKey(path) || item.extras().isEmpty();
        }
        try {
            Content content = track.content();
            return holdings.lostWith(
                            track,
                            new Track(
                                    holder,
                                    track.stamp(),
                                    new Content(
                                            Content.UNSTORED,
                                            content.hash(),
                                            content.audio(),
                                            TagReader.read(holder),
                                            null),
                                    false))
                    .isEmpty();
        } catch (IOException | UncheckedIOException unknown) {
            return false;
        }
    }

    private Optional<Path> inTheLibrary(Path holder) {
        return items.containsKey(holder)
                ? Optional.ofNullable(arrived.get(holder))
                : successors.getOrDefault(holder, Optional.of(holder));
    }
}
