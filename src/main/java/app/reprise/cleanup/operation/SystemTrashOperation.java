package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.trash.Trash;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has the system move a file to its trash, which tells the new place only afterwards. If the journal never learns it, the
 * file is looked for by its bytes.
 */
public final class SystemTrashOperation implements Operation {

    private final Trash.@Nullable Mover mover;
    private final Disk disk;
    private Change.Moved change;

    /** @param mover null for a change from the journal */
    public SystemTrashOperation(Change.Moved change, Trash.@Nullable Mover mover, Disk disk) {
        this.change = change;
        this.mover = mover;
        this.disk = disk;
    }

    static boolean lacksItsPlace(Change.Moved change) {
        return PathText.nameOf(change.target()).equals(Trash.UNKNOWN_NAME);
    }

    @Override
    public Change change() {
        return change;
    }

    @Override
    public void apply() throws IOException {
        change = at(Objects.requireNonNull(mover).trash(change.path()));
        new MoveOperation(change, disk).requireKeptFile();
    }

    @Override
    public boolean settle() throws IOException {
        return !new StagedFile(change.path(), change.was(), disk).holdsOriginal();
    }

    @Override
    public void revert() throws IOException {
        if (settle()) {
            new MoveOperation(at(find()), disk).revert();
        }
    }

    private Path find() throws RefusedException {
        try (Stream<Path> items = Files.list(FileNames.folderOf(change.target()))) {
            for (Path item : items.toList()) {
                if (FileKind.isFile(item, LinkOption.NOFOLLOW_LINKS)
                        && Files.size(item) == change.was().bytes()
                        && new StagedFile(item, change.was(), disk).holdsOriginal()) {
                    return item;
                }
            }
        } catch (IOException | UncheckedIOException guarded) {
            throw new RefusedException(Failure.GUARDED_TRASH.with());
        }
        throw new RefusedException(Failure.NOT_IN_TRASH.with());
    }

    private Change.Moved at(Path place) {
        return new Change.Moved(change.path(), change.was(), change.keep(), change.heir(), place, null, change.role());
    }
}
