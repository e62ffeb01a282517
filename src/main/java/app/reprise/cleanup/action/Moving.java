package app.reprise.cleanup.action;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.FilePlacer;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Scope;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Moves files to a folder, where each keeps its path below the scanned folder. */
final class Moving implements ActionHandler {
    private final Path destination;
    private final Scope scope;
    private final Disk disk;
    private final Set<Path> targets = ConcurrentHashMap.newKeySet();

    Moving(Path destination, Scope scope, Disk disk) {
        this.destination = destination;
        this.scope = scope;
        this.disk = disk;
    }

    @Override
    public Path targetFor(Path file) throws RefusedException {
        Path folder = RealPath.of(FileNames.folderOf(destination.resolve(scope.relative(file))));
        Path existing = RealPath.nearestExisting(folder);
        if (folder.equals(file.getParent())) {
            throw new RefusedException(Failure.MOVE_IN_PLACE.with());
        }
        if (scope.protects(folder)) {
            throw new RefusedException(Failure.MOVE_INTO_PROTECTED.with());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new RefusedException(Failure.UNWRITABLE.with(PathText.of(existing)));
        }
        Path target = FileNames.free(
                folder, file, name -> targets.contains(name) || Files.exists(name, LinkOption.NOFOLLOW_LINKS));
        targets.add(target);
        return target;
    }

    @Override
    public void take(Departure file, JournalingExecutor executor) throws IOException {
        new FilePlacer(executor, disk)
                .move(new Change.Moved(
                        file.path(),
                        file.was(),
                        file.keep(),
                        file.heir(),
                        Objects.requireNonNull(file.target()),
                        null,
                        file.role()));
    }
}
