package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.trash.RecycleBin;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.support.Failure;
import app.reprise.testing.WindowsAttributes;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OnWindowsTest extends OtherSystemFixture {
    @Override
    Configuration configuration() {
        return Configuration.windows().toBuilder()
                .setRoots("C:\\", "D:\\")
                .setNameCanonicalNormalization(PathNormalization.CASE_FOLD_ASCII)
                .addAttributeProvider(new WindowsAttributes())
                .build();
    }

    @Override
    String musicFolder() {
        return "D:\\Media\\My Music";
    }

    @Override
    Trash trash() throws IOException {
        Path bin = Files.createDirectories(system.getPath("D:\\$Recycle.Bin\\S-1-5-21"));
        return new RecycleBin(file -> bin);
    }

    @Test
    void foldersAndFilesWithAReparsePointAreScanned() throws IOException {
        song("a.wav");
        Path synced = song("OneDrive/a.wav");
        Files.setAttribute(synced, WindowsAttributes.BITS, WindowsAttributes.REPARSE_POINT);
        Files.setAttribute(synced.getParent(), WindowsAttributes.BITS, WindowsAttributes.REPARSE_POINT);

        ScanResult result = scan();

        assertThat(result.skipped()).isEmpty();
        assertThat(result.groups()).flatMap(Group::tracks).map(Track::path).contains(synced);
    }

    @Test
    void aPlaceholderIsReportedAndReadOnlyOnRequest() throws IOException {
        Path cloud = song("a.wav");
        song("a (1).wav");
        Files.setAttribute(
                cloud,
                WindowsAttributes.BITS,
                WindowsAttributes.REPARSE_POINT | WindowsAttributes.RECALL_ON_DATA_ACCESS);

        ScanResult result = scan();

        assertThat(result.groups()).isEmpty();
        assertThat(result.skipped()).containsExactly(new SkippedFile(cloud, Failure.IN_THE_CLOUD.with()));
        assertThat(engine.scan(
                                new ScanRequest(
                                        List.of(music),
                                        List.of(),
                                        List.of(),
                                        List.of(),
                                        false,
                                        false,
                                        1,
                                        List.of(),
                                        true),
                                progress -> {})
                        .groups())
                .hasSize(1);
    }

    @Test
    void noCopyGoesForAFileThatHasSinceBecomeAPlaceholder() throws IOException {
        Path kept = song("a.wav");
        song("a (1).wav");
        ScanResult result = scan();
        Files.setAttribute(kept, WindowsAttributes.BITS, WindowsAttributes.RECALL_ON_DATA_ACCESS);

        Plan plan = cleaner(Disk.local()).plan(result, Removal.marked(result), new Action.Trash(), false);

        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused())
                .singleElement()
                .satisfies(refused -> assertThat(refused.cause()).endsWith("is now only in the cloud"));
    }

    @Test
    void aPlaylistOnAnotherDriveGetsAWholePath() throws IOException {
        song("a.wav");
        song("a (1).wav");
        Path playlist = Files.writeString(
                Files.createDirectories(system.getPath("C:\\Lists")).resolve("p.m3u"),
                "d:\\media\\my music\\a (1).wav\r\n");
        ScanResult result = engine.scan(ScanRequest.of(List.of(music, playlist.getParent())), progress -> {});
        Cleaner cleaner = cleaner(Disk.local());

        cleaner.run(cleaner.plan(result, Removal.marked(result), new Action.Trash(), false), (done, total) -> {});

        assertThat(Files.readString(playlist)).isEqualToIgnoringCase("D:\\Media\\My Music\\a.wav\r\n");
    }

    @Test
    void anExclusionIgnoresLetterCase() throws IOException {
        song("a.wav");
        song("Live/1999/a.wav");

        assertThat(engine.scan(
                                new ScanRequest(
                                        List.of(music), List.of(), List.of("live/19*"), List.of(), false, false, 1),
                                progress -> {})
                        .counts()
                        .files())
                .isOne();
    }
}
