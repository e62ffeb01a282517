package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.ScanResult;
import app.reprise.store.result.ResultStore;
import app.reprise.support.work.Progress;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A rescan may end with its walk only if nothing that the result follows from has changed. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Without a time of change, every rescan does all of its work")
class ScanInputsTest extends EngineFixture {
    private static final float[][] SONG = Edits.thinned(Music.song(1, 12));

    private Path copy;
    private Path project;
    private ScanRequest request;

    @BeforeEach
    void scanTwoCopies() throws IOException {
        copy = copy(TestAudio.write(music.resolve("a.wav"), SONG, Edits.THINNED_RATE), "other/b.wav");
        Files.createFile(music.resolve("empty.mp3"));
        project = Files.writeString(folder.resolve("song.rpp"), "");
        request = withRules();
        assertThat(kept()).isEqualTo("a.wav");
    }

    @Test
    void withNothingChangedItEndsWithItsWalk() {
        ScanResult first = engine.lastResult().orElseThrow();
        Set<Progress.Phase> phases = ConcurrentHashMap.newKeySet();

        ScanResult again = engine.scan(request, progress -> phases.add(progress.phase()));

        assertThat(phases).containsExactly(Progress.Phase.WALKING);
        assertThat(again.groups()).isEqualTo(first.groups());
        assertThat(again.skipped()).isEqualTo(first.skipped()).hasSize(1);
        assertThat(again.counts()).isEqualTo(new ScanResult.Counts(3, 0, 2));
        assertThat(engine.lastResult()).contains(again);
    }

    @Test
    void aNewFileBesideTheMusicCounts() throws IOException {
        Files.writeString(music.resolve("other/b.cdg"), "pictures");

        assertThat(kept()).isEqualTo("other/b.wav");
    }

    @Test
    void aLibraryElsewhereCounts() throws IOException {
        Files.writeString(project, "FILE \"" + copy + "\"");

        assertThat(kept()).isEqualTo("other/b.wav");
    }

    @Test
    void aHardLinkElsewhereCounts() throws IOException {
        Files.createLink(folder.resolve("link.wav"), copy);

        assertThat(kept()).isEqualTo("other/b.wav");
    }

    @Test
    void aRenamedFolderCounts() throws IOException {
        Files.move(music.resolve("other"), music.resolve("renamed"));

        assertThat(groups(scan(request))).containsExactly(List.of("a.wav", "renamed/b.wav"));
    }

    @Test
    void anotherKeepRuleCounts() {
        request = withRules("folder:" + copy.getParent());

        assertThat(kept()).isEqualTo("other/b.wav");
    }

    @Test
    void aFileThatWasSkippedForAPassingCauseIsTriedAgain() throws IOException {
        Files.delete(project);
        assertThat(scan(request).skipped()).extracting(SkippedFile::path).contains(project);

        assertThat(new ResultStore(database).inputs()).isEmpty();
    }

    private ScanRequest withRules(String... rules) {
        return new ScanRequest(List.of(music), List.of(), List.of(), List.of(rules), false, false, 1, List.of(project));
    }

    private String kept() {
        return groups(scan(request)).get(0).get(0);
    }
}
