package app.reprise.cleanup.trash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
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

    @Test
    void theRecycleBinsRecordHoldsSizeTimeAndPath() throws IOException {
        Trash.Slot slot = new RecycleBin(any -> top).slotFor(file);
        ByteBuffer index = ByteBuffer.wrap(slot.receipt().content()).order(ByteOrder.LITTLE_ENDIAN);

        assertThat(slot.file().getFileName().toString())
                .matches("\\$R[0-9A-Z]{6}\\.mp3")
                .isEqualTo(slot.receipt().path().getFileName().toString().replace("$I", "$R"));
        assertThat(List.of(index.getLong(), index.getLong())).containsExactly(2L, 4L);
        assertThat(Instant.parse("1601-01-01T00:00:00Z").plusMillis(index.getLong() / 10_000))
                .isBetween(Instant.now().minusSeconds(600), Instant.now());
        assertThat(index.getInt()).isEqualTo(file.toString().length() + 1);
        assertThat(index.asCharBuffer().toString()).isEqualTo(file + "\0");
    }
}
