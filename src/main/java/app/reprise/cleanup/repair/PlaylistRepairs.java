package app.reprise.cleanup.repair;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RewriteOperation;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.track.ContentHash;
import app.reprise.store.user.Change;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.StalledVolumes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Points the scan's playlists away from the copies that go, and from those that an unfinished clean-up took. */
public final class PlaylistRepairs {

    private interface Writing {
        void write(Path file, Playlists.Repair repair) throws IOException;
    }

    /** @param failed the playlists that could not be reached or written */
    public record Result(List<PlaylistEdit> edits, List<Path> failed) {}

    private final Scope scope;
    private final List<Path> files;
    private final Map<Path, Path> keepers = new HashMap<>();

    public PlaylistRepairs(
            Scope scope, Action action, List<Plan.Step> steps, Arrivals arrivals, Unfinished unfinished) {
        this.scope = scope;
        files = Stream.concat(scope.referringFiles().stream(), unfinished.files().stream())
                .filter(Playlists::isPlaylist)
                .distinct()
                .toList();
        steps.stream()
                .map(Plan.Step::removal)
                .filter(removal -> !action.keepsPaths() && removal.otherForm().isEmpty())
                .forEach(removal ->
                        keepers.put(removal.copy().path(), removal.heir().path()));
        Map<Path, Path> successors = arrivals.successors();
        keepers.replaceAll((copy, keep) -> successors.getOrDefault(keep, keep));
        keepers.putAll(successors);
        // The newest first, as an heir may have been upgraded afterwards.
        for (Change.Moved moved : unfinished.moves()) {
            Path keep = keepers.getOrDefault(moved.heir(), moved.heir());
            if (hasGoneFor(moved.path(), keep)) {
                keepers.put(moved.path(), keep);
            }
        }
    }

    private static boolean hasGoneFor(Path copy, Path keep) {
        try {
            return StalledVolumes.SYSTEM.guard(List.of(copy, keep), () -> Files.notExists(copy) && Files.exists(keep));
        } catch (IOException stalled) {
            return false;
        }
    }

    public List<PlaylistEdit> preview(Consumer<Notice> warnings) {
        return visit((file, repair) -> {}, warnings).edits();
    }

    /** Reads each playlist afresh, so that an edit made since the plan is kept. */
    public Result apply(JournalingExecutor executor, Disk disk, Consumer<Notice> warnings) {
        return visit(
                (file, repair) -> {
                    MessageDigest digest = ContentHash.sha256();
                    digest.update(repair.before());
                    ContentHash read = ContentHash.of(digest);
                    List<Path> copies = repair.entries().stream()
                            .map(Playlists.Entry::copy)
                            .distinct()
                            .toList();
                    executor.perform(RewriteOperation.to(
                            () -> new ByteArrayInputStream(repair.after()), file, read, copies, disk));
                },
                warnings);
    }

    private Result visit(Writing writing, Consumer<Notice> warnings) {
        Playlists playlists = new Playlists(keepers, scope.roots());
        List<PlaylistEdit> edits = new ArrayList<>();
        List<Path> failed = new ArrayList<>();
        for (Path playlist : keepers.isEmpty() ? List.<Path>of() : files) {
            try {
                // A playlist's entries are looked up wherever the copies lay.
                List<Path> places = Stream.concat(
                                Stream.of(playlist),
                                scope.roots().stream().filter(root -> !StalledVolumes.SYSTEM.hold(root)))
                        .toList();
                StalledVolumes.SYSTEM
                        .guard(places, () -> repair(playlist, playlists, writing, warnings))
                        .ifPresent(edits::add);
            } catch (IOException | DatabaseException e) {
                warnings.accept(Notice.of(playlist, Failure.PLAYLIST_STAYS, e));
                failed.add(playlist);
            }
        }
        return new Result(List.copyOf(edits), List.copyOf(failed));
    }

    private Optional<PlaylistEdit> repair(
            Path playlist, Playlists playlists, Writing writing, Consumer<Notice> warnings) throws IOException {
        if (Files.notExists(playlist) && !FileFacts.isVacant(RealPath.nearestExisting(playlist))) {
            // It was deleted, and has not gone with its drive.
            return Optional.empty();
        }
        // For the system's own words, if its drive has gone.
        Files.size(playlist);
        Playlists.Repair repair = playlists.repair(playlist);
        Cancellation.check();
        repair.problems().forEach(problem -> warnings.accept(new Notice(playlist, problem)));
        if (repair.entries().isEmpty()) {
            return Optional.empty();
        }
        writing.write(writable(playlist), repair);
        return Optional.of(new PlaylistEdit(playlist, repair.entries()));
    }

    private Path writable(Path playlist) throws IOException {
        Optional<Cause> obstacle = Playlists.obstacle(playlist, scope::protects);
        if (obstacle.isPresent()) {
            throw new RefusedException(Failure.UNWRITABLE_PLAYLIST.with(obstacle.get()));
        }
        return playlist.toRealPath();
    }
}
