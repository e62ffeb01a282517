package app.reprise.importing;

import app.reprise.cleanup.plan.NewContent;
import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.CarryRules;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Every file of some sources, sorted against a library. Making one changes nothing.
 *
 * @param items in order of path
 * @param excluded the files that the owner does not need, which are no items
 */
public record Import(
        List<Path> sources,
        Path library,
        List<ImportItem> items,
        Scope scope,
        CarryRules rules,
        Layout layout,
        Unneeded unneeded,
        List<Path> excluded,
        Lists lists) {
    /**
     * What names the sources' tracks.
     *
     * @param renamed the CUE sheets and checksum lists that come with new names in them
     * @param displaced for a track, the blank file of the library that gives way to it
     */
    public record Lists(
            DriveHistory history,
            List<PlaylistPlacer.Placed> playlists,
            Map<Path, NewContent> renamed,
            Map<Path, Track> displaced) {}

    public Import with(UnaryOperator<ImportItem> change) {
        return new Import(
                sources, library, items.stream().map(change).toList(), scope, rules, layout, unneeded, excluded, lists);
    }

    /** Where one of the new tracks goes, below the library. */
    public Optional<Path> example() {
        return items.stream()
                .filter(item -> item.track() != null && item.choice() == ImportChoice.ADD)
                .min(Comparator.comparing(item -> item.reason() != ImportReason.WITH_ALBUM))
                .map(item -> item.place()
                        .subpath(library.getNameCount(), item.place().getNameCount()));
    }

    /** As the user knows it. */
    public Path shown(Path path) {
        return scope.sources().shown(path);
    }
}
