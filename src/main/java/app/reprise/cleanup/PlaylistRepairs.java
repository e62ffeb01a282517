package app.reprise.cleanup;

import app.reprise.cleanup.disk.Disk;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.ContentHash;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.RefusedException;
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

/** Points the scan's playlists away from the copies that go, and from those that an interrupted clean-up took. */
final class PlaylistRepairs {
    private static final String LEFT_ALONE = "the playlist is left alone";

    private interface Writing {
        void write(Path file, Playlists.Repair repair) throws IOException;
    }

    private final Scope scope;
    private final Map<Path, Path> keepers = new HashMap<>();

    PlaylistRepairs(Scope scope, Action action, List<Plan.Step> steps, List<Change.Moved> interrupted) {
        this.scope = scope;
        if (!(action instanceof Action.HardLink)) {
            steps.stream()
                    .filter(step -> step.removal().otherForm().isEmpty())
                    .forEach(step -> keepers.put(
                            step.removal().copy().path(), step.removal().keep().path()));
        }
        for (Change.Moved moved : interrupted) {
            if (Files.notExists(moved.path()) && Files.exists(keepers.getOrDefault(moved.keep(), moved.keep()))) {
                keepers.put(moved.path(), keepers.getOrDefault(moved.keep(), moved.keep()));
            }
        }
    }

    List<PlaylistEdit> preview(Consumer<Notice> warnings) {
        return visit((file, repair) -> {}, warnings);
    }

    /** Reads each playlist afresh, so that an edit made since the plan is kept. */
    List<PlaylistEdit> apply(JournalingExecutor executor, Disk disk, Consumer<Notice> warnings) {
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

    private List<PlaylistEdit> visit(Writing writing, Consumer<Notice> warnings) {
        if (keepers.isEmpty()) {
            return List.of();
        }
        Playlists playlists = new Playlists(keepers, scope.roots());
        List<PlaylistEdit> edits = new ArrayList<>();
        for (Path playlist : scope.referringFiles().stream()
                .filter(Playlists::isPlaylist)
                .filter(Files::exists)
                .toList()) {
            try {
                Playlists.Repair repair = playlists.repair(playlist);
                repair.problems().forEach(problem -> warnings.accept(new Notice(playlist, problem)));
                if (!repair.entries().isEmpty()) {
                    writing.write(writable(playlist), repair);
                    edits.add(new PlaylistEdit(playlist, repair.entries()));
                }
            } catch (IOException | DatabaseException e) {
                warnings.accept(Notice.of(playlist, LEFT_ALONE, e));
            }
        }
        return List.copyOf(edits);
    }

    private Path writable(Path playlist) throws IOException {
        Optional<String> obstacle = Playlists.obstacle(playlist, scope::protects);
        if (obstacle.isPresent()) {
            throw new RefusedException("it names a copy that goes, but is " + obstacle.get());
        }
        return playlist.toRealPath();
    }
}
