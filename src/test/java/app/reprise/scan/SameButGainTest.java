package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.Mp3Level;
import app.reprise.audio.io.FileByteSource;
import app.reprise.collection.SongFolderFixture;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MP3s whose global gains were changed as MP3Gain does it. */
class SameButGainTest extends SongFolderFixture {
    private static final Proof EITHER = Proof.eitherWay(Evidence.SAME_BUT_GAIN);
    private static final Proof ONLY_FIRST = new Proof(Evidence.SAME_BUT_GAIN, null);

    /** At these rates and 96 kb/s, no frame is padded. */
    private record Layout(int rate, int channels) {
        static final Layout USUAL = new Layout(48_000, 2);

        int granules() {
            return rate < 32_000 ? 1 : 2;
        }

        int frameBytes() {
            return 72 * granules() * 96_000 / rate;
        }

        /** In bits from the frame's start. */
        int gainAt(int slot) {
            return 32
                    + 21
                    + (granules() == 1 ? (channels == 1 ? 9 : 10) + 63 * slot : (channels == 1 ? 18 : 20) + 59 * slot);
        }

        /** A second of silence, and music that peaks 12 dB under full scale. */
        byte[] song() {
            float[][] song = Music.song(1, 10);
            float peak = 0;
            for (float[] channel : song) {
                for (float sample : channel) {
                    peak = Math.max(peak, Math.abs(sample));
                }
            }
            float[][] sound = new float[channels][Music.RATE + song[0].length];
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < song[0].length; i++) {
                    sound[channel][Music.RATE + i] = song[channel][i] / peak / 4;
                }
            }
            byte[] file = TestAudio.encode(
                    "mp3",
                    sound,
                    Music.RATE,
                    TestAudio.Options.DEFAULT.bitrate(96_000).rate(rate));
            int start = Raw.indexOf(file, "Info")
                    - (granules() == 1 ? (channels == 1 ? 13 : 21) : (channels == 1 ? 21 : 36));
            return Arrays.copyOfRange(file, start, file.length);
        }

        /** @param steps by frame and channel; the first frame is the encoder's header */
        byte[] changed(byte[] mp3, IntBinaryOperator steps) {
            ByteBuffer file = ByteBuffer.wrap(mp3.clone());
            for (int frame = 1; frame < mp3.length / frameBytes(); frame++) {
                for (int slot = 0; slot < granules() * channels; slot++) {
                    int at = frame * frameBytes() + gainAt(slot) / 8;
                    int shift = 8 - gainAt(slot) % 8;
                    int gain = (file.getChar(at) >> shift) & 255;
                    int changed = Math.max(0, Math.min(255, gain + steps.applyAsInt(frame, slot % channels)));
                    file.putChar(at, (char) (file.getChar(at) ^ ((gain ^ changed) << shift)));
                }
            }
            return file.array();
        }
    }

    private static final byte[] ORIGINAL = Layout.USUAL.song();

    private static byte[] changed(int steps) {
        return Layout.USUAL.changed(ORIGINAL, (frame, channel) -> steps);
    }

    private static String undoNote(int steps) {
        return "%+04d,%+04d,N".formatted(-steps, -steps);
    }

    private Verdict against(byte[] original, byte[] copy) throws IOException {
        return engine.compare(file("original.mp3", original), file("copy.mp3", copy));
    }

    @ParameterizedTest
    @CsvSource({"48000, 2", "48000, 1", "24000, 2", "24000, 1"})
    void eitherStandsInForTheOther(int rate, int channels) throws IOException {
        Layout layout = new Layout(rate, channels);
        byte[] original = layout.song();

        Verdict verdict = against(original, layout.changed(original, (frame, channel) -> -2));

        assertThat(StandIn.eachWay(verdict)).isEqualTo(EITHER);
        assertThat(verdict.gainDb()).isCloseTo(-3.01, within(0.01));
        assertThat(marked(scan())).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"-3, ape", "2, ape", "-3, id3", "2, id3"})
    void theUndoTagTellsTheOriginal(int steps, String tag) throws IOException {
        Path original = file("the original (1).mp3", ORIGINAL);
        Path levelled = file(
                "a.mp3",
                tag.equals("ape")
                        ? Raw.join(changed(steps), Raw.apeText("MP3GAIN_UNDO", undoNote(steps)))
                        : Raw.join(
                                Raw.id3(Raw.textFrame("TXXX", Raw.bytes("MP3GAIN_UNDO\0" + undoNote(steps)))),
                                changed(steps)));

        ScanResult result = scan();

        assertThat(marked(result)).containsExactly("a.mp3");
        assertThat(result.groups()
                        .get(0)
                        .evidenceFor(result.groups().get(0).member(levelled))
                        .label())
                .isEqualTo("same-but-gain");
        assertThat(StandIn.eachWay(engine.compare(original, levelled)))
                .as("an original on an old drive is no upgrade of a levelled library")
                .isEqualTo(EITHER);
    }

    @Test
    void aGranuleOfGainZeroMayStayAsItIs() throws IOException {
        byte[] faded = Layout.USUAL.changed(ORIGINAL, (frame, channel) -> frame == 200 ? -255 : 0);
        assertThat(StandIn.eachWay(
                        against(faded, Layout.USUAL.changed(faded, (frame, channel) -> frame == 200 ? 0 : -2))))
                .isEqualTo(EITHER);
    }

    @Test
    void aCopyThatClipsIsNotKept() throws IOException {
        assertThat(StandIn.eachWay(against(ORIGINAL, changed(10)))).isEqualTo(ONLY_FIRST);
        assertThat(marked(scan())).containsExactly("copy.mp3");
    }

    @Test
    void anOriginalThatClipsIsKept() throws IOException {
        file("original.mp3", changed(10));
        file("copy.mp3", Raw.join(changed(6), Raw.apeText("MP3GAIN_UNDO", undoNote(-4))));
        assertThat(marked(scan())).containsExactly("copy.mp3");
    }

    @Test
    void aFarQuieterCopyIsNotKept() throws IOException {
        assertThat(StandIn.eachWay(against(ORIGINAL, changed(-10)))).isEqualTo(ONLY_FIRST);
    }

    @Test
    void anyOtherChangeIsNotTheSame() throws IOException {
        byte[] oneBit = changed(-2);
        oneBit[200 * Layout.USUAL.frameBytes() + 100] ^= 1;
        Mp3Level original = levelOf(ORIGINAL);

        assertThat(levelOf(changed(-2))).isEqualTo(new Mp3Level(original.rest(), original.gain() - 2));
        for (byte[] other : new byte[][] {
            oneBit,
            Layout.USUAL.changed(ORIGINAL, (frame, channel) -> channel == 0 ? -2 : 0),
            Layout.USUAL.changed(ORIGINAL, (frame, channel) -> frame == 200 ? -3 : -2),
            Arrays.copyOf(changed(-2), ORIGINAL.length - 5 * Layout.USUAL.frameBytes())
        }) {
            assertThat(levelOf(other).rest()).isNotEqualTo(original.rest());
            assertThat(against(ORIGINAL, other).proof()).isNotEqualTo(EITHER);
        }
    }

    @Test
    void aGainMayStickAtTheEndOfItsScaleOnlyInSilence() throws IOException {
        byte[] silenceStuck = Layout.USUAL.changed(ORIGINAL, (frame, channel) -> frame < 20 ? 255 : 2);

        assertThat(levelOf(silenceStuck).rest()).isEqualTo(levelOf(ORIGINAL).rest());
        assertThat(levelOf(changed(100)).rest()).isNotEqualTo(levelOf(ORIGINAL).rest());
    }

    @Test
    void aChecksumFollowsTheGainAndIsLeftOut() throws IOException {
        Mp3Level level = levelOf(framesWithChecksum(150, 0x1234));
        assertThat(levelOf(framesWithChecksum(147, 0x4321))).isEqualTo(new Mp3Level(level.rest(), 147));
    }

    /** Mono, so that the gain is the 8 bits that end 1 before the side information's 6th byte does. */
    private static byte[] framesWithChecksum(int gain, int checksum) {
        ByteBuffer frames = ByteBuffer.allocate(8 * 288);
        for (int at = 0; at < frames.limit(); at += 288) {
            frames.putInt(at, 0xfffa74c0).putChar(at + 4, (char) checksum);
            frames.put(at + 9, (byte) 0x10).putChar(at + 10, (char) (gain << 1));
        }
        return frames.array();
    }

    private Mp3Level levelOf(byte[] mp3) throws IOException {
        try (FileByteSource bytes = FileByteSource.open(file("level.mp3", mp3))) {
            return Mp3Level.of(DetectedFormat.of(bytes)).orElseThrow();
        }
    }
}
