package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Puts files in places that are free, and makes the folders for them. */
public record FilePlacer(JournalingExecutor executor, Disk disk) {
    public void move(Change.Moved change) throws IOException {
        prepare(change.target());
        executor.perform(new MoveOperation(change, disk));
        // The journal keeps a move whose file has vanished with its drive, but it is not in its place.
        Files.size(change.target());
    }

    /** @param content its bytes, if they are not those of the source */
    public void add(Change.Added change, Disk.@Nullable Source content) throws IOException {
        prepare(change.path());
        executor.perform(new AddOperation(change, content, false, disk));
    }

    /** Gives the source a second name. */
    public void link(Change.Added change) throws IOException {
        prepare(change.path());
        executor.perform(new AddOperation(change, null, true, disk));
    }

    private void prepare(Path target) throws IOException {
        if (FileFacts.exists(target)) {
            throw new RefusedException(Failure.APPEARED.with(PathText.of(target)));
        }
        makeFolder(FileNames.folderOf(target));
    }

    private void makeFolder(Path folder) throws IOException {
        for (Path missing : FileFacts.missingFolders(folder)) {
            executor.perform(new CreateFolderOperation(new Change.FolderMade(missing), disk));
        }
    }
}
