package app.reprise.scan;

import static app.reprise.testing.Edits.muted;
import static app.reprise.testing.Edits.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.StandIn;
import app.reprise.scan.read.CrashGuard;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.FileStore;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.work.Progress;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RescanTest extends EngineFixture {
    private static final float[][] SONG = Music.song(1, 12);

    private Path first;
    private Path second;

    @BeforeEach
    void writeTwoCopies() {
        first = write("album/a.wav", SONG);
        second = write("album/b.wav", scaled(SONG, 0.5));
    }

    @Test
    void aSecondScanDecodesAndMatchesNothing() {
        ScanResult before = scan();
        Set<Progress.Phase> phases = ConcurrentHashMap.newKeySet();
        ScanResult after = engine.scan(ScanRequest.of(List.of(music)), progress -> phases.add(progress.phase()));
        assertThat(before.counts()).isEqualTo(new ScanResult.Counts(2, 2, 0));
        assertThat(after.counts()).isEqualTo(new ScanResult.Counts(2, 0, 2));
        assertThat(after.groups()).hasSize(1).isEqualTo(before.groups());
        assertThat(phases).doesNotContain(Progress.Phase.MATCHING);
    }

    @Test
    void renamedAndMovedFilesAreRecognised() throws IOException {
        scan();
        Files.move(second, second.resolveSibling("c.wav"));
        Files.move(music.resolve("album"), music.resolve("moved"));
        ScanResult result = scan();
        assertThat(result.counts().decoded()).isZero();
        assertThat(groups(result)).containsExactly(List.of("moved/a.wav", "moved/c.wav"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no inode change time")
    void anEditThatKeepsSizeAndTimeIsRedone() throws IOException {
        scan();
        FileTime modified = Files.getLastModifiedTime(second);
        Files.write(second, Files.readAllBytes(write("../edited.wav", muted(scaled(SONG, 0.5), 6, 0.5))));
        Files.setLastModifiedTime(second, modified);
        ScanResult result = scan();
        assertThat(result.counts().decoded()).isOne();
        assertThat(result.groups()).isEmpty();
    }

    @Test
    void anUnpluggedDriveIsLeftOutButNotForgotten() throws IOException {
        scan();
        Files.move(music, folder.resolve("unplugged"));
        ScanResult offline = scan();
        Files.move(folder.resolve("unplugged"), music);
        ScanResult back = scan();
        assertThat(offline.groups()).isEmpty();
        assertThat(offline.skipped()).containsExactly(new SkippedFile(music, Failure.MISSING.with()));
        assertThat(back.groups()).hasSize(1);
        assertThat(back.counts().decoded()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"WALKING, 2", "PROBING, 2", "MATCHING, 0", "CONFIRMING, 0"})
    void aCancelledScanResumes(Progress.Phase phase, int leftToDecode) {
        assertThatThrownBy(() -> engine.scan(ScanRequest.of(List.of(music)), progress -> {
                    if (progress.phase() == phase) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(engine.lastResult()).isEmpty();

        ScanResult result = scan();
        assertThat(result.counts().decoded()).isEqualTo(leftToDecode);
        assertThat(result.groups()).hasSize(1);
    }

    @Test
    void aFailureIsRememberedUntilItIsRetriedOrTheFileChanges() throws IOException {
        new FileStore(database).saveFailure(first, FileStampReader.of(first), Cause.ofStored("it was bad"));
        new FileStore(database).saveFailure(second, FileStampReader.of(second), Cause.ofStored("it was bad"));
        assertThat(scan().skipped()).extracting(SkippedFile::reason).containsExactly("it was bad", "it was bad");

        Files.setLastModifiedTime(first, FileTime.fromMillis(0));
        assertThat(scan().skipped()).extracting(SkippedFile::path).containsExactly(second);
        assertThat(scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), false, true, 1))
                        .skipped())
                .isEmpty();
    }

    @Test
    void filesThatVanishOrGrowDuringTheScanAreNamedAndReadNextTime() {
        ScanResult result = scanWhile(Progress.Phase.PROBING, () -> {
            Files.delete(first);
            return Files.write(second, new byte[4096], StandardOpenOption.APPEND);
        });
        assertThat(result.skipped()).extracting(SkippedFile::path).containsExactly(first, second);
        assertThat(result.skipped().get(0).reason()).isEqualTo("no such file or folder");
        assertThat(result.skipped().get(1).reason()).contains("changed while it was being read");
        assertThat(scan().counts()).isEqualTo(new ScanResult.Counts(1, 1, 0));
    }

    @Test
    void aFileReplacedJustBeforeItIsConfirmedJoinsNoGroup() {
        ScanResult result = scanWhile(Progress.Phase.CONFIRMING, () -> write("album/b.wav", scaled(SONG, 0.7)));
        assertThat(result.groups()).isEmpty();
        assertThat(result.skipped()).extracting(SkippedFile::path).containsExactly(second);
    }

    @Test
    void decisionsSurviveRescansRenamesAndNewTags() throws IOException {
        Path third = write("album/c.wav", scaled(SONG, 0.7));
        Group group = scan().groups().get(0);
        Map<Path, Track> tracks = group.tracks().stream().collect(Collectors.toMap(Track::path, track -> track));
        engine.chooseKeeper(group, tracks.get(second));
        engine.markNotDuplicates(tracks.get(third), group.tracks());
        assertThat(groups(engine.lastResult().orElseThrow())).containsExactly(List.of("album/b.wav", "album/a.wav"));
        assertThat(StandIn.evidence(engine.verdict(tracks.get(first), tracks.get(third))))
                .isEmpty();

        Files.move(second, music.resolve("album/renamed.wav"));
        Files.delete(third);
        write("retagged.wav", scaled(SONG, 0.7), TestAudio.Options.DEFAULT.tag("title", "New"));
        ScanResult result = scan();
        assertThat(groups(result)).containsExactly(List.of("album/renamed.wav", "album/a.wav"));
        assertThat(result.groups().get(0).reason()).isEqualTo(KeepReason.CHOSEN);

        engine.forgetDecisions();
        assertThat(scan().groups().get(0).members()).hasSize(3);
    }

    @Test
    void theLastResultFollowsACleanUpAndItsUndo() {
        ScanResult result = scan();
        engine.setGone(second, true);
        assertThat(engine.lastResult().orElseThrow().groups()).isEmpty();
        engine.setGone(second, false);
        assertThat(engine.lastResult()).contains(result);
    }

    private ScanResult scanWhile(Progress.Phase phase, CrashGuard.Read<Path> meddling) {
        AtomicBoolean done = new AtomicBoolean();
        return engine.scan(ScanRequest.of(List.of(music)), progress -> {
            if (progress.phase() == phase && !done.getAndSet(true)) {
                try {
                    meddling.run();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }
}
