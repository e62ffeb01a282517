package app.reprise.cleanup;

import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.disk.FileNames;
import app.reprise.cleanup.disk.RefusedException;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.Group;
import app.reprise.model.Track;
import app.reprise.store.user.Change;
import app.reprise.support.Cancellation;
import app.reprise.support.PathText;
import app.reprise.support.RealPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one plan. No step takes a file that another step keeps, and no group loses all its files. */
final class Planner {
    private final RemovalChecks checks;
    private final Trash trash;
    private final Scope scope;
    private final Action action;
    private final Map<Path, Path> keeperOf = new HashMap<>();
    private final Map<Path, Path> keptFor = new HashMap<>();
    private final Set<Path> targets = new HashSet<>();

    Planner(RemovalChecks checks, Trash trash, Scope scope, Action action) {
        this.checks = checks;
        this.trash = trash;
        this.scope = scope;
        this.action = action;
    }

    Plan plan(List<Group> groups, List<Removal> removals, boolean rescueTags, List<Change.Moved> interrupted) {
        Map<Path, Group> groupOf = new HashMap<>();
        groups.forEach(group -> group.tracks().forEach(track -> groupOf.put(track.path(), group)));
        List<Plan.Step> steps = new ArrayList<>();
        List<RefusedRemoval> spared = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        // Where wishes conflict, the earlier wins, and a true duplicate goes before a file that is only related.
        for (Removal removal :
                removals.stream().sorted(Comparator.comparing(Removal::byHand)).toList()) {
            try {
                if (seen.add(removal.copy().path())) {
                    requireSurvivors(removal, groupOf.get(removal.copy().path()));
                    steps.add(step(removal));
                }
            } catch (IOException e) {
                spared.add(RefusedRemoval.of(removal, e));
            }
            Cancellation.check();
        }
        List<Notice> warnings = new ArrayList<>();
        if (action instanceof Action.Move move
                && !steps.isEmpty()
                && scope.roots().stream().anyMatch(RealPath.of(move.to())::startsWith)) {
            warnings.add(new Notice(move.to(), "it lies in a scanned folder, so exclude it from later scans"));
        }
        List<PlaylistEdit> playlists = new PlaylistRepairs(scope, action, steps, interrupted).preview(warnings::add);
        List<TagRescue> rescues = rescueTags ? RescuePlanner.plan(steps, scope, warnings::add) : List.of();
        return new Plan(
                action, scope, List.copyOf(steps), List.copyOf(spared), playlists, rescues, List.copyOf(warnings));
    }

    private void requireSurvivors(Removal removal, @Nullable Group group) throws RefusedException {
        Path copy = removal.copy().path();
        Path dependent = keptFor.get(copy);
        if (dependent != null) {
            throw new RefusedException("it is kept in place of " + PathText.of(dependent));
        }
        if (keeperOf.containsKey(removal.keep().path())) {
            throw new RefusedException(
                    "the file to keep, " + PathText.of(removal.keep().path()) + ", is itself to go");
        }
        if (group != null
                && group.tracks().stream()
                        .map(Track::path)
                        .allMatch(path -> path.equals(copy) || keeperOf.containsKey(path))) {
            throw new RefusedException("it is the last file of its group");
        }
    }

    private Plan.Step step(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        checks.checkForPlan(removal);
        if (action instanceof Action.Trash) {
            requireTrash(copy);
        }
        Path target = action instanceof Action.Move move ? targetIn(RealPath.of(move.to()), copy) : null;
        long freed = FileFacts.names(copy) > 1 ? 0 : removal.copy().bytes();
        keeperOf.put(copy, removal.keep().path());
        keptFor.put(removal.keep().path(), copy);
        return new Plan.Step(removal, target, freed);
    }

    private void requireTrash(Path copy) throws NoTrashException {
        try {
            trash.folderFor(copy);
        } catch (IOException e) {
            throw new NoTrashException(e);
        }
    }

    private Path targetIn(Path destination, Path copy) throws RefusedException {
        Path folder = RealPath.of(FileFacts.folderOf(destination.resolve(scope.relative(copy))));
        Path existing = RealPath.nearestExisting(folder);
        if (folder.equals(copy.getParent())) {
            throw new RefusedException("the move would leave it where it is");
        }
        if (scope.protects(folder)) {
            throw new RefusedException("the move would put it in a protected folder");
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new RefusedException(PathText.of(existing) + " is not a folder that can be written to");
        }
        Path target = FileNames.free(
                folder, copy, name -> targets.contains(name) || Files.exists(name, LinkOption.NOFOLLOW_LINKS));
        targets.add(target);
        return target;
    }
}
