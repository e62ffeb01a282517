package app.reprise.cleanup.trash;

import app.reprise.cleanup.disk.Disk;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.system.DataFolder;
import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A system's trash. */
public interface Trash {
    /** A free place in the trash, and the receipt that must lie beside it where the system wants one. */
    record Slot(Path file, Change.@Nullable Receipt receipt) {}

    /** The system's own way to trash a file. */
    interface Mover {
        /** Returns where it went. */
        Path trash(Path file) throws IOException;
    }

    /** The name in a slot whose real one is known only once a {@link Mover} has taken the file. */
    String UNKNOWN_NAME = ".reprise-unknown";

    /** Empty where Reprise moves a file to its slot itself. */
    default Optional<Mover> mover() {
        return Optional.empty();
    }

    static Trash ofSystem(Disk disk) {
        try {
            return switch (OperatingSystem.CURRENT) {
                case WINDOWS -> new RecycleBin(WindowsVolumes::recycleBinFor);
                case MAC -> new MacTrash(DataFolder.ofUser().home(), FileManager::trash);
                case UNIX -> new FreedesktopTrash(disk, DataFolder.ofUser().freedesktop());
            };
        } catch (InvalidPathException e) {
            return new MissingTrash(Failure.UNREADABLE_HOME.with());
        }
    }

    /**
     * The trash folder that would take the file. Changes nothing.
     *
     * @throws IOException if there is none that can be used
     */
    Path folderFor(Path file) throws IOException;

    /** Makes the trash's folders as needed, and picks a place for the file. */
    Slot slotFor(Path file) throws IOException;
}
