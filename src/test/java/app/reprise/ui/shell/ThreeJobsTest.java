package app.reprise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.testing.UsesSystemTrash;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Importing, repairing, and the decisions on many copies at once, through the window. */
class ThreeJobsTest {
    @TempDir(factory = WindowTest.BesideTheTrash.class)
    Path folder;

    private Path music;
    private WindowDriver window;

    @BeforeEach
    void open() throws Exception {
        music = folder.toRealPath().resolve("music");
        window = new WindowDriver(folder.resolve("reprise.db"));
        window.see("Drop your music folder here");
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    @UsesSystemTrash
    void aDriveIsMergedUntilItCanBeWipedAndThatIsUndone() throws IOException {
        song(1, "a.mp3");
        scan(1);
        Path drive = song(1, "../drive/a.flac").getParent().normalize();
        song(2, "../drive/b.flac");
        Files.writeString(drive.resolve("diary.txt"), "only here");
        window.shortcut(KeyCode.I);
        window.see("Your library is");
        window.drop(drive);
        window.see("2 files to import");
        assertThat(window.nameless()).isEmpty();
        window.type(KeyCode.M);
        window.see("1 file to import");
        window.type(KeyCode.M);
        window.see("2 files to import");
        window.type(KeyCode.M);
        window.type(KeyCode.T);
        window.see("It holds all the sound of the library’s copy");
        window.type(KeyCode.W);
        window.see("3 files hold something");
        window.clickOn("#bring");
        window.see("2 files will be added");
        window.see("Becomes a.flac");
        window.clickOn("#run");
        window.see("3 files imported");
        window.click("Done");
        window.see("Yes: “drive” holds nothing that your library lacks");
        assertThat(music.toFile().list()).containsExactlyInAnyOrder("a.flac", "Unsorted");

        window.see("2 files scanned");
        window.shortcut(KeyCode.Z);
        window.seeFocusOn("confirm");
        window.type(KeyCode.ENTER);
        window.see("3 files taken out again");
        assertThat(music.toFile().list()).containsExactly("a.mp3");
    }

    @Test
    void aDownloadFolderIsFiledAsToldAndOfferedAgain() throws IOException {
        song(1, "a.mp3");
        scan(1);
        Path drive = song(2, "../drive/b.flac").getParent().normalize();
        Files.writeString(Files.createDirectory(drive.resolve("Papers")).resolve("tax.txt"), "not music");
        window.shortcut(KeyCode.I);
        window.drop(drive);
        window.see("Filed as {albumartist}/{album}/{name}");
        window.clickOn("#layout");
        window.see("How to file what comes");
        window.interact(() -> window.lookup("#pattern").queryTextInputControl().setText("source"));
        window.clickOn("#confirm");
        window.see("Filed as source, for example b.flac");
        window.type(KeyCode.W);
        window.see("2 files hold something");
        window.clickOn("#unneeded");
        window.see("1 file to import");
        window.clickOn("#import");
        window.see("will be added");
        window.clickOn("#run");
        window.see("1 file imported");
        window.click("Done");
        window.see("Yes: “drive” holds nothing that your library lacks");
        assertThat(music.toFile().list()).containsExactlyInAnyOrder("a.mp3", "b.flac");

        window.clickOn("#close-source");
        window.see("What Is New in");
        song(3, "../drive/c.flac");
        window.clickOn("#again");
        window.see("1 file to import");
        assertThat(window.lookup("#tab-OWNED").queryButton().isDisabled()).isTrue();
    }

    @Test
    @UsesSystemTrash
    void healthRepairsADamagedFile() throws IOException {
        Path whole = song(1, "backup/a.flac");
        byte[] bytes = Files.readAllBytes(whole);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 3000, (byte) 0);
        Path damaged = Files.write(music.resolve("a.flac"), bytes);
        scan(2);
        window.see("Upgrade 1");
        window.click("Health");
        window.click("Check the Rest");
        window.click("Replace with the Good Copy");
        window.see("gets a better copy");
        window.clickOn("#run");
        window.see("1 file replaced");
        window.click("Done");
        window.click("History");
        window.see("1 file replaced · ");
        assertThat(damaged).hasSameBinaryContentAs(whole);
    }

    @Test
    void aWorseFileCannotReplaceTheLibrarysAndAnUnprovenOneIsCalledSo() {
        song(1, "a.flac");
        TestAudio.write(music.resolve("b.flac"), Music.song(2, 40), Music.RATE);
        scan(2);
        Path drive = song(1, "../drive/a.mp3").getParent();
        TestAudio.write(drive.resolve("b.flac"), Edits.part(Music.song(2, 40), 0, 20), Music.RATE);
        window.shortcut(KeyCode.I);
        window.drop(drive);
        window.see("It is only a part of a track");
        window.type(KeyCode.K);
        window.type(KeyCode.T);
        window.see("It sounds no better");
        window.type(KeyCode.K);
        window.clickOn("#import");
        window.see("One file is replaced by a copy that may be worse");
        window.see("May be worse");
    }

    @Test
    void whereEveryCopyIsNeededMarkCopiesSaysByWhatAndOffersLinks() throws IOException {
        Path first = song(1, "a.mp3");
        Path second = Files.copy(first, music.resolve("b.mp3"));
        String track = "<TRACK TrackID='%d' Location='%s'><POSITION_MARK Name='Drop'/></TRACK>";
        Files.writeString(
                music.resolve("rekordbox.xml"),
                "<DJ_PLAYLISTS><COLLECTION>" + track.formatted(1, first.toUri()) + track.formatted(2, second.toUri())
                        + "</COLLECTION><PLAYLISTS><NODE Name='Wedding'><TRACK Key='1'/><TRACK Key='2'/></NODE></PLAYLISTS></DJ_PLAYLISTS>");
        Files.writeString(music.resolve("collection.nml"), "<NML><COLL");
        scan(2);
        window.shortcut(KeyCode.COMMA);
        window.see("Rekordbox");
        window.see("its XML is damaged");
        window.type(KeyCode.ESCAPE);

        window.click("What Stays");
        window.see("Used by a program · 1 file");
        window.see("Some are identical");
        window.click("Mark Anyway");
        window.see("No copy has to stay");
        window.click("Done");
        window.click("Clean Up…");
        window.see("One file takes its cue points with it");
        window.click("Cancel");
        window.type(KeyCode.RIGHT);
        window.type(KeyCode.M);
        window.see("Stays: it has cue points");

        window.click("Mark Copies");
        window.see("Rekordbox › Wedding");
        window.click("Replace with Links");
        window.see("1 file will be replaced with hard links");
        window.clickOn("#run");
        window.see("1 file replaced with hard links");
        assertThat(Files.isSameFile(first, second)).isTrue();
    }

    @Test
    void eightCopiesAreOneListAndAFolderIsClearedForAnother() throws IOException {
        Path first = song(1, "a/take.mp3");
        Path other = Files.createDirectories(music.resolve("b/deeper"));
        for (int copy = 2; copy <= 8; copy++) {
            Files.copy(first, (copy < 8 ? first.getParent() : other).resolve("take" + copy + ".mp3"));
        }
        scan(8);
        window.see("7 files marked");
        assertThat(window.lookup(".copy-list").queryListView().getItems()).hasSize(8);
        window.type(KeyCode.LEFT);
        window.see("take8.mp3");

        window.shortcut(KeyCode.T);
        window.type(KeyCode.ESCAPE);
        window.see("7 files marked");
        window.shortcut(KeyCode.T);
        window.answer = other;
        window.clickOn(window.lookup(".dialog-sheet .menu-button").queryAs(MenuButton.class))
                .clickOn("Other Folder…");
        window.answer = first.getParent();
        window.clickOn("#remove-from").clickOn("Other Folder…");
        window.clickOn("#confirm");
        window.see("All duplicates in that folder are marked");
        window.see("↔");
        window.click("Clean Up…");
        window.see("Keeping " + Names.place(other.resolve("take8.mp3")));
    }

    @Test
    void thePlanAsksForAnEncryptedLibraryOnce() throws IOException {
        song(1, "a.flac");
        song(1, "loose/b.mp3");
        Files.writeString(Files.createDirectory(music.resolve("iTunes")).resolve("iTunes Library.itl"), "hdfm");
        scan(2);
        window.click("Clean Up…");
        window.see("Does it use files outside its own media folder?");
        assertThat(window.nameless()).isEmpty();

        window.clickOn("#ignore-library");

        window.see("1 file will be moved to the trash");
        window.click("Cancel");
        window.see("1 file marked");
    }

    @Test
    void aRepairCanOverruleALibraryThatIsNotWritten() throws IOException {
        Path old = song(1, "a.mp3");
        byte[] bytes = Files.readAllBytes(old);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 3000, (byte) 0);
        Files.write(old, bytes);
        song(1, "backup/a.flac");
        Files.writeString(
                music.resolve("rekordbox.xml"),
                "<DJ_PLAYLISTS><TRACK Location='" + old.toUri() + "' Rating='204'/></DJ_PLAYLISTS>");
        scan(2);
        window.click("Health");
        window.click("Check the Rest");
        window.click("Replace with the Good Copy");
        window.see("has a rating in Rekordbox");

        window.clickOn("#overrules");

        window.see("In Rekordbox, point its entry at " + music.resolve("a.flac"));
    }

    private Path song(int number, String name) {
        return TestAudio.write(music.resolve(name).normalize(), Music.song(number, 16), Music.RATE);
    }

    private void scan(int files) {
        window.drop(music);
        window.see(Text.files(files) + " scanned");
        window.see("What Stays");
    }
}
