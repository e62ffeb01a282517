package app.reprise.scan.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.model.SkippedFile;
import app.reprise.support.Failure;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import app.reprise.testing.SymbolicLinks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AudioFileFinderTest {
    private final SkipLog skipped = new SkipLog();
    private Path root;

    @BeforeEach
    void resolveRoot(@TempDir Path folder) throws IOException {
        root = folder.toRealPath();
    }

    private Path file(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), name);
    }

    private WalkResult walk(List<String> roots, List<String> protectedFolders, String... excludes) {
        AudioFileFinder walker = new AudioFileFinder(
                Exclusions.parse(List.of(excludes)),
                false,
                new WorkerPool(2, WorkerPool.PATIENCE),
                skipped,
                new ProgressTracker(progress -> {}));
        return walker.walk(
                roots.stream().map(root::resolve).toList(),
                protectedFolders.stream().map(root::resolve).toList(),
                Set.of());
    }

    @Test
    @DisabledOnOs(
            value = OS.WINDOWS,
            disabledReason = "Windows has no inode number, by which the walk knows a hard link")
    void onePhysicalFileCountsOnceHoweverItIsReached() throws IOException {
        Path song = file("music/a/song.mp3");
        file("neighbour/unasked.mp3");
        Files.createLink(root.resolve("music/hard.mp3"), song);
        Files.createSymbolicLink(root.resolve("music/soft.mp3"), song);
        Files.createSymbolicLink(root.resolve("music/again"), song.getParent());
        Files.createSymbolicLink(root.resolve("music/a/loop"), root);
        Files.createSymbolicLink(root.resolve("music/self"), root.resolve("music/self"));

        assertThat(walk(List.of("music", "music/a", "music/a/song.mp3"), List.of())
                        .files())
                .extracting(FoundFile::path)
                .containsExactly(song);
        assertThat(skipped.sorted())
                .extracting(SkippedFile::path)
                .containsExactly(root.resolve("music/a/loop"), root.resolve("music/self"));
    }

    @Test
    @DisabledOnOs(
            value = OS.WINDOWS,
            disabledReason = "Windows has no inode number, by which the walk knows a hard link")
    void protectionReachesThroughLinks() throws IOException {
        Path linked = file("loose/linked.mp3");
        Path hard = Files.createLink(file("safe/plain.mp3").resolveSibling("hard.mp3"), file("loose/hard.mp3"));
        Files.createSymbolicLink(root.resolve("safe/soft.mp3"), linked);
        Path free = file("safety/free.mp3");

        assertThat(walk(List.of(""), List.of("safe")).files())
                .extracting(FoundFile::path, FoundFile::isProtected)
                .containsExactlyInAnyOrder(
                        tuple(linked, true),
                        tuple(hard, true),
                        tuple(root.resolve("safe/plain.mp3"), true),
                        tuple(free, false));
    }

    @Test
    void clutterAndExcludedFilesArePassedOverQuietly() throws IOException {
        for (String name : List.of(
                "._a.mp3",
                ".Trash-1000/files/a.mp3",
                "$RECYCLE.BIN/a.mp3",
                "@eaDir/a.mp3",
                "share/Trash/files/a.mp3",
                "share/Trash/info/a",
                "x/live/a.mp3",
                "x/a.wav",
                "x/y/z/a.mp3",
                "cover.jpg")) {
            file(name);
        }
        if (SymbolicLinks.canBeMade()) {
            Files.createSymbolicLink(root.resolve("from the trash.mp3"), root.resolve(".Trash-1000/files/a.mp3"));
        }
        Path playlist = file("list.M3U8");
        List<Path> songs = List.of(file("LOUD.MP3"), file("Trash/a.mp3"));

        WalkResult found = walk(List.of(""), List.of(), "live/", "*.wav", "y/z");

        assertThat(found.files()).extracting(FoundFile::path).containsExactlyInAnyOrderElementsOf(songs);
        assertThat(found.otherFiles()).containsExactlyInAnyOrder(root.resolve("cover.jpg"), playlist);
        assertThat(skipped.sorted()).isEmpty();
    }

    @Test
    void anAlbumMayHaveTheNameOfASystemFolder() throws IOException {
        for (String name : List.of(
                "old/C/RECYCLER/S-1-5-21-1004336348-1177238915-682003330-1003/Dc7/01 Song.mp3",
                "old/D/Recycled/INFO2",
                "old/D/Recycled/Dd1.mp3",
                "old/E/RECYCLED/DE12.MP3",
                "old/F/lost+found/song.mp3",
                "old/G/LOST+FOUND/#1234/song.mp3",
                "Band/Recycler/desktop.ini")) {
            file(name);
        }
        List<Path> songs =
                List.of(file("Band/Recycler/01 Song.mp3"), file("RECYCLED/CD1/01.mp3"), file("Band/Lost+Found/01.mp3"));

        assertThat(walk(List.of(""), List.of()).files())
                .extracting(FoundFile::path)
                .containsExactlyInAnyOrderElementsOf(songs);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no pipes or devices in its folders")
    void pipesDevicesAndBrokenLinksAreNamedButNeverOpened() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", root.resolve("pipe.mp3").toString())
                        .start()
                        .waitFor())
                .isZero();
        Files.createSymbolicLink(root.resolve("broken.mp3"), root.resolve("nowhere"));
        Files.createSymbolicLink(root.resolve("device.mp3"), Path.of("/dev/zero"));

        assertThat(walk(List.of(""), List.of()).files()).isEmpty();
        assertThat(skipped.sorted())
                .extracting(SkippedFile::reason)
                .containsExactly(
                        "it is a link that leads nowhere: no such file or folder",
                        Failure.IS_A_DEVICE.with().words(),
                        Failure.IS_A_DEVICE.with().words());
    }
}
