package app.reprise.cleanup.trash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no freedesktop.org trash")
class TrashTest {
    @TempDir
    Path top;

    private Path file;
    private int user;
    private Trash onOtherVolume;

    @BeforeEach
    void makeAFile() throws IOException {
        file = Files.writeString(Files.createDirectory(top.resolve("R&B")).resolve("a 100%.mp3"), "song");
        user = FileFacts.owner(file);
        onOtherVolume = new FreedesktopTrash(Disk.local(), top.resolve("home"), any -> Optional.of(top));
    }

    @Test
    void theHomeTrashIsPrivateAndNotesTheAbsolutePath() throws IOException {
        Trash.Slot slot = new FreedesktopTrash(Disk.local(), top.resolve("data")).slotFor(file);

        assertThat(slot.file()).isEqualTo(top.resolve("data/Trash/files/a 100%.mp3"));
        assertThat(slot.receipt().path()).isEqualTo(top.resolve("data/Trash/info/a 100%.mp3.trashinfo"));
        assertThat(slot.receipt().content())
                .asString()
                .matches(
                        "\\[Trash Info]\nPath=/.*/R%26B/a%20100%25.mp3\nDeletionDate=\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\n");
        assertThat(Files.getPosixFilePermissions(top.resolve("data/Trash")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void anotherVolumeHasItsOwnTrashWithRelativePaths() throws IOException {
        Trash.Slot first = onOtherVolume.slotFor(file);
        Files.createFile(first.receipt().path());

        assertThat(first.receipt().content()).asString().contains("\nPath=R%26B/a%20100%25.mp3\n");
        assertThat(onOtherVolume.slotFor(file).file())
                .isEqualTo(top.resolve(".Trash-" + user + "/files/a 100% (2).mp3"));
    }

    @Test
    void aSharedTrashCountsOnlyIfSticky() throws IOException {
        Path shared = Files.createDirectory(top.resolve(".Trash"));
        assertThat(onOtherVolume.folderFor(file)).isEqualTo(top.resolve(".Trash-" + user));

        Files.setAttribute(shared, "unix:mode", 01777);
        assertThat(onOtherVolume.folderFor(file)).isEqualTo(shared.resolve("" + user));
    }

    @Test
    void aVolumeWithOneOwnerForAllFilesKeepsItsTrash() throws IOException {
        Path trash = Files.createDirectory(top.resolve(".Trash-7"));

        assertThat(UnixVolumes.isOwn(trash, user + 7, top)).isTrue();
    }

    @Test
    void aTrashThatIsALinkIsRefused() throws IOException {
        Files.createSymbolicLink(top.resolve(".Trash-" + user), file.getParent());

        assertThatThrownBy(() -> onOtherVolume.folderFor(file)).isInstanceOf(RefusedException.class);
    }
}
