package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.HardLinks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a file in a place that is free. Undo deletes it only while its source is there, with the bytes that it had.
 *
 * @param content its bytes, if they are not those of the source
 */
record AddOperation(Change.Added change, Disk.@Nullable Source content, boolean links, Disk disk) implements Operation {
    @Override
    public void apply() throws IOException {
        if (links) {
            staging().clear();
            disk.link(staging().temporary(), change.source());
            staging().verify(change.sourceHash());
        } else if (content == null) {
            staging().copyOriginal(change.source());
        } else {
            staging().clear();
            disk.create(staging().temporary(), new byte[0]);
            disk.overwrite(staging().temporary(), content);
            staging().finishOriginal();
        }
        disk.rename(staging().temporary(), change.path());
        disk.syncFolder(FileNames.folderOf(change.path()));
    }

    @Override
    public boolean settle() throws IOException {
        staging().clear();
        // An upgrade may since have taken the name of the file that it replaces.
        return staging().holdsOriginal()
                || (change.replaces() != null
                        && new StagedFile(change.replaces(), change.made(), disk).holdsOriginal());
    }

    @Override
    public void revert() throws IOException {
        if (!FileFacts.exists(change.path())) {
            return;
        }
        if (!staging().holdsOriginal()) {
            throw staging().notAsLeft();
        }
        if (!new StagedFile(change.source(), change.made(), disk).holds(change.sourceHash())
                || (Files.isSameFile(change.source(), change.path()) && !isSecondName())) {
            throw new RefusedException(Failure.SOURCE_GONE.with(PathText.of(change.source())));
        }
        disk.delete(change.path());
    }

    private StagedFile staging() {
        return new StagedFile(change.path(), change.made(), disk);
    }

    /** A hard link is, and the source itself under a second mount or a symbolic link is not. */
    private boolean isSecondName() throws IOException {
        return HardLinks.count(change.path()) > 1
                && !(Objects.equals(change.source().getFileName(), change.path().getFileName())
                        && Files.isSameFile(FileNames.folderOf(change.source()), FileNames.folderOf(change.path())));
    }
}
