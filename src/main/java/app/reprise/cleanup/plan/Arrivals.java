package app.reprise.cleanup.plan;

import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a plan puts into the library. */
public record Arrivals(List<Replacement> upgrades, List<Addition> additions) {
    public static final Arrivals NONE = new Arrivals(List.of(), List.of());

    /**
     * An upgrade that has passed its checks.
     *
     * @param old how the old file goes
     * @param source how the better file leaves its own place afterwards; null if it stays there too
     */
    public record Replacement(Plan.Step old, Path target, Plan.@Nullable Step source) {
        public Track replaced() {
            return old.removal().copy();
        }

        public Track better() {
            return old.removal().keep();
        }
    }

    public int size() {
        return upgrades.size() + additions.size();
    }

    /** For each file that comes, where it then lies in the library. */
    public Map<Path, Path> targets() {
        Map<Path, Path> targets = new HashMap<>();
        additions.stream()
                .filter(Addition::isWhole)
                .forEach(addition -> targets.put(addition.source(), addition.target()));
        upgrades.forEach(upgrade -> targets.put(upgrade.better().path(), upgrade.target));
        return targets;
    }

    /** For each path that an upgrade empties, the file that stands for it. */
    public Map<Path, Path> successors() {
        Map<Path, Path> successors = new HashMap<>();
        for (Replacement upgrade : upgrades) {
            if (!upgrade.target.equals(upgrade.replaced().path())) {
                successors.put(upgrade.replaced().path(), upgrade.target);
            }
            if (upgrade.source != null) {
                successors.put(upgrade.better().path(), upgrade.target);
            }
        }
        return successors;
    }

    /** The size of all that comes. */
    public long bytes() {
        return upgrades.stream().mapToLong(upgrade -> upgrade.better().bytes()).sum()
                + additions.stream().mapToLong(Addition::bytes).sum();
    }

    /** All removals that go with the upgrades. */
    public Stream<Removal> removals() {
        return upgrades.stream()
                .flatMap(upgrade -> Stream.concat(Stream.of(upgrade.old), Stream.ofNullable(upgrade.source)))
                .map(Plan.Step::removal);
    }
}
