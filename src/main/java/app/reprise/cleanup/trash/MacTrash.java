package app.reprise.cleanup.trash;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** The Trash of macOS. The system guards its folders, so it moves the files there itself. */
public final class MacTrash implements Trash {
    private static final Set<String> NETWORK_VOLUMES = Set.of("smbfs", "afpfs", "nfs", "webdav");

    private final Path home;
    private final Mover mover;

    public MacTrash(Path home, Mover mover) {
        this.home = home;
        this.mover = mover;
    }

    @Override
    public Path folderFor(Path file) throws IOException {
        if (UnixVolumes.shareVolume(file, home)) {
            return home.resolve(".Trash");
        }
        if (NETWORK_VOLUMES.contains(Files.getFileStore(file).type())) {
            throw new RefusedException(Failure.NETWORK_DRIVE.with());
        }
        return UnixVolumes.topOf(file).resolve(".Trashes").resolve(Integer.toUnsignedString(UnixVolumes.userId(home)));
    }

    @Override
    public Slot slotFor(Path file) throws IOException {
        return new Slot(folderFor(file).resolve(UNKNOWN_NAME), null);
    }

    @Override
    public Optional<Mover> mover() {
        return Optional.of(mover);
    }
}
