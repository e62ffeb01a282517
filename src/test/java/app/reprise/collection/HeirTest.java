package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.ScanRequest;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.verdict.KeepReason;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which file gets what a copy holds, and when it may not. */
class HeirTest extends SongFolderFixture {

    @Test
    void aRatingAndAPlaylistGoToTheAlbumsTrackAndNotTheBestOf() throws IOException {
        album("Band/Debut", "Debut", "mp3", 1, 2, 3);
        album("Band/Best Of", "Best Of", "flac", 2, 4, 5);
        Path copy = song(2, "single.ogg", "album", "Debut", "FMPS_RATING", "1.0");
        Path playlist = file("list.m3u", "single.ogg\n");

        assertThat(carry(scan()).isComplete()).isTrue();

        assertThat(copy).doesNotExist();
        assertThat(TagFile.read(root().resolve("Band/Debut/02.mp3")).first(TagKeys.RATING))
                .isEqualTo("5");
        assertThat(TagFile.read(root().resolve("Band/Best Of/01.flac")).values(TagKeys.RATING))
                .isEmpty();
        assertThat(playlist).hasContent("Band/Debut/02.mp3");
    }

    @Test
    void ofTwoCopiesWithOtherRatingsTheSecondStays() throws IOException {
        song(1, "a.flac");
        song(1, "b.mp3", "FMPS_RATING", "0.2");
        song(1, "c.mp3", "FMPS_RATING", "0.8");

        ScanResult result = scan();

        assertThat(spared(result)).isEqualTo(Map.of("c.mp3", Spared.Reason.RATING));
        assertThat(carry(result).isComplete()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "album.md5, 00000000000000000000000000000000 *a.flac, true",
        "album.sfv, a.flac 1A2B3C4D, true",
        "../seeds/x.torrent, d4:infod6:lengthiSIZEe4:name6:a.flacee, true",
        "../seeds/x.torrent, d4:infod6:lengthi7e4:name6:a.flacee, false",
        "album.ffp, a.flac:00000000000000000000000000000000, false"
    })
    void aFileUnderAChecksumOfItsBytesIsNotRewritten(String list, String text, boolean stays) throws IOException {
        Path keep = song(1, "new/a.flac");
        song(1, "old/b.mp3", "composer", "Writer");
        song(1, "old/c.ogg");
        file("new/" + list, text.replace("SIZE", String.valueOf(Files.size(keep))) + "\n");

        assertThat(spared(scan())).isEqualTo(stays ? Map.of("old/b.mp3", Spared.Reason.UNWRITABLE_HEIR) : Map.of());
    }

    @Test
    void withoutCarryingACopyThatHasAnythingToGiveStays() throws IOException {
        song(1, "a.flac");
        Path copy = song(1, "b.mp3", "composer", "Writer");
        song(1, "c.ogg");
        ScanResult result = scan();

        Plan plan = new Cleaner(engine)
                .plan(
                        result,
                        Removal.marked(result),
                        new Action.Move(realFolder().resolve("moved")),
                        false);

        assertThat(plan.steps()).hasSize(1);
        assertThat(plan.refused()).isEmpty();
        assertThat(plan.overview().spared().get(SpareCause.EXTRAS))
                .extracting(spared -> spared.track().path())
                .containsExactly(copy);
    }

    @Test
    void ofTwoTwinsThePlainNameStaysAndGetsTheOthersTags() throws IOException {
        Path plain = song(1, "a.flac");
        song(1, "a (1).flac", "title", "Song", "FMPS_RATING", "0.8", "FMPS_PLAYCOUNT", "3");

        carry(scan());

        assertThat(root().toFile().list()).containsExactly("a.flac");
        assertThat(TagFile.read(plain).byKey()).containsKeys(TagKeys.TITLE, TagKeys.RATING, TagKeys.PLAY_COUNT);
    }

    @Test
    void ofTwoFilesWithTheSameSamplesOneIsEnoughBesideATossUp() throws IOException {
        float[][] song = Music.song(1, 8);
        write("a.m4a", song, TestAudio.Options.DEFAULT.bitrate(160_000));
        write("b.mp3", song, TestAudio.Options.DEFAULT.bitrate(128_000));
        write("b (1).mp3", song, TestAudio.Options.DEFAULT.bitrate(128_000).tag("composer", "Writer"));
        ScanResult result = scan();
        Group group = result.groups().get(0).keeping(root().resolve("a.m4a"), KeepReason.EQUAL);

        Outcome outcome = carry(result.withGroups(List.of(group)));

        assertThat(outcome.refused()).isEmpty();
        assertThat(root().toFile().list()).containsExactlyInAnyOrder("a.m4a", "b.mp3");
        assertThat(TagFile.read(root().resolve("b.mp3")).first("COMPOSER")).isEqualTo("Writer");
    }

    @Test
    void theScanStillHoldsForAFileThatHasGainedTags() throws IOException {
        Path keep = song(1, "a.flac");
        song(1, "b.mp3", "composer", "Writer");
        Path cued = song(1, "c.ogg", "LOOPSTART", "100", "genre", "Folk");
        carry(scan());

        Outcome second = carry(engine.lastResult().orElseThrow().overruling(Set.of(SpareCause.EXTRAS)));

        assertThat(second.isComplete()).isTrue();
        assertThat(cued).doesNotExist();
        assertThat(TagFile.read(keep).byKey()).containsKeys("COMPOSER", TagKeys.GENRE);
    }

    @Test
    void legacyTextWaitsForItsCodePage() throws IOException {
        Path keep = song(1, "a.flac");
        byte[] title = Raw.textFrame("TIT2", "Καλημέρα".getBytes(Charset.forName("windows-1253")));
        file("b.mp3", Raw.join(Raw.id3(title), Files.readAllBytes(song(1, "b.mp3"))));
        assertThat(spared(scan()).values()).containsExactly(Spared.Reason.CODE_PAGE);

        engine.putSetting(ScanRequest.CODE_PAGE_SETTING, "windows-1253");
        ScanResult result = scan();
        carry(result);

        assertThat(result.groups().get(0).tracks())
                .extracting(track -> track.tags().title())
                .contains("Καλημέρα");
        assertThat(TagFile.read(keep).first(TagKeys.TITLE)).isEqualTo("Καλημέρα");
    }

    private Outcome carry(ScanResult result) {
        Cleaner cleaner = new Cleaner(engine);
        return cleaner.run(
                cleaner.plan(
                        result,
                        Removal.marked(result),
                        new Action.Move(realFolder().resolve("moved")),
                        true),
                (done, total) -> {});
    }
}
