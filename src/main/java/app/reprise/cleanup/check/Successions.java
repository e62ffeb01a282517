package app.reprise.cleanup.check;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.collection.relink.Succession;
import app.reprise.model.track.Track;
import app.reprise.store.user.Change;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which file gives way to which in one run, in the order in which that happens.
 *
 * @param relinks whether entries are to follow; if not, a file that has one stays
 */
public record Successions(List<Succession> all, boolean relinks) {
    /** Gathers them, beginning with what earlier runs left undone. */
    public static final class Builder {
        private final List<Succession> all = new ArrayList<>();
        private final EngineAccess access;

        public Builder(EngineAccess access, Unfinished unfinished) {
            this.access = access;
            List<Change.Moved> moves = new ArrayList<>(unfinished.moves());
            moves.addAll(unfinished.imports());
            Set<Path> leadingOn = new HashSet<>();
            // The newest first, as an heir may have been upgraded afterwards.
            for (Change.Moved moved : moves) {
                if (hasGivenWay(moved, leadingOn)) {
                    leadingOn.add(moved.path());
                    all.add(resumed(moved, unfinished));
                }
            }
            Collections.reverse(all);
        }

        private static boolean hasGivenWay(Change.Moved moved, Set<Path> leadingOn) {
            try {
                return StalledVolumes.SYSTEM.guard(
                        List.of(moved.path(), moved.heir()),
                        () -> (moved.path().equals(moved.heir()) || Files.notExists(moved.path()))
                                && (leadingOn.contains(moved.heir()) || Files.exists(moved.heir())));
            } catch (IOException stalled) {
                return false;
            }
        }

        private Succession resumed(Change.Moved moved, Unfinished unfinished) {
            // An heir that has gone too is read where it went.
            Succession.Lazy<Path> heir = () -> Files.exists(moved.heir())
                    ? moved.heir()
                    : unfinished.moves().stream()
                            .filter(later -> later.path().equals(moved.heir()))
                            .findFirst()
                            .map(Change.Moved::target)
                            .orElse(moved.heir());
            return Succession.resumed(
                    moved.path(),
                    moved.was().bytes(),
                    moved.heir(),
                    moved.role() == Change.Moved.Role.IMPORTED
                            ? null
                            : new Succession.Recoding(
                                    () -> Succession.Sound.of(access.identify(moved.target())),
                                    () -> Succession.Sound.of(access.identify(heir.get())),
                                    () -> offset(access.identify(heir.get()), access.identify(moved.target()))));
        }

        private OptionalDouble offset(Track heir, Track copy) throws IOException {
            return copy.isBlank() ? OptionalDouble.empty() : Succession.offsetIn(access.verdict(heir, copy));
        }

        /** An album image has no one heir. */
        public Builder removing(Action action, Stream<Removal> removals) {
            removals.filter(removal ->
                            !action.keepsPaths() && removal.otherForm().isEmpty())
                    .forEach(removal -> add(
                            removal.copy(),
                            removal.heir().track(),
                            removal.heir().path()));
            return this;
        }

        public Builder upgrading(List<Upgrade> upgrades) {
            upgrades.forEach(
                    upgrade -> upgrade(upgrade.old(), upgrade.better(), upgrade.target(), upgrade.movesBetter()));
            return this;
        }

        public Builder placing(Arrivals arrivals) {
            arrivals.upgrades()
                    .forEach(upgrade ->
                            upgrade(upgrade.replaced(), upgrade.better(), upgrade.target(), upgrade.source() != null));
            arrivals.additions().stream()
                    .filter(Addition::moves)
                    .forEach(file -> all.add(Succession.moving(file.source(), file.target())));
            return this;
        }

        private void upgrade(Track old, Track better, Path target, boolean movesBetter) {
            add(old, better, target);
            if (movesBetter) {
                all.add(Succession.moving(better.path(), target));
            }
        }

        private void add(Track copy, Track heir, Path place) {
            all.add(Succession.of(copy, heir, place, () -> offset(heir, copy)));
        }

        public Successions build(boolean relinks) {
            return new Successions(List.copyOf(all), relinks);
        }
    }
}
