package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;

/** Removes a folder that a clean-up has emptied. The system refuses if anything is in it. */
public record RemoveFolderOperation(Change.FolderRemoved change, Disk disk) implements Operation {
    @Override
    public void apply() throws IOException {
        disk.delete(change.path());
    }

    @Override
    public boolean settle() throws IOException {
        return !FileFacts.exists(change.path());
    }

    @Override
    public void revert() throws IOException {
        if (settle()) {
            disk.createFolder(change.path());
        }
        if (Files.isDirectory(change.path(), LinkOption.NOFOLLOW_LINKS)) {
            disk.setAttributes(change.path(), change.was());
        }
    }
}
