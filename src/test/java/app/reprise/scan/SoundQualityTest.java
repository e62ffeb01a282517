package app.reprise.scan;

import static app.reprise.testing.Edits.dull;
import static app.reprise.testing.Edits.hiss;
import static app.reprise.testing.Edits.mapped;
import static app.reprise.testing.Edits.mixed;
import static app.reprise.testing.Edits.muted;
import static app.reprise.testing.Edits.part;
import static app.reprise.testing.Edits.plus;
import static app.reprise.testing.Edits.scaled;
import static app.reprise.testing.Edits.spliced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import app.reprise.cleanup.plan.Removal;
import app.reprise.model.ScanRequest;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.model.verdict.Verdict;
import app.reprise.model.verdict.VersionKind;
import app.reprise.testing.Edits;
import app.reprise.testing.Hits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pairs with one recording, and which of them may be marked. The name that wins a tie goes to the file that must not win. */
class SoundQualityTest extends EngineFixture {
    private static final float[][] SONG = scaled(Music.song(1, 12), 0.5);
    private static final float[][] PART = Music.melody(7, 12);
    private static final TestAudio.Options MP3_128 = TestAudio.Options.DEFAULT.bitrate(128_000);
    private static final TestAudio.Options MP3_192 = TestAudio.Options.DEFAULT.bitrate(192_000);
    private static final TestAudio.Options MP3_320 = TestAudio.Options.DEFAULT.bitrate(320_000);

    static Stream<Arguments> versions() {
        return Stream.of(
                arguments(named("a part 24 dB down", plus(SONG, PART, 0.06)), VersionKind.MIX, Aspect.EXTRA_PART),
                arguments(named("duller", dull(SONG)), VersionKind.MASTERING, Aspect.EQUALISED),
                arguments(
                        named(
                                "narrower",
                                new float[][] {mixed(SONG[0], 0.8, SONG[1], 0.2), mixed(SONG[0], 0.2, SONG[1], 0.8)}),
                        VersionKind.MIX,
                        Aspect.WIDER_STEREO),
                arguments(
                        named("limited", mapped(SONG, sample -> Math.tanh(12 * sample) / 2)),
                        VersionKind.MASTERING,
                        Aspect.COMPRESSED),
                arguments(
                        named("surround", surround(new float[SONG[0].length])),
                        VersionKind.CHANNELS,
                        Aspect.CHANNEL_LAYOUT));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void anotherMixOrMasterIsAVersion(float[][] other, VersionKind kind, Aspect aspect) throws IOException {
        assertVersion(engine.compare(write("a.wav", SONG), write("b.wav", other)), kind, aspect);
    }

    @Test
    void cymbalsAboveTheFingerprintsBandAreAnotherMix() throws IOException {
        Verdict verdict = engine.compare(write("a.wav", dull(SONG)), write("b.wav", plus(dull(SONG), cymbals(), 1)));
        assertVersion(verdict, VersionKind.MIX, Aspect.EXTRA_TREBLE);
        assertThat(verdict.soundDifferences().get(0).side()).isEqualTo(Side.B);
    }

    @Test
    void anotherLowFrequencyChannelIsAVersion() throws IOException {
        Path silent = write("a.wav", surround(new float[SONG[0].length]));
        assertVersion(
                engine.compare(silent, write("b.wav", surround(scaled(PART, 0.1)[0]))),
                VersionKind.CHANNELS,
                Aspect.CHANNEL_CONTENT);
    }

    @Test
    void aPartShowsThroughTwoMp3s() throws IOException {
        assertThat(engine.compare(write("a.mp3", SONG, MP3_192), write("b.mp3", plus(SONG, PART, 0.25), MP3_128))
                        .kind())
                .isEqualTo(MatchKind.VERSION);
    }

    @Test
    void aFaintPartForOneSecondIsAMomentBetweenLosslessFiles() throws IOException {
        Verdict verdict = engine.compare(
                write("a.wav", SONG),
                write("b.wav", spliced(SONG, 5.5, 1, stretch -> plus(stretch, part(PART, 0, 1), 0.03))));
        assertThat(verdict.versionKind()).isEqualTo(VersionKind.MOMENTS);
        assertThat(verdict.differences())
                .singleElement()
                .satisfies(moment -> assertThat(6.0).isBetween(moment.aStart(), moment.aStart() + moment.seconds()));
    }

    @Test
    void anMp3BeatsTheBiggerOneMadeFromItButNotOneFromTheSource() throws IOException {
        Path source = write("source.mp3", SONG, MP3_128);
        Path bigger = write("a.mp3", TestAudio.read(source, Music.RATE), MP3_320);
        assertMarksOnly("a.mp3", Aspect.MADE_FROM_OTHER);

        Files.delete(bigger);
        write("from the original.mp3", SONG, MP3_320);
        assertMarksOnly("source.mp3", Aspect.LOWER_BITRATE);
    }

    @ParameterizedTest
    @CsvSource({"mp3, 320000", "m4a, 256000"})
    void aFlacBeatsOneMadeFromAFineEncoding(String extension, int bitrate) throws IOException {
        Path lossy = TestAudio.write(
                folder.resolve("step." + extension),
                SONG,
                Music.RATE,
                TestAudio.Options.DEFAULT.bitrate(bitrate).setting("cutoff", "22000"));
        write("a.flac", TestAudio.read(lossy, Music.RATE), TestAudio.Options.DEFAULT.depth(24));
        write("original.flac", SONG);
        assertMarksOnly("a.flac", Aspect.LOSSY_SOURCE);
    }

    @Test
    void noiseOfAdpcmIsNoTreble() {
        write("a.wav", dull(SONG), TestAudio.Options.DEFAULT.codec("adpcm_ima_wav"));
        write("original.flac", dull(SONG));
        assertThat(scan().groups().get(0).members().get(1).shortcomings())
                .contains(Aspect.LOSSY.in(Side.B))
                .noneMatch(found -> found.aspect() == Aspect.LESS_TREBLE);
    }

    @Test
    void aRipWithAClickIsOnlySuggested() {
        write("a.flac", spliced(SONG, 5, 0.0001, stretch -> mapped(stretch, sample -> sample + 0.1)));
        write("clean.flac", SONG);
        assertBothStay(Aspect.CLICKS);
        assertThat(marked(scan().overruling(Set.of(SpareCause.SOUND)))).containsExactly("a.flac");
    }

    @Test
    void aHoleInOneChannelOutweighsAHigherBitrate() {
        write("a.mp3", new float[][] {SONG[0], muted(SONG, 5, 0.012)[1]}, MP3_320);
        write("whole.mp3", SONG, MP3_192);
        assertBothStay(Aspect.DROPOUTS);
    }

    @Test
    void aRougherCodecsEchoAfterASuddenStopIsNoDropout() {
        float[][] notes = Edits.reversed(Edits.join(IntStream.range(0, 40)
                .mapToObj(hit -> Edits.join(Edits.hiss(0.1, 0.0003), Hits.of(hit % 5, hit, 0.2)))
                .toArray(float[][][]::new)));
        write("a.mp3", notes, MP3_128);
        write("finer.mp3", notes, MP3_320);

        assertThat(scan().groups()).singleElement().satisfies(group -> {
            assertThat(group.keep().path()).hasFileName("finer.mp3");
            assertThat(group.members().get(1).shortcomings()).noneMatch(found -> found.aspect() == Aspect.DROPOUTS);
        });
    }

    @Test
    void hissIsNoTreble() {
        write("a.mp3", plus(dull(SONG), hiss(12, 0.002), 1), MP3_320);
        write("clean.mp3", dull(SONG), MP3_192);
        assertThat(Removal.marked(scan())).isEmpty();
    }

    @Test
    void aLowerRateLosesAndAnUpsampledCopyDoesToo() throws IOException {
        Path low = write("a.flac", SONG, TestAudio.Options.DEFAULT.rate(22_050));
        Path original = write("original.flac", SONG);
        assertMarksOnly("a.flac", Aspect.LOWER_RESOLUTION);

        TestAudio.write(low, TestAudio.read(original, 96_000), 96_000, TestAudio.Options.DEFAULT.depth(24));
        assertMarksOnly("a.flac", Aspect.MADE_FROM_OTHER);
    }

    @Test
    void eachCopyMayHaveAnEndThatTheOtherLacks() {
        write("a.flac", part(SONG, 0, 10.5));
        write("b.flac", part(SONG, 1.5, 12));
        assertBothStay(Aspect.MISSING_START, Aspect.MISSING_END);
    }

    @Test
    void losslessCopiesAtSlightlyOtherLevelsBothStay() {
        write("a.flac", SONG);
        write("b.flac", scaled(SONG, 0.7));
        assertBothStay(Aspect.OTHER_LEVEL);
    }

    @Test
    void stereoMp3AndMonoFlacBothStayUntilTheUserDecides() {
        write("mono.flac", new float[][] {mixed(SONG[0], 0.5, SONG[1], 0.5)});
        write("stereo.mp3", SONG, MP3_192);
        assertBothStay(Aspect.MONO, Aspect.LOSSY);
        ScanResult stored = engine.lastResult().orElseThrow();
        assertThat(marked(stored.overruling(Set.of(SpareCause.SOUND)))).containsExactly("mono.flac");
        assertThat(marked(scanKeeping("tags")))
                .as("a rule that decides nothing")
                .isEmpty();
        assertThat(marked(scanKeeping("format:flac"))).containsExactly("stereo.mp3");

        Group group = scan().groups().get(0);
        engine.chooseKeeper(group, group.keep());
        assertThat(marked(engine.lastResult().orElseThrow())).containsExactly("mono.flac");
    }

    @Test
    void whenTheKeptFileIsGoneNoCopyIsMarkedForAnother() {
        Path best = write("best.flac", SONG);
        write("a.mp3", SONG, MP3_128);
        write("b.mp3", SONG, MP3_320);
        assertThat(marked(scan().without(Set.of(best)))).isEmpty();
    }

    static Stream<Arguments> alterationsThatShowNoOriginal() {
        return Stream.of(
                arguments(named("swapped channels", new float[][] {SONG[1], SONG[0]})),
                arguments(named("inverted", scaled(SONG, -1))),
                arguments(named("a constant offset", mapped(SONG, sample -> sample + 0.02))));
    }

    @ParameterizedTest
    @MethodSource("alterationsThatShowNoOriginal")
    void aLosslessFileIsNotMarkedForAnAlteredOne(float[][] altered) {
        write("a.wav", altered);
        write("b.wav", SONG);

        assertBothStay();
    }

    @Test
    void aBeepAboveTheFingerprintsBandShowsAgainstAnMp3() throws IOException {
        float[][] beeping = spliced(SONG, 6, 0.15, stretch -> plus(stretch, tone(6000, 0.15), 0.03));

        Verdict verdict = engine.compare(write("a.wav", beeping), write("b.mp3", SONG, MP3_192));

        assertThat(verdict.versionKind()).isEqualTo(VersionKind.MOMENTS);
    }

    @Test
    void anMp3IsNotMarkedForALosslessCopyWithAWhine() {
        float[][] source = plus(SONG, Edits.hiss(12, 0.003), 1);
        write("a.wav", plus(source, tone(13_000, 12), 0.001));
        write("b.mp3", source, MP3_192);

        assertBothStay(Aspect.LOSSY);
    }

    private static float[][] tone(double hertz, double seconds) {
        float[] samples = new float[(int) Math.round(seconds * Music.RATE)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * hertz * i / Music.RATE);
        }
        return new float[][] {samples, samples};
    }

    private ScanResult scanKeeping(String rule) {
        return scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(rule), false, false, 2));
    }

    private List<String> marked(ScanResult result) {
        return names(Removal.marked(result).stream().map(Removal::copy).toList());
    }

    private static void assertVersion(Verdict verdict, VersionKind kind, Aspect aspect) {
        assertThat(verdict.kind()).isEqualTo(MatchKind.VERSION);
        assertThat(verdict.soundDifferences())
                .extracting(SoundDifference::aspect)
                .contains(aspect);
        assertThat(verdict.versionKind()).isEqualTo(kind);
    }

    private void assertMarksOnly(String name, Aspect aspect) {
        ScanResult result = scan();
        assertThat(result.groups().get(0).members().get(1).shortcomings())
                .extracting(SoundDifference::aspect)
                .contains(aspect);
        assertThat(marked(result)).containsExactly(name);
    }

    private void assertBothStay(Aspect... aspects) {
        Group group = scan().groups().get(0);
        GroupMember copy = group.members().get(1);
        assertThat(copy.shortcomings()).extracting(SoundDifference::aspect).containsAll(List.of(aspects));
        assertThat(group.spared(copy)).extracting(Spared::cause).containsExactly(SpareCause.SOUND);
    }

    private static float[][] surround(float[] lowFrequencies) {
        float[] silent = new float[lowFrequencies.length];
        return new float[][] {SONG[0], SONG[1], silent, lowFrequencies, silent, silent};
    }

    /** Noise with most of its power above 7 kHz, struck twice a second. */
    private static float[][] cymbals() {
        float[][] noise = hiss(12, 0.01);
        for (float[] channel : noise) {
            for (int pass = 0; pass < 4; pass++) {
                for (int i = channel.length - 1; i > 0; i--) {
                    channel[i] -= channel[i - 1];
                }
            }
            for (int i = 0; i < channel.length; i++) {
                channel[i] *= (float) Math.exp(-20.0 * (i % (Music.RATE / 2)) / Music.RATE);
            }
        }
        return noise;
    }

    @Test
    void aCleanerLossyCopyDoesNotReplaceALosslessOneWithHiss() {
        write("a.mp3", dull(SONG), MP3_128);
        write("master.flac", plus(dull(SONG), hiss(12, 0.001), 1));

        assertBothStay(Aspect.NOISE, Aspect.LOSSY);
    }

    @Test
    void aFaintToneThatTurningDownRoundsAwayIsNoOtherMix() {
        float[][] faint = spliced(scaled(SONG, 2), 4, 3, stretch -> scaled(part(PART, 0, 3), 0.0015));
        write("a.flac", scaled(faint, 0.06));
        write("original.flac", faint);

        assertMarksOnly("a.flac", Aspect.TURNED_DOWN);
    }

    @Test
    void ofTheSameSamplesTheFileWithoutAddedSilenceIsKept() throws IOException {
        write("a.wav", Edits.join(Edits.silence(0.14), SONG));
        Path plain = write("b.wav", SONG);

        assertThat(scan().groups())
                .singleElement()
                .satisfies(group -> assertThat(group.keep().path())
                        .hasFileName(plain.getFileName().toString()));
    }
}
