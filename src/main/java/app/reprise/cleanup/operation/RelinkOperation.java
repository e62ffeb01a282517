package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.collection.relink.Library;
import app.reprise.collection.relink.OpenLibrary;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.rows.Tables;
import app.reprise.store.user.Change;
import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Changes rows of another program's library, in one transaction or rename.
 *
 * @param saving saves the drafted rows and lets go of the library; null for a change read from the journal
 */
public record RelinkOperation(Change.Relinked change, JournalingExecutor.@Nullable Work saving, Disk disk)
        implements Operation {
    /** To be called before the file is read: it is replaced only if it has not been touched since. */
    public static Tables.Replacing replacing(Path file, Disk disk) throws IOException {
        FileStamp read = FileStampReader.of(file);
        return content -> {
            Path temporary = temporaryOf(file);
            try {
                disk.delete(temporary);
                // A copy brings along the owner and the mode.
                disk.copy(file, temporary);
                disk.overwrite(temporary, out -> out.write(content));
                StagedFile.requireUntouched(file, read);
                disk.replace(temporary, file);
            } finally {
                disk.delete(temporary);
            }
        };
    }

    private static Path temporaryOf(Path file) {
        return file.resolveSibling(
                ".reprise-" + Integer.toHexString(PathUris.of(file).hashCode()) + ".tmp");
    }

    Library library() {
        return new Library(change.path(), change.kind());
    }

    @Override
    public void apply() throws IOException {
        Objects.requireNonNull(saving).run();
    }

    @Override
    public boolean settle() throws IOException {
        disk.delete(temporaryOf(change.path()));
        try (OpenLibrary open = library().read()) {
            return open.shows(change.relinkings());
        }
    }

    @Override
    public void revert() throws IOException {
        Tables.Replacing file = replacing(change.path(), disk);
        try (OpenLibrary open = library().write()) {
            open.undo(change.relinkings());
            open.save(file);
        }
    }

    /** For the files that are back. */
    RelinkOperation only(Predicate<Path> copies) {
        return new RelinkOperation(
                new Change.Relinked(
                        change.path(),
                        change.kind(),
                        change.relinkings().stream()
                                .filter(one -> copies.test(one.copy()))
                                .toList()),
                null,
                disk);
    }
}
