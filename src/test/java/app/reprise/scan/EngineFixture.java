package app.reprise.scan;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.store.sqlite.Database;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty library and an empty music folder for each test. */
public abstract class EngineFixture {
    @TempDir
    public Path folder;

    protected Path music;
    public Engine engine;

    /** A second connection, for what the library does not offer. */
    protected Database database;

    @BeforeEach
    void openLibrary() throws IOException {
        music = Files.createDirectory(folder.toRealPath().resolve("music"));
        engine = Engine.open(folder.resolve("library.db"), warning -> {
            throw new AssertionError(warning);
        });
        database = Database.open(engine.databaseFile(), warning -> {});
    }

    @AfterEach
    void closeLibrary() {
        database.close();
        engine.close();
    }

    protected Path write(String name, float[][] sound) {
        return write(name, sound, TestAudio.Options.DEFAULT);
    }

    protected Path write(String name, float[][] sound, TestAudio.Options options) {
        return TestAudio.write(music.resolve(name), sound, Music.RATE, options);
    }

    Path copy(Path file, String name) throws IOException {
        Files.createDirectories(music.resolve(name).getParent());
        return Files.copy(file, music.resolve(name));
    }

    protected ScanResult scan() {
        return scan(ScanRequest.of(List.of(music)));
    }

    protected ScanResult scan(ScanRequest request) {
        return engine.scan(request, progress -> {});
    }

    /** The names in each group, the file to keep first. */
    List<List<String>> groups(ScanResult result) {
        return result.groups().stream().map(group -> names(group.tracks())).toList();
    }

    List<String> names(List<Track> tracks) {
        return tracks.stream()
                .map(track -> music.relativize(track.path()).toString().replace('\\', '/'))
                .toList();
    }
}
