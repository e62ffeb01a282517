package app.reprise.importing;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.model.result.Heir;
import app.reprise.model.track.FileStamp;
import app.reprise.support.system.ExtendedAttributes;
import java.io.IOException;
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
    private final Set<Path> added;

    Remainder(Import sorted, Arrivals arrivals, List<TagCarry> carries) {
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
                        carries.stream().map(carry -> carry.heir().path()))
                .collect(Collectors.toSet());
        added = arrivals.additions().stream()
                .filter(Addition::isWhole)
                .map(Addition::source)
                .collect(Collectors.toSet());
    }

    /** From a fresh listing, so that what has come or changed meanwhile is in it too. */
    List<Path> paths() {
        SourceListing now = SourceListing.of(sorted.scope().sources().foldersWith(sorted.sources()));
        now.remove(sorted.unneeded()::has);
        // A source that has vanished may come back.
        Stream<Path> vanished = items.keySet().stream()
                .filter(path -> !now.files().containsKey(path) && !arrived.containsKey(path) && !isHeld(path, null));
        return Stream.concat(
                        now.paths()
                                .filter(path -> !now.files().containsKey(path)
                                        || !isHeld(path, now.files().get(path))),
                        vanished)
                .map(path -> sorted.scope()
                        .sources()
                        .zipOf(path)
                        .map(SourceFacts.Original::file)
                        .orElse(path))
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
        if (item.reason() == ImportReason.UNPACKED && item.failure() == null) {
            // Each of its files answers for it.
            return true;
        }
        Path holder = arrived.containsKey(path)
                ? arrived.get(path)
                : Optional.ofNullable(item.holder()).flatMap(this::inTheLibrary).orElse(null);
        if (holder == null || !Files.isRegularFile(holder)) {
            return false;
        }
        try {
            Heir heir = arrived.containsKey(path) ? null : item.donation().heir();
            Path tagged = heir == null ? holder : inTheLibrary(heir.path()).orElse(holder);
            if (now != null
                    && !ExtendedAttributes.of(path)
                            .lackingIn(ExtendedAttributes.of(tagged))
                            .isEmpty()) {
                return false;
            } else if (item.track() == null || added.contains(path) || !retagged.contains(tagged)) {
                return arrived.containsKey(path) || item.donation().isEmpty();
            }
            return sorted.rules()
                    .mergeIfWritable(TagFile.read(tagged), TagFile.read(path), heir == null ? 0 : heir.shift())
                    .changesNothing();
        } catch (IOException unknown) {
            return false;
        }
    }

    private Optional<Path> inTheLibrary(Path holder) {
        return items.containsKey(holder)
                ? Optional.ofNullable(arrived.get(holder))
                : successors.getOrDefault(holder, Optional.of(holder));
    }
}
