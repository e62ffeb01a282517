package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import java.io.IOException;
import java.nio.file.Files;

/** Replaces a copy by a hard link. The link is made first, under another name, so a failure costs nothing. */
public record HardLinkOperation(Change.Linked change, Disk disk) implements Operation {
    @Override
    public void apply() throws IOException {
        StagedFile staging = staging();
        FileStamp copy = FileStampReader.of(change.path());
        staging.clear();
        disk.link(staging.temporary(), change.keep());
        staging.verify(change.was().hash());
        staging.swapIn(copy);
    }

    @Override
    public boolean settle() throws IOException {
        staging().clear();
        return !isOriginal();
    }

    @Override
    public void revert() throws IOException {
        StagedFile staging = staging();
        if (!staging.holdsOriginal()) {
            throw staging.notAsLeft();
        }
        if (!isOriginal()) {
            FileStamp link = FileStampReader.of(change.path());
            try {
                staging.copyOriginal(change.path());
                staging.swapIn(link);
            } finally {
                staging.clear();
            }
        }
    }

    private boolean isOriginal() throws IOException {
        return FileFacts.exists(change.path())
                && FileStampReader.of(change.path()).modifiedNanos()
                        == change.was().modifiedNanos()
                && !(Files.exists(change.keep()) && Files.isSameFile(change.path(), change.keep()));
    }

    private StagedFile staging() {
        return new StagedFile(change.path(), change.was(), disk);
    }
}
