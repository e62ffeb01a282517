package app.reprise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.Tags;
import app.reprise.scan.Engine;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.testing.UsesSystemTrash;
import app.reprise.ui.common.Language;
import app.reprise.ui.common.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

class WindowTest {

    @TempDir
    static Path originals;

    @TempDir(factory = BesideTheTrash.class)
    Path folder;

    private Path music;
    private WindowDriver window;

    /** The build gives tests a trash under {@code target}, which takes files of its own volume only. */
    static final class BesideTheTrash implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext test) throws IOException {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "window");
        }
    }

    /** Two songs as an album in FLAC and in MP3, another song under the first one's tags, and an empty file. */
    @BeforeAll
    static void writeMusic() throws IOException {

        for (int song = 1; song <= 2; song++) {
            float[][] samples = Music.song(song, song == 1 ? 30 : 12);
            TestAudio.Options tags =
                    TestAudio.Options.DEFAULT.tag("title", "Song " + song).tag("artist", "Test");
            TestAudio.write(originals.resolve("CD/" + song + ".flac"), samples, Music.RATE, tags);
            TestAudio.write(originals.resolve("Rip/" + song + ".mp3"), samples, Music.RATE, tags.tag("genre", "Jazz"));
            if (song == 1) {
                TestAudio.write(originals.resolve("clip.wav"), Edits.part(samples, 8, 24), Music.RATE);
                TestAudio.write(originals.resolve("live.flac"), Music.song(9, 12), Music.RATE, tags);
            }
        }
        Files.createFile(originals.resolve("empty.mp3"));
    }

    @BeforeEach
    void dropTheMusic() throws Exception {
        music = folder.toRealPath().resolve("music");
        try (Stream<Path> files = Files.walk(originals)) {
            for (Path file : files.toList()) {
                Files.copy(file, music.resolve(originals.relativize(file)));
            }
        }
        window = new WindowDriver(folder.resolve("reprise.db"));
        window.see("Drop your music folder here");
        window.drop(music);
        window.see("7 files scanned");
        window.see("2 files marked");
        window.see("1.mp3");
    }

    @AfterEach
    void closeTheWindow() {
        window.close();
    }

    @Test
    @UsesSystemTrash
    void reviewCleanAndUndoByMouse() {
        window.click("Keep This Instead");
        window.see("Your choice");
        window.click("Clean Up…");
        window.see("1 file will be moved to the trash");
        window.see("These stay: 1 that an album needs");
        window.clickOn("#run");
        seeTheChosenCopiesKept();

        window.clickOn("#undo");
        seeEverythingBack();
    }

    @Test
    @UsesSystemTrash
    void reviewCleanAndUndoByKeyboard() {
        window.type(KeyCode.DOWN);
        window.see("2.mp3");
        window.type(KeyCode.UP, KeyCode.RIGHT, KeyCode.K);
        window.see("Your choice");
        window.shortcut(KeyCode.ENTER);
        window.seeFocusOn("run");
        window.type(KeyCode.ENTER);
        seeTheChosenCopiesKept();

        window.type(KeyCode.ESCAPE);
        window.see("Nothing is marked");
        window.shortcut(KeyCode.R);
        window.see("6 files scanned");
        window.shortcut(KeyCode.Z);
        window.seeFocusOn("confirm");
        window.type(KeyCode.ENTER);
        seeEverythingBack();
        window.type(KeyCode.ESCAPE);
        window.see("2 groups");
    }

    @Test
    void decisionsAndSettingsAreBackAtTheNextStart() throws TimeoutException {
        window.type(KeyCode.N);
        window.seeFocusOn("confirm");
        window.type(KeyCode.ENTER);
        window.see("1 group");
        window.see("2.mp3");
        window.type(KeyCode.A);
        window.shortcut(KeyCode.COMMA);
        window.click("Dark");
        window.close();

        window = new WindowDriver(folder.resolve("reprise.db"));
        window.see("1 group");
        window.see("Nothing is marked");
        window.see("music");
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
    }

    @Test
    void everyScreenAndSheetNamesItsControls() {
        for (String screen :
                List.of("Albums", "Related", "Same tags", "Skipped", "History", "Health", "Import", "Duplicates")) {
            window.click(screen);
            assertThat(window.nameless()).as(screen).isEmpty();
        }
        for (KeyCode sheet : List.of(KeyCode.COMMA, KeyCode.ENTER)) {
            window.shortcut(sheet);
            window.see(sheet == KeyCode.COMMA ? "Text size" : "will be moved");
            assertThat(window.nameless()).isEmpty();
            window.type(KeyCode.ESCAPE);
        }
    }

    @Test
    void theLanguageAndTheTextSizeAreThoseChosenAtTheNextStart() throws TimeoutException {
        double usual = window.bounds(window.see("2 files marked")).query().getHeight();
        window.shortcut(KeyCode.COMMA);
        window.click("130 %");
        window.type(KeyCode.ESCAPE);
        window.close();
        try (Engine engine = Engine.open(folder.resolve("reprise.db"), warning -> {})) {
            engine.putSetting("window.language", "de");
        }

        try {
            window = new WindowDriver(folder.resolve("reprise.db"));
            assertThat(window.bounds(window.see("2 Dateien markiert")).query().getHeight())
                    .isCloseTo(1.3 * usual, within(2.0));
            window.see("Kopie 2 ist verlustbehaftet");
            window.click("Übersprungen");
            window.see("Die Datei ist leer.");
        } finally {
            Text.use(Language.ENGLISH);
        }
    }

    @Test
    void typingInTheSearchFieldDecidesNothing() {
        window.shortcut(KeyCode.F);
        window.type(KeyCode.A, KeyCode.N, KeyCode.K, KeyCode.SPACE, KeyCode.M);
        window.see("Nothing matches");
        window.type(KeyCode.ESCAPE);
        window.see("2 groups");
        window.see("2 files marked");
    }

    @Test
    void keysActOnTheCurrentCopyEvenAfterThePointerCrossedTheMenuBar() {
        window.moveTo("_Help").moveTo("#marked");
        window.type(KeyCode.RIGHT, KeyCode.F, KeyCode.SPACE);
        window.see("no sound device");
        window.push(KeyCode.SHIFT, KeyCode.RIGHT);
        window.see("0:10 / 0:30");

        assertThat(window.revealed).containsExactly(music.resolve("Rip/1.mp3"));
    }

    @Test
    void anAlbumIsSettledAtOnceAndMovedAwayWithItsTagsRescued() throws IOException {
        window.click("Albums");
        window.see("in 2 places");
        window.click("Keep All");
        window.see("Nothing is marked");
        window.click("Keep Only This One");
        window.click("Clean Up…");
        window.answer = Files.createDirectory(folder.resolve("removed"));
        window.clickOn("#MOVE");
        window.see("Gains: genre");
        window.clickOn("#run");
        window.see("2 files moved to a folder");

        assertThat(window.answer).isDirectoryRecursivelyContaining("glob:**/Rip/2.mp3");
        assertThat(TagReader.read(music.resolve("CD/2.flac"), Tags.NONE).genre())
                .isEqualTo("Jazz");
        window.click("Done");
        window.click("History");
        window.see("Can be undone");
    }

    @Test
    @UsesSystemTrash
    void anImageIsCleanedAwayWithItsSheetAndBroughtBack() throws IOException {
        List<float[][]> songs = List.of(Music.song(5, 17), Music.song(6, 17));
        Path image = TestAudio.write(music.resolve("Live.wav"), Edits.join(songs.get(0), songs.get(1)), Music.RATE);
        Path sheet = Files.writeString(
                music.resolve("Live.cue"),
                "FILE Live.wav WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:17:00\n");
        TestAudio.write(music.resolve("Live/1.wav"), songs.get(0), Music.RATE);
        TestAudio.write(music.resolve("Live/2.wav"), songs.get(1), Music.RATE);
        window.shortcut(KeyCode.R);
        window.see("10 files scanned");
        window.click("Albums");
        window.see("Live.wav");
        window.click("Keep This Image");
        window.see("4 files marked");
        window.click("Keep the Tracks");
        window.see("3 files marked");
        window.click("Clean Up…");
        window.see("Live.cue");
        window.clickOn("#run");
        window.see("3 files moved to the trash");
        assertThat(List.of(image, sheet)).noneMatch(Files::exists);

        window.clickOn("#undo");
        window.see("restored");
        assertThat(List.of(image, sheet)).allMatch(Files::exists);
    }

    @Test
    void theRelationsOfOneRecordingAreOneEntryThatOpens() {
        TestAudio.write(music.resolve("start.wav"), Music.song(1, 17), Music.RATE);
        TestAudio.write(music.resolve("end.wav"), Edits.part(Music.song(1, 30), 14, 30), Music.RATE);
        window.shortcut(KeyCode.R);
        window.see("9 files scanned");
        window.click("Related");
        window.see("3 related");
        window.type(KeyCode.O);
        window.see("and end.wav");
    }

    @Test
    void aHealthProblemIsShownWithItsEvidence() {
        float[] mono = Music.song(7, 4)[0];
        TestAudio.write(music.resolve("twice.wav"), new float[][] {mono, mono}, Music.RATE);
        window.shortcut(KeyCode.R);
        window.see("8 files scanned");
        window.click("Health");
        window.click("Check the Rest");
        window.see("Mono as stereo");
        window.see("Its two channels hold the same sound");
        assertThat(window.nameless()).isEmpty();
    }

    @Test
    void aRelatedFileIsMarkedOnlyAfterAWarning() {
        window.click("Related");
        window.see("File 2 lies inside file 1, from 0:08 on.");
        window.click("Remove");
        window.see("These files are not the same");
        window.click("Cancel");
        window.see("2 files marked");
        window.click("Remove");
        window.click("Mark It Anyway");
        window.see("3 files marked");
    }

    @Test
    void relatedFilesWithTheSameTagsAreNotCalledUnrelated() {
        TestAudio.Options tags =
                TestAudio.Options.DEFAULT.tag("title", "Another").tag("artist", "Test");
        TestAudio.write(music.resolve("A.flac"), Music.song(5, 30), Music.RATE, tags);
        TestAudio.write(music.resolve("A cut.flac"), Music.song(5, 20), Music.RATE, tags);
        window.shortcut(KeyCode.R);
        window.see("9 files scanned");
        window.click("Same tags");
        window.see("File 2 lies inside file 1");
    }

    @Test
    void protectingAFolderUnmarksItsFiles() {
        window.answer = music.resolve("Rip");
        window.clickOn("_File").clickOn("Protect Folder…");
        window.see("Nothing is marked");
        window.see("Protected");
    }

    @Test
    void theOtherScreensShowTheirFindingsAndNameTheirControls() throws IOException {
        assertThat(window.nameless()).isEmpty();
        window.click("Same tags");
        window.see("live.flac");
        window.click("Find a Song");
        window.drop(originals.resolve("Rip/2.mp3"));
        window.see("“2.mp3” has 2 matches");
        assertThat(window.nameless()).isEmpty();

        window.click("Skipped");
        window.see("The file is empty.");
        Files.delete(music.resolve("empty.mp3"));
        window.click("Try Again");
        window.see("Nothing was skipped");

        window.answer = folder;
        window.shortcut(KeyCode.E);
        window.see("Saved as");
        assertThat(folder.resolve("duplicates.html"))
                .content(StandardCharsets.UTF_8)
                .contains("1.flac");
        window.type(KeyCode.F1);
        window.see("Keep This Copy");
        window.type(KeyCode.ESCAPE).clickOn("_Help").clickOn("About Reprise");
        window.see("OpenJFX");
    }

    private void seeTheChosenCopiesKept() {
        window.see("1 file moved to the trash");
        assertThat(albumFiles()).containsExactly("CD/1.flac", "CD/2.flac", "Rip/1.mp3");
    }

    private void seeEverythingBack() {
        window.see("1 file restored");
        assertThat(albumFiles())
                .hasSize(4)
                .allSatisfy(name -> assertThat(music.resolve(name)).hasSameBinaryContentAs(originals.resolve(name)));
    }

    private List<String> albumFiles() {
        return Stream.of("CD/1.flac", "CD/2.flac", "Rip/1.mp3", "Rip/2.mp3")
                .filter(name -> Files.exists(music.resolve(name)))
                .toList();
    }
}
