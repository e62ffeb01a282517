package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold on every system, with the music on a file system in memory that behaves as that system's does. */
abstract class OtherSystemFixture {
    private static final byte[] SONG =
            TestAudio.encode("wav", Music.song(1, 3), Music.RATE, TestAudio.Options.DEFAULT.tag("title", "Song"));

    @TempDir
    Path data;

    FileSystem system;
    Path music;
    Engine engine;

    abstract Configuration configuration();

    abstract String musicFolder();

    abstract Trash trash() throws IOException;

    @BeforeEach
    void open() throws IOException {
        system = Jimfs.newFileSystem(configuration());
        music = Files.createDirectories(system.getPath(musicFolder()));
        engine = Engine.open(data.resolve("reprise.db"), warning -> {});
    }

    @AfterEach
    void close() throws IOException {
        engine.close();
        system.close();
    }

    @Test
    void aFolderNamedTwiceInOtherLetterCaseIsScannedOnceAndNeverAgain() throws IOException {
        song("Été/a.wav");
        Files.createLink(music.resolve("linked.wav"), song("b.wav"));
        ScanRequest request =
                ScanRequest.of(List.of(music, system.getPath(musicFolder().toUpperCase(Locale.ROOT))));

        ScanResult result = engine.scan(request, progress -> {});

        assertThat(result.roots()).containsExactly(music);
        assertThat(result.groups())
                .singleElement()
                .satisfies(group -> assertThat(group.tracks())
                        .hasSize(2)
                        .allMatch(track -> track.tags().title().equals("Song")));
        assertThat(engine.scan(request, progress -> {}).counts().decoded()).isZero();
    }

    @Test
    void aCleanUpRepairsPlaylistsAndIsUndoneWhole() throws IOException {
        song("a.wav");
        Path copy = song("Vie\u0301ux/a (1).wav");
        String separator = system.getSeparator();
        String before = "VI\u00c9UX" + separator + "A (1).WAV\r\n" + copy + "\r\n";
        Path playlist = Files.writeString(music.resolve("party.m3u8"), before);

        Outcome outcome = clean(cleaner(Disk.local()), new Action.Trash());

        assertThat(copy).doesNotExist();
        assertThat(Files.readString(playlist)).isEqualTo("a.wav\r\n" + music + separator + "a.wav\r\n");
        assertThat(cleaner(Disk.local()).undo(outcome.id().orElseThrow()).failures())
                .isEmpty();
        assertThat(Files.readAllBytes(copy)).isEqualTo(SONG);
        assertThat(Files.readString(playlist)).isEqualTo(before);
    }

    @Test
    void aMoveTakesNoNameThatDiffersOnlyInCase() throws IOException {
        song("a.wav");
        song("a (1).wav");
        Path aside = Files.createDirectory(music.resolveSibling("aside"));
        Path there = Files.writeString(aside.resolve("A (1).WAV"), "other");

        assertThat(clean(cleaner(Disk.local()), new Action.Move(aside)).done()).hasSize(1);

        assertThat(Files.readString(there)).isEqualTo("other");
        assertThat(Files.readAllBytes(aside.resolve("a (1) (2).wav"))).isEqualTo(SONG);
    }

    @Test
    void aFileThatIsInUseStaysWithItsCauseAndTheRestGoes() throws IOException {
        song("a.wav");
        Path playing = song("a (1).wav");
        song("a (2).wav");
        Disk busy = (Disk) Proxy.newProxyInstance(
                Disk.class.getClassLoader(), new Class<?>[] {Disk.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("rename") && arguments[0].equals(playing)) {
                        throw new FileSystemException(playing.toString(), null, "It is being used by another process");
                    }
                    try {
                        return method.invoke(Disk.local(), arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });

        Outcome outcome = clean(cleaner(busy), new Action.Move(music.resolveSibling("aside")));

        assertThat(outcome.done()).hasSize(1);
        assertThat(outcome.refused())
                .extracting(RefusedRemoval::path, RefusedRemoval::cause)
                .containsExactly(tuple(playing, "it is being used by another process"));
        assertThat(playing).exists();
    }

    Path song(String name) throws IOException {
        Path file = music.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, SONG);
    }

    ScanResult scan() {
        return engine.scan(ScanRequest.of(List.of(music)), progress -> {});
    }

    Cleaner cleaner(Disk disk) throws IOException {
        return new Cleaner(EngineAccess.of(engine), engine.journal(), disk, trash());
    }

    Outcome clean(Cleaner cleaner, Action action) {
        ScanResult result = scan();
        return cleaner.run(cleaner.plan(result, Removal.marked(result), action, false), (done, total) -> {});
    }
}
