package app.reprise.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.testing.Edits;
import app.reprise.testing.Models;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import app.reprise.ui.Fakes;
import app.reprise.ui.common.Background;
import app.reprise.ui.listen.AudioLine;
import app.reprise.ui.listen.SoundOutput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleIntegerProperty;
import javax.sound.sampled.LineUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures what is sent to the audio line, and compares it with the music that should be heard at that time. */
class PlaybackTest {
    private static final int RATE = AudioLine.RATE;
    private static final int SWITCH_FRAME = RATE;
    private static final int TRAILING_SILENCE = 2 * AudioLine.BUFFER_FRAMES;
    private static final float[][] SONG = Music.song(3, 4);

    @TempDir
    Path folder;

    private final List<Float> heard = new ArrayList<>();
    private Runnable atSwitchFrame = () -> {};
    private boolean unplugged;
    private Background background = Fakes.AT_ONCE;

    @ParameterizedTest
    @CsvSource({"0.75, 0.25", "-0.5, 0.5"})
    void switchingGoesOnAtTheSameSampleOfTheMusicAndAsLoud(double offset, float level) {
        ComparisonModel model = comparing(offset, level, () -> new Captured());
        atSwitchFrame = () -> model.step(1);
        model.togglePlay();

        assertThat(model.current()).isEqualTo(1);
        assertThat(heard).hasSize(SONG[0].length + TRAILING_SILENCE);
        for (int frame = 0; frame < SONG[0].length; frame++) {
            assertThat(heard.get(frame)).isCloseTo(SONG[0][frame] * level, within(0.002f));
        }
    }

    @Test
    void theOtherCopyIsWhatIsHeardAfterASwitch() {
        ComparisonModel model = comparing(0, -1, () -> new Captured());
        atSwitchFrame = () -> model.step(1);
        model.togglePlay();

        for (int frame = 0; frame < 1000; frame++) {
            assertThat(heard.get(frame)).isCloseTo(SONG[0][frame], within(0.002f));
            assertThat(heard.get(2 * RATE + frame)).isCloseTo(-SONG[0][2 * RATE + frame], within(0.002f));
        }
    }

    @Test
    void playingStartsWhereTheWaveformWasClicked() {
        ComparisonModel model = comparing(1, 1, () -> new Captured());
        model.seek(1, 3);
        model.togglePlay();

        assertThat(heard).hasSize(2 * RATE + TRAILING_SILENCE);
        assertThat(heard.get(500)).isCloseTo(SONG[0][2 * RATE + 500], within(0.002f));
    }

    @Test
    void withNoSoundDeviceItSaysSo() {
        ComparisonModel model = comparing(0, 1, () -> {
            throw new LineUnavailableException();
        });
        model.togglePlay();

        assertThat(model.player().getValue().problem().getValue()).contains("no sound device");
        assertThat(model.player().getValue().playing().getValue()).isFalse();
    }

    @Test
    void aDeviceThatStopsIsReportedAndPlayGoesOnFromThere() {
        ComparisonModel model = comparing(0, 1, () -> new Captured());
        atSwitchFrame = () -> unplugged = true;
        model.togglePlay();

        assertThat(model.player().getValue().problem().getValue()).contains("has stopped");
        assertThat(model.position().seconds()).isCloseTo(1, within(0.05));

        unplugged = false;
        model.togglePlay();

        assertThat(model.player().getValue().problem().getValue()).isEmpty();
        assertThat(heard.size()).isCloseTo(SONG[0].length + TRAILING_SILENCE, within(RATE / 20));
    }

    @Test
    void theVolumeTakesHoldWhileItPlays() {
        ComparisonModel model = comparing(0, 1, () -> new Captured());
        atSwitchFrame = () -> model.output().stepVolume(-5);
        model.togglePlay();

        for (int frame = 0; frame < 1000; frame++) {
            assertThat(heard.get(frame)).isCloseTo(SONG[0][frame], within(0.002f));
            assertThat(heard.get(2 * RATE + frame)).isCloseTo(SONG[0][2 * RATE + frame] / 4, within(0.002f));
        }
    }

    @Test
    void pauseEndsTheSoundThoughTheLineSwallowsInterrupts() {
        List<Runnable> work = new ArrayList<>();
        background = Fakes.AT_ONCE.on(work::add);
        ComparisonModel model = comparing(0, 1, () -> new Captured());
        atSwitchFrame = model::pause;
        model.togglePlay();
        work.forEach(Runnable::run);
        Thread.interrupted();

        assertThat(heard.size()).isBetween(SWITCH_FRAME, SWITCH_FRAME + 441);
    }

    /** The song, and a copy at another level in which the music comes so many seconds later. */
    private ComparisonModel comparing(double offset, float level, AudioLine.Opener output) {
        float[][] copy = Edits.scaled(
                offset < 0 ? Edits.part(SONG, -offset, 4) : Edits.join(Edits.silence(offset), SONG), level);
        Group group = new Group(
                List.of(
                        GroupMember.keeper(track("a.flac", SONG)),
                        Models.member(track("b.wav", copy), MatchKind.SAME_RECORDING, 1, offset)),
                KeepReason.EQUAL);
        ComparisonModel model = new ComparisonModel(
                new OverviewCache(Fakes.AT_ONCE), new SoundOutput(background, output, new SimpleIntegerProperty(100)));
        model.show(AlignedTrack.of(group));
        return model;
    }

    private Track track(String name, float[][] samples) {
        return Models.track(
                TestAudio.write(folder.resolve(name), samples, RATE), 0, "", samples[0].length / (double) RATE);
    }

    /** Like a real line, it takes only a part of what it is offered, and it swallows interrupts. */
    private final class Captured implements AudioLine {
        @Override
        public int offer(byte[] bytes, int from) {
            Thread.interrupted();
            int end = unplugged ? from : Math.min(bytes.length, from + 441 * FRAME_BYTES);
            ByteBuffer frames = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = from; at < end; at += FRAME_BYTES) {
                heard.add(frames.getShort(at) / 32768f);
                if (heard.size() == SWITCH_FRAME) {
                    atSwitchFrame.run();
                }
            }
            return end - from;
        }

        @Override
        public int queuedFrames() {
            return 0;
        }

        @Override
        public void close() {}
    }
}
