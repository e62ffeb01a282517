package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Plan;
import app.reprise.model.CleanupSummary;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Failure;
import app.reprise.testing.Music;
import app.reprise.testing.Trees;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends ImportFixture {
    @Test
    void everyFileIsSortedAndAPlanChangesNothing() throws IOException {
        song(1, "Library/a.mp3");
        song(2, "Library/b.flac");
        song(4, "Library/d.flac");
        song(1, "Drive/better.flac");
        song(2, "Drive/worse.mp3");
        song(3, "Drive/fresh.mp3");
        float[][] four = Music.song(4, 8);
        write("Drive/swapped.flac", new float[][] {four[1], four[0]});
        file("Drive/bought.m4p", new byte[5000]);
        file("Drive/diary.txt", "only here");
        file("Drive/.DS_Store", "nothing");
        Map<Path, String> before = Trees.snapshot(root());

        Import sorted = sort();
        ImportReport report = ImportReport.of(sorted, plan(sorted, true), Optional.empty());

        assertThat(statuses(sorted))
                .containsEntry("better.flac", ImportStatus.BETTER)
                .containsEntry("worse.mp3", ImportStatus.OWNED)
                .containsEntry("fresh.mp3", ImportStatus.NEW)
                .containsEntry("bought.m4p", ImportStatus.UNREADABLE)
                .containsEntry("diary.txt", ImportStatus.OTHER);
        assertThat(statuses(sorted).get("swapped.flac")).isIn(ImportStatus.UNDECIDED, ImportStatus.VERSION);
        assertThat(onlyInSource(report))
                .containsExactly("better.flac", "bought.m4p", "diary.txt", "fresh.mp3", "swapped.flac");
        assertThat(Trees.snapshot(root())).isEqualTo(before);
        assertThat(engine.lastResult())
                .as("a clean-up must find no marks on the source")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anImportLeavesNothingBehindAndIsUndoneExactly(boolean moves) throws IOException {
        song(1, "Library/a.mp3", "title", "Mine");
        file("Library/party.m3u", "a.mp3\n");
        song(1, "Drive/better.flac", "title", "Theirs");
        song(3, "Drive/new/fresh.mp3");
        file("Drive/new/fresh.lrc", "[00:01]words");
        Map<Path, String> before = Trees.snapshot(root());
        Map<Path, String> drive = Trees.snapshot(drive());

        ImportReport report = run(sort(), moves);

        assertThat(report.isComplete()).isTrue();
        assertThat(inLibrary()).containsExactly("a.flac", "new/fresh.lrc", "new/fresh.mp3", "party.m3u");
        assertThat(library().resolve("party.m3u")).hasContent("a.flac");
        assertThat(report.onlyInSource()).isEmpty();
        assertThat(Trees.snapshot(drive()).equals(drive)).isEqualTo(!moves);
        assertThat(sort().items()).allMatch(item -> item.isNeedless() && item.choice() == ImportChoice.LEAVE);
        assertThat(new Cleaner(engine).history())
                .extracting(CleanupSummary::action, CleanupSummary::files)
                .containsExactly(tuple("import", 3));
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void aNewAlbumComesWholeAndOnceAndIsMixedWithNoOther() throws IOException {
        album("Library/Band/Debut", "Hits", "flac", 2, 4, 5);
        album("Drive/Band/Debut", "Debut", "flac", 1, 2, 3);
        album("Drive/Rips/Debut", "Debut", "mp3", 1, 2, 3);
        file("Drive/Band/Debut/Scans/booklet.pdf", "%PDF");

        assertThat(bringIn().onlyInSource()).isEmpty();

        assertThat(inLibrary())
                .filteredOn(name -> !name.startsWith("Band/Debut/"))
                .containsExactly(
                        "Band/Debut (2)/01.flac",
                        "Band/Debut (2)/02.flac",
                        "Band/Debut (2)/03.flac",
                        "Band/Debut (2)/Scans/booklet.pdf");
    }

    @Test
    void missingTracksJoinTheirAlbumBySoundOrByTags() throws IOException {
        album("Library/Band/1999", "Debut", "flac", 1, 2);
        album("Drive/iTunes/Debut", "Debut", "mp3", 1, 2, 3);
        song(4, "Library/Duo/Live/1.flac", "album", "Live", "artist", "Duo", "track", "1");
        song(5, "Drive/encore.mp3", "album", "Live", "artist", "Duo", "track", "2");
        song(6, "Drive/x/stranger.mp3", "album", "Live", "artist", "Trio", "track", "3");
        bringIn();
        assertThat(inLibrary())
                .containsExactly(
                        "Band/1999/01.flac",
                        "Band/1999/02.flac",
                        "Band/1999/03.mp3",
                        "Duo/Live/1.flac",
                        "Duo/Live/encore.mp3",
                        "x/stranger.mp3");
    }

    @Test
    void noNameIsOverwrittenAndTwoCopiesComeOnce() throws IOException {
        song(1, "Library/song.flac");
        song(2, "Drive/song.flac");
        song(2, "Drive/song.mp3");
        assertThat(bringIn().onlyInSource()).isEmpty();
        assertThat(inLibrary()).containsExactly("song (2).flac", "song.flac");
    }

    @Test
    void aRatingForbidsWipingUntilTheLibraryHasIt() throws IOException {
        song(1, "Library/a.flac");
        song(1, "Drive/a.ogg", "RATING", "100");
        assertThat(onlyInSource(run(sort().with(item -> item.choosing(ImportChoice.LEAVE)), false)))
                .containsExactly("a.ogg");
        assertThat(bringIn().onlyInSource()).isEmpty();
        assertThat(inLibrary()).containsExactly("a.flac");
    }

    @Test
    void snapshotsAndFilesThatCameMeanwhileForbidWiping() throws IOException {
        song(1, "Library/a.flac");
        song(1, "Drive/a.flac");
        file("Drive/lost+found/#123", "recovered");
        Import sorted = sort();
        file("Drive/late.txt", "new");
        assertThat(onlyInSource(run(sorted, false))).containsExactly("late.txt", "lost+found");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSourceThatVanishesIsNotCalledEmpty(boolean moves) throws IOException {
        song(1, "Library/a.mp3");
        song(1, "Drive/a.flac");
        song(2, "Drive/b.flac");
        Import sorted = sort();
        Plan plan = plan(sorted, moves);
        Map<Path, String> before = Trees.snapshot(library());
        Files.move(drive(), root().resolve("Unplugged"));
        ImportReport report =
                ImportReport.of(sorted, plan, Optional.of(new Cleaner(engine).run(plan, (done, total) -> {})));
        assertThat(report.isComplete()).isFalse();
        assertThat(onlyInSource(report)).contains("a.flac", "b.flac");
        assertThat(Trees.snapshot(library())).isEqualTo(before);
    }

    @Test
    void undoTakesNothingAwayOnceTheSourceIsWiped() throws IOException {
        song(1, "Drive/a.flac");
        ImportReport report = bringIn();
        Trees.delete(drive());
        assertThat(undo(report).failures())
                .singleElement()
                .extracting(notice -> notice.cause().failure())
                .isEqualTo(Failure.SOURCE_GONE);
        assertThat(inLibrary()).containsExactly("a.flac");
    }

    @Test
    void aSourceMayLieInTheLibraryButNotAroundIt() throws IOException {
        song(1, "Library/a.flac");
        song(1, "Library/In/a.mp3");
        song(2, "Library/In/b.mp3");
        assertThat(run(importer().sort(List.of(library().resolve("In")), library(), progress -> {}), true)
                        .onlyInSource())
                .isEmpty();
        assertThat(inLibrary()).containsExactly("In/a.mp3", "a.flac", "b.mp3");
        assertThatThrownBy(() -> importer().sort(List.of(root()), library(), progress -> {}))
                .hasMessageContaining("holds the library");
    }

    @Test
    void aHardLinkToTheLibraryIsOwned() throws IOException {
        Path track = song(1, "Library/a.flac");
        Assumptions.assumeFalse(FileStampReader.of(track).fileKey().isEmpty(), "only file keys tell hard links apart");
        Files.createLink(Files.createDirectories(drive()).resolve("a.flac"), track);
        assertThat(statuses(sort())).containsEntry("a.flac", ImportStatus.OWNED);
    }

    @Test
    void namesThatWindowsRefusesAreMappedAndStayApart() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            Path source = unix.getPath("/drive");
            TargetNames names = new TargetNames(List.of(source), Files.createDirectory(unix.getPath("/library")), true);
            assertThat(Stream.of("AC:DC/Why?.mp3", "AC:DC/why*.mp3", "Etc./aux.mp3", "é".repeat(200) + ".flac")
                            .map(source::resolve)
                            .map(file -> names.reserve(names.in(names.mirrorOf(file.getParent()), file))
                                    .toString()))
                    .containsExactly(
                            "/library/AC_DC/Why_.mp3",
                            "/library/AC_DC/why_ (2).mp3",
                            "/library/Etc_/aux_.mp3",
                            "/library/" + "é".repeat(117) + ".flac");
        }
    }
}
