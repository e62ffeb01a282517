package app.reprise.quality.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.model.need.CollectionPlace;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeepRuleChainTest {
    private static final Inspection.Suspicion NONE = Inspection.Suspicion.NONE;

    private static KeepCandidate copy(
            String path,
            String codec,
            int bitrate,
            int bandwidth,
            Inspection.Suspicion suspicion,
            int channels,
            boolean damaged) {
        AudioProperties audio =
                new AudioProperties(codec, codec.equals("flac"), 44_100, 2, 16, 200, bitrate, damaged, false);
        Content content = new Content(
                1, new ContentHash(path), audio, Tags.NONE, new Inspection(path, bandwidth, channels, 16, suspicion));
        return new KeepCandidate(
                new Track(
                        Path.of(path).toAbsolutePath(),
                        new FileStamp(bitrate * 25L, bitrate * 1_000_000L, 0, ""),
                        content,
                        false),
                0,
                List.of(),
                Proof.NONE,
                0,
                CollectionPlace.NONE);
    }

    private static KeepCandidate lossy(String path, String codec, int bitrate, int bandwidth) {
        return copy(path, codec, bitrate, bandwidth, NONE, 2, false);
    }

    private static KeepCandidate flac(String path) {
        return lossy(path, "flac", 900_000, 22_000);
    }

    /** In both orders, and the winner has the longer path, so that no tie can pass for a win. */
    private static void assertBeats(KeepCandidate winner, KeepCandidate loser, KeepReason reason, String... rules) {
        KeepRuleChain.Pick expected = new KeepRuleChain.Pick(winner.track(), reason);
        assertThat(KeepRuleChain.parse(List.of(rules)).pick(List.of(winner, loser)))
                .isEqualTo(expected);
        assertThat(KeepRuleChain.parse(List.of(rules)).pick(List.of(loser, winner)))
                .isEqualTo(expected);
    }

    @Test
    void aFewClippedPeaksWeighLessThanALossyEncoding() {
        KeepCandidate mp3 = lossy("x/y/a.mp3", "mp3", 128_000, 16_000);
        SoundDifference lossy = SoundDifference.Aspect.LOSSY.in(Side.A);
        assertBeats(clipped("x/y/z/a.flac", 3, lossy), mp3, KeepReason.LOSSLESS);
        assertBeats(mp3, clipped("a.flac", 300, lossy), KeepReason.CLEANER);
        assertBeats(flac("x/a.flac"), clipped("a.flac", 3), KeepReason.CLEANER);
    }

    private static KeepCandidate clipped(String path, int places, SoundDifference... more) {
        return new KeepCandidate(
                flac(path).track(),
                0,
                Stream.concat(
                                Stream.of(new SoundDifference(SoundDifference.Aspect.CLIPPING, Side.B, places, 1)),
                                Stream.of(more))
                        .toList(),
                Proof.NONE,
                0,
                CollectionPlace.NONE);
    }

    @Test
    void theAudioDecidesInItsOrder() {
        KeepCandidate mp3 = lossy("x/y/good.mp3", "mp3", 320_000, 20_000);
        assertBeats(mp3, copy("a", "flac", 900_000, 22_000, NONE, 2, true), KeepReason.UNDAMAGED);
        assertBeats(mp3, lossy("a", "mp3", 320_000, 16_000), KeepReason.BANDWIDTH);
        assertBeats(flac("x/y/z/real"), mp3, KeepReason.LOSSLESS);
        assertBeats(
                flac("x/real"),
                copy("a", "flac", 990_000, 20_000, Inspection.Suspicion.UPSAMPLED, 2, false),
                KeepReason.LOSSLESS);
        assertBeats(mp3, copy("a", "mp3", 320_000, 20_000, NONE, 1, false), KeepReason.CHANNELS);
        assertBeats(mp3, lossy("a", "mp3", 192_000, 19_500), KeepReason.BITRATE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s (1).flac",
                "s - Copy.flac",
                "s copy 2.flac",
                "Copy of s.flac",
                "s (copy).flac",
                "s - Kopie.flac",
                "a (2)/s.flac"
            })
    void aCopysNameLoses(String name) {
        assertBeats(flac("x/y/Copycat (1999).flac"), flac(name), KeepReason.NAME);
    }

    @Test
    void evidenceGoesBeforeFormats() {
        KeepCandidate fake = flac("a");
        KeepCandidate converted = new KeepCandidate(
                fake.track(),
                0,
                List.of(SoundDifference.Aspect.MADE_FROM_OTHER.in(Side.B)),
                Proof.NONE,
                0,
                CollectionPlace.NONE);
        assertBeats(lossy("x/y/source.mp3", "mp3", 128_000, 16_000), converted, KeepReason.NOT_CONVERTED);
    }

    @Test
    void namedRulesGoFirst() {
        KeepCandidate mp3 = lossy("car/x/a.MP3", "mp3", 128_000, 16_000);
        assertBeats(mp3, flac("a"), KeepReason.FORMAT, "format:mp3");
        assertBeats(mp3, flac("a"), KeepReason.FOLDER, "folder:car");
        assertBeats(mp3, flac("a"), KeepReason.SMALLEST, "smallest");
        assertBeats(mp3, flac("a"), KeepReason.OLDEST, "oldest");
        assertBeats(flac("x/y/z/a"), mp3, KeepReason.NEWEST, "newest", "smallest");
    }

    @Test
    void anUnknownRuleIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> KeepRuleChain.parse(List.of("loudest")))
                .hasMessageContainingAll("'loudest'", "bandwidth", "format:EXT");
    }
}
