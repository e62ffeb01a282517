package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.store.user.Change;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a folder for moved copies. Undo takes it away again if it is empty. */
record CreateFolderOperation(Change.FolderMade change, Disk disk) implements Operation {
    private static final Logger LOG = LoggerFactory.getLogger(CreateFolderOperation.class);

    @Override
    public void apply() throws IOException {
        disk.createFolder(change.path());
        disk.syncFolder(FileNames.folderOf(change.path()));
    }

    @Override
    public boolean settle() {
        return Files.isDirectory(change.path(), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public void revert() throws IOException {
        try {
            if (settle()) {
                disk.delete(change.path());
            }
        } catch (DirectoryNotEmptyException e) {
            LOG.debug("{} is still in use", change.path(), e);
        }
    }
}
