package app.reprise.ui.shell;

import static app.reprise.ui.shell.SoundIndex.OTHER;
import static app.reprise.ui.shell.SoundIndex.SILENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.testing.Music;
import app.reprise.testing.SoundServer;
import app.reprise.testing.TestAudio;
import app.reprise.ui.listen.SystemLine;
import app.reprise.ui.shell.SoundIndex.Heard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Presses the window's keys, and checks what reaches the sink of a real sound server. */
@Tag("sound-server")
class SoundServerTest {
    private static final SoundIndex INDEX = new SoundIndex();

    /** A sound counts once it has lasted so many windows, which is more than a crossfade takes. */
    private static final int STEADY = 20;

    /** Far less than is left of a song, so that its end cannot pass for a pause. */
    private static final int PATIENCE_SECONDS = 8;

    @TempDir
    static Path music;

    @TempDir
    Path folder;

    private SoundServer server;
    private WindowDriver window;
    private String flac;
    private String mp3;
    private String nextFlac;

    @BeforeAll
    static void writeMusic() throws Exception {
        for (int song = 1; song <= 2; song++) {
            float[][] samples = Music.song(song, 50);
            INDEX.add(TestAudio.write(music.resolve(song + ".flac"), samples, Music.RATE));
            INDEX.add(TestAudio.write(music.resolve(song + ".mp3"), samples, Music.RATE));
        }
    }

    @BeforeEach
    void openTheWindow() throws Exception {
        server = new SoundServer(folder);
        server.start();
        window = new WindowDriver(folder.resolve("reprise.db"), SystemLine::open);
        window.drop(music);
        window.see("4 files scanned");
        // Whichever group is found first leads the list.
        window.type(KeyCode.UP);
        mp3 = ((Labeled) window.see(".mp3")).getText();
        flac = mp3.replace("mp3", "flac");
        nextFlac = flac.equals("1.flac") ? "2.flac" : "1.flac";
    }

    @AfterEach
    void closeTheWindow() throws Exception {
        window.close();
        server.close();
    }

    @Test
    void pauseIsSilentAndPlayGoesOnFromThere() throws Exception {
        press(KeyCode.SPACE, flac);
        press(KeyCode.SPACE, SILENCE);
        double paused = all().stream().mapToDouble(Heard::seconds).max().orElseThrow();

        assertThat(press(KeyCode.SPACE, flac).seconds()).isCloseTo(paused, within(0.3));
        assertThat(sounds()).containsExactly(flac);
    }

    @Test
    void seekingLeavesOnlyTheNewPlace() throws Exception {
        press(KeyCode.SPACE, flac);
        for (int skip = 0; skip < 3; skip++) {
            window.push(KeyCode.SHIFT, KeyCode.RIGHT);
        }
        server.recorded(server.frames(), 1);

        assertThat(hear(flac).seconds()).isGreaterThan(30);
        assertThat(sounds()).containsExactly(flac);
    }

    @Test
    void anotherCopyOrGroupTakesThePlaceOfTheOldSound() throws Exception {
        Heard first = press(KeyCode.SPACE, flac);

        assertThat(press(KeyCode.RIGHT, mp3).seconds()).isGreaterThan(first.seconds());
        press(KeyCode.DOWN, nextFlac);
        window.shortcut(KeyCode.DIGIT6);
        hear(SILENCE);
        assertThat(sounds()).containsExactly(flac, mp3, nextFlac);
    }

    @Test
    void theDifferenceIsLoudEnoughToHearAndNoLouder() throws Exception {
        press(KeyCode.X, OTHER);
        window.see("raised by");

        assertThat(all().stream().mapToDouble(Heard::gain).max().orElseThrow()).isBetween(0.04, 0.2);
        press(KeyCode.X, flac);
    }

    @Test
    void theVolumeTurnsTheSoundDown() throws Exception {
        window.push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN);

        assertThat(press(KeyCode.SPACE, flac).gain()).isCloseTo(0.64, within(0.06));
    }

    @Test
    void closingTheWindowEndsTheSound() throws Exception {
        press(KeyCode.SPACE, flac);
        window.close();
        hear(SILENCE);

        assertThat(sounds()).containsExactly(flac);
    }

    @Test
    void aDeviceThatVanishesOrIsAbsentIsReportedAndPlaysOnceItIsBack() throws Exception {
        press(KeyCode.SPACE, flac);
        server.kill();
        window.see("The sound device has stopped");
        window.type(KeyCode.SPACE);
        window.see("There is no sound device");
        server.start();

        assertThat(press(KeyCode.SPACE, flac).seconds()).isPositive();
    }

    @Test
    void aBusyDeviceIsReportedAndPlaysOnceItIsFree() throws Exception {
        server.suspend(true);
        window.type(KeyCode.SPACE);
        window.see("sound device");
        server.suspend(false);
        press(KeyCode.SPACE, flac);

        assertThat(sounds()).containsExactly(flac);
    }

    private Heard press(KeyCode key, String expected) throws Exception {
        int from = server.frames();
        window.type(key);
        return hear(expected, from);
    }

    private Heard hear(String expected) throws Exception {
        return hear(expected, server.frames());
    }

    /** Waits until the sink carries that sound and no other, and returns where it began. */
    private Heard hear(String expected, int from) throws Exception {
        for (int seconds = 1; seconds <= PATIENCE_SECONDS; seconds++) {
            List<Heard> heard = INDEX.identify(server.recorded(from, seconds));
            if (heard.subList(heard.size() - STEADY, heard.size()).stream()
                    .allMatch(one -> one.name().equals(expected))) {
                return heard.stream()
                        .filter(one -> one.name().equals(expected))
                        .findFirst()
                        .orElseThrow();
            }
        }
        throw new AssertionError("never heard " + expected + " alone, but " + sounds());
    }

    /** What has played, in order. Two files at once for longer than a crossfade would show as {@code OTHER}. */
    private List<String> sounds() throws Exception {
        List<String> sounds = new ArrayList<>();
        int unknown = 0;
        for (Heard heard : all()) {
            unknown = heard.name().equals(OTHER) ? unknown + 1 : 0;
            boolean counts = !heard.name().equals(SILENCE) && (unknown == 0 || unknown > 4);
            if (counts && (sounds.isEmpty() || !sounds.get(sounds.size() - 1).equals(heard.name()))) {
                sounds.add(heard.name());
            }
        }
        return sounds;
    }

    private List<Heard> all() throws Exception {
        return INDEX.identify(server.recorded(0, server.frames() / (double) Music.RATE));
    }
}
