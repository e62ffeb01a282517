package app.reprise.importing;

import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An import as it was planned, or as it went.
 *
 * @param onlyInSource as {@link Importer#onlyInSource} gives it
 */
public record ImportReport(Import sorted, Plan plan, Optional<Outcome> outcome, List<Path> onlyInSource) {
    /**
     * @param target where it comes or came to lie
     * @param detail a lower-case phrase, with the cause if it was chosen and does not come
     */
    public record Row(ImportItem item, @Nullable Path target, String detail) {}

    public static ImportReport of(Import sorted, Plan plan, Optional<Outcome> outcome) {
        return new ImportReport(sorted, plan, outcome, Importer.onlyInSource(sorted, outcome));
    }

    public Arrivals arrivals() {
        return outcome.map(Outcome::arrived).orElse(plan.arrivals());
    }

    public List<RefusedRemoval> refused() {
        return outcome.map(Outcome::refused).orElse(plan.refused());
    }

    /** Whether all that was chosen has come. */
    public boolean isComplete() {
        Map<Path, Path> targets = targets();
        return outcome.map(Outcome::isComplete).orElse(true)
                && sorted.items().stream().allMatch(item -> !item.comes() || targets.containsKey(item.path()));
    }

    public List<Row> rows() {
        Map<Path, Path> targets = targets();
        Map<Path, String> problems = new HashMap<>();
        refused().forEach(old -> problems.put(old.removal().keep().path(), "the library's file stays: " + old.cause()));
        outcome.ifPresent(done -> done.failures().forEach(notice -> problems.put(notice.path(), notice.text())));
        return sorted.items().stream()
                .map(item -> new Row(
                        item,
                        targets.get(item.path()),
                        item.detail()
                                + Optional.ofNullable(problems.get(item.path()))
                                        .map(problem -> "; " + problem)
                                        .orElse("")))
                .toList();
    }

    /** The playlists that come from other programs' libraries. */
    public List<Addition> listsOfLibraries() {
        Set<Path> places = sorted.lists().playlists().stream()
                .filter(placed -> !placed.list().isAFile())
                .map(PlaylistPlacer.Placed::place)
                .collect(Collectors.toSet());
        return arrivals().additions().stream()
                .filter(addition -> places.contains(addition.target()))
                .toList();
    }

    private Map<Path, Path> targets() {
        Map<Path, Path> targets = arrivals().targets();
        Set<Path> ofLibraries =
                listsOfLibraries().stream().map(Addition::target).collect(Collectors.toSet());
        arrivals().additions().stream()
                .filter(addition -> !ofLibraries.contains(addition.target()))
                .forEach(addition -> targets.put(addition.source(), addition.target()));
        return targets;
    }
}
