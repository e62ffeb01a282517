package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a playlist or a kept file new bytes, in one step.
 *
 * @param content the new bytes; null for a change read from the journal, which is only ever settled or reverted
 * @param release closes what the new bytes were read from, before the file is replaced
 */
public record RewriteOperation(
        Change.Rewritten change, BinaryPatch.@Nullable Bytes content, Runnable release, Disk disk)
        implements Operation {

    /** @param expected the bytes from which the new ones were worked out */
    public static RewriteOperation to(
            BinaryPatch.Bytes content, Path file, ContentHash expected, List<Path> copies, Disk disk)
            throws IOException {
        Change.Original was = FileFacts.original(file, expected);
        byte[] patch = BinaryPatch.between(content, () -> Files.newInputStream(file));
        MessageDigest digest = ContentHash.sha256();
        try (InputStream in = new DigestInputStream(content.open(), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return new RewriteOperation(
                new Change.Rewritten(file, was, copies, ContentHash.of(digest), patch), content, () -> {}, disk);
    }

    public RewriteOperation releasing(Runnable source) {
        return new RewriteOperation(change, content, source, disk);
    }

    @Override
    public void apply() throws IOException {
        StagedFile staging = staging();
        FileStamp before = FileStampReader.of(change.path());
        if (!staging.holdsOriginal()) {
            throw new RefusedException(Failure.CHANGED_SINCE_READ.with());
        }
        stage(out -> {
            try (InputStream in = Objects.requireNonNull(content).open()) {
                in.transferTo(out);
            }
        });
        release.run();
        staging.verify(change.now());
        MessageDigest undone = ContentHash.sha256();
        BinaryPatch.apply(
                change.patch(), staging.temporary(), new DigestOutputStream(OutputStream.nullOutputStream(), undone));
        if (!ContentHash.of(undone).equals(change.was().hash())) {
            throw new RefusedException(Failure.IRREVERSIBLE.with());
        }
        staging.swapIn(before);
    }

    @Override
    public boolean settle() throws IOException {
        staging().clear();
        return !FileFacts.exists(change.path()) || staging().holds(change.now());
    }

    @Override
    public void revert() throws IOException {
        StagedFile staging = staging();
        if (staging.holdsOriginal()) {
            return;
        }
        if (!FileFacts.exists(change.path())) {
            throw staging.notAsLeft();
        }
        FileStamp before = FileStampReader.of(change.path());
        if (!staging.holds(change.now())) {
            throw staging.notAsLeft();
        }
        try {
            stage(out -> BinaryPatch.apply(change.patch(), change.path(), out));
            staging.finishOriginal();
            staging.swapIn(before);
        } finally {
            staging.clear();
        }
    }

    /** Starts from a copy, which brings along the owner, the mode and any extended attributes. */
    private void stage(Disk.Source bytes) throws IOException {
        staging().clear();
        disk.copy(change.path(), staging().temporary());
        disk.overwrite(staging().temporary(), bytes);
    }

    private StagedFile staging() {
        return new StagedFile(change.path(), change.was(), disk);
    }
}
