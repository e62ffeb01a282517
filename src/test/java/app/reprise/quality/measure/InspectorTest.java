package app.reprise.quality.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.track.Inspection;
import app.reprise.model.track.Inspection.Suspicion;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.RareFormats;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectorTest {
    private static final float[][] SONG = sixteenBit(Music.song(1, 6));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, '', 16",
        "a.wav, '', 24",
        "a.flac, '', 24",
        "a.wv, '', 16",
        "a.m4a, alac, 16",
        "a.wav, pcm_f32le, 24",
        "a.wav, pcm_f64le, 24"
    })
    void sixteenBitAudioIsTheSameInAnyLosslessForm(String name, String codec, int depth) throws IOException {
        Inspection stored = inspect(name, SONG, Options.DEFAULT.codec(codec).depth(depth));
        assertThat(stored).isEqualTo(inspect("master.flac", SONG, Options.DEFAULT));
        assertThat(stored.usedBits()).isEqualTo(16);
    }

    @Test
    void theLastBitOfOneSampleCounts() throws IOException {
        float[][] changed = {SONG[0], SONG[1].clone()};
        changed[1][changed[1].length - 1] += 0x1p-23f;
        Inspection deeper = inspect("b.flac", changed, Options.DEFAULT.depth(24));
        assertThat(deeper.sampleDigest())
                .isNotEqualTo(inspect("a.flac", SONG, Options.DEFAULT).sampleDigest());
        assertThat(deeper.usedBits()).isEqualTo(24);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0x1p-20, 0.1})
    void theDigestKnowsRateAndChannelsButNoNegativeZero(double other) {
        assertThat(digest(8000, 2, -0.0, other))
                .isEqualTo(digest(8000, 2, 0, other))
                .isNotIn(
                        digest(8001, 2, 0, other),
                        digest(8000, 1, 0, other),
                        digest(8000, 2, other, 0),
                        digest(8000, 2, 0, Math.nextUp(other)));
    }

    @Test
    void aMasterIsFullAndUnsuspected() throws IOException {
        Inspection master = inspect("a.flac", SONG, Options.DEFAULT);
        assertThat(master.bandwidthHz()).isGreaterThan(21_000);
        assertThat(master.distinctChannels()).isEqualTo(2);
        assertThat(master.suspicion()).isEqualTo(Suspicion.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "a.mp3, 96000, 1, 15200",
        "a.mp3, 128000, 0.2, 16600",
        "a.mp3, 128000, 2, 16600",
        "a.mp3, 320000, 1, 20100",
        "a.m4a, 128000, 1, 16600"
    })
    void aLossyFileConvertedToFlacShowsItsShelfAtAnyGain(String name, int bitrate, float gain, int shelf)
            throws IOException {
        Path lossy = TestAudio.write(folder.resolve(name), SONG, Music.RATE, Options.DEFAULT.bitrate(bitrate));
        Inspection fake = inspect("fake.flac", amplified(TestAudio.read(lossy, Music.RATE), gain), Options.DEFAULT);
        assertThat(fake.suspicion()).isEqualTo(Suspicion.LOSSY_SOURCE);
        assertThat(fake.bandwidthHz()).isCloseTo(shelf, within(500));
        Inspection honest = Inspector.inspect(lossy);
        assertThat(honest.bandwidthHz()).isCloseTo(shelf, within(500));
        assertThat(honest.suspicion()).isEqualTo(Suspicion.NONE);
        assertThat(honest.usedBits()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"44100, 48000, 24", "44100, 48000, 16", "44100, 96000, 24", "22050, 44100, 16"})
    void anUpsampledFileIsNoWiderThanItsSource(int from, int to, int depth) throws IOException {
        Path source = TestAudio.write(folder.resolve("a.flac"), SONG, from);
        Inspection upsampled = Inspector.inspect(TestAudio.write(
                folder.resolve("b.flac"), TestAudio.read(source, to), to, Options.DEFAULT.depth(depth)));
        assertThat(upsampled.suspicion()).isEqualTo(Suspicion.UPSAMPLED);
        assertThat(upsampled.bandwidthHz()).isBetween(from / 2 - 1000, from / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.opus", "a.mp3", "a.m4a", "a.ogg"})
    void aLossyCopyIsNoWiderThanItsNarrowSource(String name) throws IOException {
        float[][] narrow = TestAudio.read(
                TestAudio.write(folder.resolve("first.mp3"), SONG, Music.RATE, Options.DEFAULT.bitrate(128_000)),
                Music.RATE);
        int source = inspect("source.flac", narrow, Options.DEFAULT).bandwidthHz();
        assertThat(inspect(name, narrow, Options.DEFAULT.bitrate(128_000)).bandwidthHz())
                .isBetween(15_000, source + 200);
    }

    @Test
    void aDullRecordingIsNotAccusedAndItsNoiseIsNoSound() throws IOException {
        float[][] dull = amplified(SONG, 1);
        for (float[] channel : dull) {
            for (int pole = 0; pole < 6; pole++) {
                for (int i = 1; i < channel.length; i++) {
                    channel[i] = 0.7f * channel[i - 1] + 0.3f * channel[i];
                }
            }
        }
        Inspection master = inspect("a.flac", dull, Options.DEFAULT);
        assertThat(master.suspicion()).isEqualTo(Suspicion.NONE);
        assertThat(master.bandwidthHz()).isBetween(4000, 12_000);
        Inspection louder = inspect("a.mp3", amplified(sixteenBit(dull), 2), Options.DEFAULT.bitrate(320_000));
        assertThat(louder.bandwidthHz()).isLessThanOrEqualTo(master.bandwidthHz());
    }

    @ParameterizedTest
    @CsvSource({"a.flac, 1", "a.flac, -1", "a.flac, 0", "a.mp3, 1", "a.m4a, 1", "a.opus, 1"})
    void monoStoredAsStereoIsOneChannel(String name, float secondGain) throws IOException {
        float[][] mono = {SONG[0], amplified(SONG, secondGain)[0]};
        assertThat(inspect(name, mono, Options.DEFAULT).distinctChannels()).isEqualTo(1);
        assertThat(inspect(name, SONG, Options.DEFAULT).distinctChannels()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 50_000})
    void silenceHoldsNothing(int samples) throws IOException {
        Inspection silence = inspect("a.wav", new float[2][samples], Options.DEFAULT);
        assertThat(silence).isEqualTo(new Inspection(silence.sampleDigest(), 0, 1, 1, Suspicion.NONE));
    }

    @Test
    void snapshotsStayFewAndSpreadOverTheWholeStream() throws IOException {
        try (SampledSpectra snapshots = new SampledSpectra(1000, 1)) {
            float[] block = new float[snapshots.blockSize()];
            for (int frame = 1; frame <= 10_000; frame++) {
                block[0] = frame;
                if (snapshots.wants(block)) {
                    snapshots.take(block);
                }
            }
            assertThat(snapshots.all().stream().map(SampledSpectra.Snapshot::peak))
                    .isEqualTo(DoubleStream.iterate(1, frame -> frame <= 10_000, frame -> frame + 32)
                            .boxed()
                            .toList());
        }
    }

    private Inspection inspect(String name, float[][] samples, Options options) throws IOException {
        return Inspector.inspect(TestAudio.write(folder.resolve(name), samples, Music.RATE, options));
    }

    private static String digest(int rate, int channels, double... samples) {
        SampleDigest digest = new SampleDigest(rate, channels, samples.length);
        digest.add(samples, samples.length);
        return digest.hex();
    }

    private static float[][] sixteenBit(float[][] channels) {
        return Edits.mapped(channels, sample -> Math.rint(sample * 32768) / 32768);
    }

    private static float[][] amplified(float[][] channels, float gain) {
        return Edits.mapped(channels, sample -> Math.max(-1, Math.min(32767 / 32768.0, sample * gain)));
    }

    @Test
    void dsdIsMeasuredByItsMusicAndNotByItsShapedNoise(@TempDir Path place) throws IOException {
        Inspection found = Inspector.inspect(Files.write(place.resolve("a.dsf"), RareFormats.song("dsf")));
        assertThat(found.bandwidthHz()).isBetween(18_000, 24_100);
        assertThat(found.suspicion()).isEqualTo(Inspection.Suspicion.NONE);
    }
}
