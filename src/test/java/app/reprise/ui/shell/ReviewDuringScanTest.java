package app.reprise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.testing.UsesSystemTrash;
import app.reprise.ui.review.GroupEntry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewDuringScanTest {

    @Test
    @UsesSystemTrash
    void aGroupIsReviewedWhileTheScanGoesOnAndCleanedUpDuringItsDeepPass(
            @TempDir(factory = WindowTest.BesideTheTrash.class) Path folder) throws Exception {
        Path music = folder.toRealPath().resolve("music");
        Path first = TestAudio.write(music.resolve("first.mp3"), Music.song(1, 26), Music.RATE);
        Path copy = Files.copy(first, music.resolve("first again.mp3"));
        float[][] second = Music.song(2, 26);
        TestAudio.write(music.resolve("second.wav"), second, Music.RATE);
        Path quieter = TestAudio.write(music.resolve("second quieter.wav"), Edits.scaled(second, 0.4), Music.RATE);
        float[][] third = Music.song(3, 40);
        TestAudio.write(music.resolve("third.wav"), third, Music.RATE);
        TestAudio.write(music.resolve("excerpt.wav"), Edits.part(third, 22, 39), Music.RATE);

        try (WindowDriver window = new WindowDriver(folder.resolve("reprise.db"))) {
            Semaphore scan = window.holdScans();
            window.see("Drop your music folder here");
            window.drop(music);
            window.see("1 file marked");
            window.see("first again.mp3");
            assertThat(window.lookup("#clean-up").query().isDisabled()).isTrue();
            window.click("Keep This Instead");
            window.see("Your choice");

            scan.release();
            window.see("All duplicates found");
            window.see("2 files marked");
            window.see("2 groups");
            window.see("Your choice");
            ListView<GroupEntry> list = window.lookup(".summaries").queryListView();
            assertThat(list.getItems())
                    .as("once all are found, the group that frees more comes first")
                    .map(entry -> entry.paths().contains(first))
                    .containsExactly(false, true);

            window.click("Clean Up…");
            window.see("2 files will be moved to the trash");
            window.clickOn("#run");
            window.see("2 files moved to the trash");
            assertThat(List.of(first, copy, quieter)).map(Files::exists).containsExactly(false, true, false);

            scan.release(2);
            window.click("Done");
            window.click("Related");
            window.see("excerpt.wav");
        }
    }
}
