package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Moves a copy to the trash or to a folder. A file is deleted only while another, verified, holds the same bytes. */
public record MoveOperation(Change.Moved change, Disk disk) implements Operation {
    @Override
    public void apply() throws IOException {
        Change.Receipt receipt = change.receipt();
        if (receipt != null) {
            disk.create(receipt.path(), receipt.content());
        }
        move(change.path(), there());
        requireKeptFile();
    }

    /** A share or a pool that is mounted twice can hide that two paths are one file, until one of them goes. */
    void requireKeptFile() throws IOException {
        try {
            FileChannel.open(change.keep()).close();
        } catch (IOException e) {
            revert();
            throw new RefusedException(Failure.OF_KEPT.with(PathText.of(change.keep()), Failure.WENT_WITH_IT.with()));
        }
    }

    private void move(Path from, StagedFile to) throws IOException {
        try {
            disk.rename(from, to.place());
        } catch (AtomicMoveNotSupportedException otherVolume) {
            FileStamp copied = FileStampReader.of(from);
            to.copyOriginal(from);
            StagedFile.requireUntouched(from, copied);
            disk.rename(to.temporary(), to.place());
            disk.syncFolder(FileNames.folderOf(to.place()));
            disk.delete(from);
        }
    }

    @Override
    public boolean settle() throws IOException {
        here().clear();
        there().clear();
        if (here().holdsOriginal()) {
            dropSpare();
            return false;
        }
        // With neither in sight a drive may be unplugged, and the entry must stay for undo.
        if (FileFacts.exists(change.target()) || !FileFacts.exists(change.path())) {
            return true;
        }
        dropReceipt();
        return false;
    }

    @Override
    public void revert() throws IOException {
        try {
            moveBack();
        } catch (FileSystemException e) {
            boolean guarded = change.target().toString().matches(".*/\\.Trash(es/\\d+)?/[^/]+")
                    && change.target().toString().equals(e.getFile());
            throw guarded && change.receipt() == null ? new RefusedException(Failure.GUARDED_TRASH.with()) : e;
        }
    }

    private void moveBack() throws IOException {
        if (here().holdsOriginal()) {
            dropReceipt();
            return;
        }
        String target = PathText.of(change.target());
        if (!FileFacts.exists(change.target()) || isSomeoneElses()) {
            throw new RefusedException(
                    change.receipt() == null ? Failure.NOT_AT.with(target) : Failure.NOT_IN_TRASH.with());
        }
        if (FileFacts.exists(change.path())) {
            throw new RefusedException(Failure.NEWER_FILE.with(target));
        }
        if (!there().holdsOriginal()) {
            throw new RefusedException(Failure.TARGET_CHANGED.with(target));
        }
        for (Path missing : FileFacts.missingFolders(FileNames.folderOf(change.path()))) {
            disk.createFolder(missing);
        }
        try {
            move(change.target(), here());
        } finally {
            here().clear();
        }
        dropReceipt();
    }

    /** The copy is in its place, so a second one that a cut-short move between volumes left is not needed. */
    private void dropSpare() throws IOException {
        if (!isSomeoneElses() && there().holdsOriginal() && !Files.isSameFile(change.path(), change.target())) {
            disk.delete(change.target());
        }
        dropReceipt();
    }

    private void dropReceipt() throws IOException {
        Change.Receipt receipt = change.receipt();
        if (receipt != null && !isSomeoneElses() && !FileFacts.exists(change.target())) {
            disk.delete(receipt.path());
        }
    }

    /** Once emptied, a trash gives the same name to other files. A receipt of ours may be half written. */
    private boolean isSomeoneElses() throws IOException {
        Change.Receipt receipt = change.receipt();
        if (receipt == null || !FileFacts.exists(receipt.path())) {
            return false;
        }
        byte[] found = Files.readAllBytes(receipt.path());
        int difference = Arrays.mismatch(found, receipt.content());
        return difference >= 0 && difference < found.length;
    }

    private StagedFile here() {
        return new StagedFile(change.path(), change.was(), disk);
    }

    private StagedFile there() {
        return new StagedFile(change.target(), change.was(), disk);
    }
}
