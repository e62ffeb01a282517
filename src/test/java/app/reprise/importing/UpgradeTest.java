package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.ScanRequest;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Tags;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeTest extends ImportFixture {
    private static final String[] OLD_TAGS = {
        "title",
        "Björk 東京",
        "artist",
        "Mine",
        "album",
        "Debut",
        "track",
        "3/12",
        "RATING",
        "80",
        "lyrics",
        "la la",
        "compilation",
        "1",
        "MUSICBRAINZ_ALBUMID",
        "abc",
        "MUSICBRAINZ_TRACKID",
        "def",
        "MY_SHELF",
        "top"
    };

    @ParameterizedTest
    @CsvSource({"flac,", "wav,", "aiff,", "wv,", "m4a,alac", "mp3,", "ogg,", "opus,"})
    void theBetterFileGetsTheOldOnesTagsAndLosesThoseThatWouldSplitTheAlbum(String extension, @Nullable String codec)
            throws IOException {
        TestAudio.Options old = TestAudio.Options.DEFAULT;
        for (int i = 0; i < OLD_TAGS.length; i += 2) {
            old = old.tag(OLD_TAGS[i], OLD_TAGS[i + 1]);
        }
        write("Library/03.mp3", Music.song(1, 8), old.bitrate(96_000).cover(Raw.PNG));
        Path better = write(
                "Drive/x." + extension,
                Music.song(1, 8),
                TestAudio.Options.DEFAULT
                        .codec(codec == null ? "" : codec)
                        .bitrate(256_000)
                        .tag("title", "Wrong")
                        .tag("album", "Hits")
                        .tag("album_artist", "Various")
                        .tag("track", "17")
                        .tag("genre", "Folk"));

        ImportReport report = run(sort().with(item -> item.choosing(ImportChoice.REPLACE)), false);

        assertThat(report.refused()).isEmpty();
        assertThat(inLibrary()).containsExactly("03." + extension);
        Path now = library().resolve("03." + extension);
        assertThat(TestAudio.tags(now))
                .isEqualTo(new Tags(
                        "Björk 東京",
                        "Mine",
                        "Debut",
                        "",
                        "3",
                        "",
                        TestAudio.tags(better).genre(),
                        true));
        assertThat(Stream.of(
                                "RATING",
                                "LYRICS",
                                "COMPILATION",
                                "MUSICBRAINZ_ALBUMID",
                                "MUSICBRAINZ_TRACKID",
                                "MY_SHELF")
                        .map(TagFile.read(now)::first))
                .containsExactly("4", "la la", "1", "abc", "def", "top");
        assertThat(report.onlyInSource()).isEmpty();
    }

    @Test
    void anOldCoverReplacesOneOfTheSameSize() throws IOException {
        byte[] other = Arrays.copyOf(Raw.PNG, Raw.PNG.length + 1);
        write("Library/a.mp3", Music.song(1, 8), TestAudio.Options.DEFAULT.cover(Raw.PNG));
        write("Drive/a.flac", Music.song(1, 8), TestAudio.Options.DEFAULT.cover(other));
        bringIn();
        assertThat(TagReader.cover(library().resolve("a.flac"))).contains(Raw.PNG);
    }

    @Test
    void aFakeLosslessFileIsNoUpgrade() throws IOException {
        write("Drive/a.flac", TestAudio.read(song(1, "Library/a.mp3"), Music.RATE));
        assertThat(bringIn().arrivals().size()).isZero();
    }

    @Test
    void aFileThatAProjectNeedsStaysAndTheBetterOneIsStillListed() throws IOException {
        song(1, "Library/a.mp3");
        file("Library/set.rpp", "<REAPER_PROJECT\n  FILE \"a.mp3\"\n>");
        song(1, "Drive/a.flac");
        ImportReport report = bringIn();
        assertThat(inLibrary()).containsExactly("a.mp3", "set.rpp");
        assertThat(report.rows())
                .singleElement()
                .extracting(ImportReport.Row::detail)
                .asString()
                .contains("stays", "set.rpp");
        assertThat(onlyInSource(report)).containsExactly("a.flac");
    }

    @Test
    void aDamagedFileIsRepairedUnderItsNameAlsoIfAProjectNeedsIt() throws IOException {
        Path whole = write("Drive/backup.flac", Music.song(1, 16));
        Path track = file("Library/a.flac", Files.readAllBytes(whole));
        file("Library/set.rpp", "<REAPER_PROJECT\n  FILE \"a.flac\"\n>");
        damage(track);
        ImportReport report = bringIn();
        assertThat(track).hasSameBinaryContentAs(whole);

        Trees.delete(realFolder().resolve("replaced"));
        assertThat(undo(report).failures()).isNotEmpty();
        assertThat(track)
                .as("with the old file gone, undo leaves the new one in place")
                .hasSameBinaryContentAs(whole);
    }

    @Test
    void aDownloadThatBrokeOffIsCompleted() throws IOException {
        Path whole = write("Drive/a.mp3", Music.song(1, 30));
        Path part = file("Library/a.mp3", Arrays.copyOf(Files.readAllBytes(whole), (int) Files.size(whole) * 2 / 3));
        bringIn();
        assertThat(part).hasSameBinaryContentAs(whole);
    }

    @Test
    void noAlbumLeavesTheLibraryForADownloadButItIsUpgradedFromIt() throws IOException {
        album("Band/Debut", "Debut", "mp3", 1, 2);
        song(1, "Band/Debut/01 (1).mp3", "album", "Debut", "track", "1", "title", "Song 1");
        album("Downloads/debut", "Debut", "flac", 1, 2);
        file("Downloads/debut/01.lrc", "[00:01]words");
        Path playlist = file("list.m3u", "Band/Debut/01 (1).mp3\nDownloads/debut/02.flac\n");
        ScanResult result = scan();
        assertThat(spared(result))
                .isEqualTo(Map.of("Band/Debut/01.mp3", Spared.Reason.PLACE, "Band/Debut/02.mp3", Spared.Reason.PLACE));
        Map<Path, String> before = Trees.snapshot(root());

        Outcome outcome = upgrade(result);

        assertThat(outcome.isComplete()).isTrue();
        assertThat(root().resolve("Band/Debut").toFile().list())
                .containsExactlyInAnyOrder("01.flac", "01.lrc", "02.flac");
        assertThat(root().resolve("Downloads")).doesNotExist();
        assertThat(playlist).hasContent("Band/Debut/01.flac\nBand/Debut/02.flac");
        assertThat(new Cleaner(engine).undo(outcome.id().orElseThrow()).failures())
                .isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void aBetterFileThatIsNeededWhereItIsIsCopied() throws IOException {
        song(1, "Band/a.mp3");
        album("Downloads/Hits", "Hits", "flac", 1, 2);
        upgrade(scan());
        assertThat(List.of(root().resolve("Band/a.flac"), root().resolve("Downloads/Hits/01.flac")))
                .allMatch(Files::exists);
    }

    @Test
    void aNamedLibraryOutranksEveryOtherPlace() throws IOException {
        song(1, "Downloads/Library/a.mp3");
        song(1, "Drive/a.flac");
        song(2, "Downloads/Library/b.flac");
        song(2, "b.flac");
        ScanResult result = scan(new ScanRequest(
                List.of(root()),
                List.of(),
                List.of(),
                List.of(),
                false,
                false,
                2,
                List.of(),
                false,
                List.of(root().resolve("Downloads/Library"))));
        assertThat(marked(result)).containsExactly("b.flac");
        assertThat(marked(result.overruling(Set.of(SpareCause.PLACE))))
                .containsExactly("Downloads/Library/a.mp3", "b.flac");
        assertThat(engine.lastResult().orElseThrow().groups()).isEqualTo(result.groups());
    }

    private Outcome upgrade(ScanResult result) {
        Cleaner cleaner = new Cleaner(engine);
        return cleaner.run(
                cleaner.plan(
                        result,
                        Removal.marked(result),
                        new Action.Move(realFolder().resolve("replaced")),
                        new PlanOptions(false, true, List.of(), UpgradeFinder.in(result))),
                (done, total) -> {});
    }
}
