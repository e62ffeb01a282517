package app.reprise.cleanup;

import app.reprise.audio.edit.TagFile;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.cleanup.trash.FreedesktopTrash;
import app.reprise.cleanup.trash.RecycleBin;
import app.reprise.cleanup.trash.Trash;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.Playlists;
import app.reprise.collection.references.NameSearch;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.MentionStore;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.DatabaseLock;
import app.reprise.store.user.Journal;
import app.reprise.support.system.OperatingSystem;
import app.reprise.testing.Models;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A small collection on disk, with a database and a trash of its own. Its files need not hold audio. */
final class TestCollection implements AutoCloseable, EngineAccess {
    private static final AudioProperties AUDIO =
            new AudioProperties("mp3", false, 44100, 2, 0, 1, 128_000, false, false);

    final Path home;
    final Path music;
    final Path moved;
    final Path trash;
    final Database database;
    final Set<Path> gone = new HashSet<>();
    final List<Path> protectedFolders = new ArrayList<>();
    private final Map<Path, Trash.Slot> slots = new HashMap<>();
    /** What comparing any two of its files gives. Whether that lets one go is left to the real rule. */
    Verdict verdict = Models.proven(MatchKind.SAME_RECORDING, 1, 0);

    TestCollection(Path folder) throws IOException {
        home = folder.toRealPath();
        music = Files.createDirectories(home.resolve("music"));
        moved = home.resolve("moved");
        trash = home.resolve("data/Trash");
        database = Database.open(home.resolve("reprise.db"), warning -> {});
    }

    Path write(String name, String content) throws IOException {
        return write(music.resolve(name), content.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, content);
        return Files.setLastModifiedTime(
                file, FileTime.from(Instant.ofEpochSecond(1_000_000_000L + (file.hashCode() & 0xFFFF), 123_456_789)));
    }

    static Track track(Path file) throws IOException {
        return new Track(
                file,
                FileStampReader.of(file),
                new Content(0, ContentHash.of(file), AUDIO, TagReader.read(file, Tags.NONE), null),
                false);
    }

    static Removal removal(Path copy, Path keep) throws IOException {
        return new Removal(track(copy), track(keep), false);
    }

    /** Writes a file to keep and a copy of it in another format. */
    Removal pair(String copy, String keep) throws IOException {
        return removal(write(copy, "lossy " + keep), write(keep, "lossless " + keep));
    }

    /** A file to keep that has only a title, and a copy with another title, more tags and a cover. */
    Removal untaggedKeeper(String extension) throws IOException {
        float[][] song = Music.song(1, 1);
        Path keep = TestAudio.write(
                music.resolve("keep." + extension), song, Music.RATE, TestAudio.Options.DEFAULT.tag("title", "Mine"));
        TestAudio.Options tagged = TestAudio.Options.DEFAULT
                .tag("title", "Theirs")
                .tag("artist", "Björk 東京")
                .tag("album", "Debut")
                .tag("track", "3/12")
                .tag("composer", "Bach")
                .cover(Raw.PNG);
        return removal(TestAudio.write(music.resolve("copy.mp3"), song, Music.RATE, tagged), keep);
    }

    ScanResult result(List<Path> roots, List<Group> groups) throws IOException {
        try (Stream<Path> files = Files.walk(music)) {
            List<Path> lists = files.filter(file -> Playlists.isPlaylist(file) || CueSheets.isCueSheet(file))
                    .sorted()
                    .toList();
            return new ScanResult(
                    roots,
                    Instant.EPOCH,
                    false,
                    groups,
                    List.of(),
                    List.of(),
                    List.of(),
                    lists,
                    List.of(),
                    new ScanResult.Counts(0, 0, 0));
        }
    }

    Cleaner cleaner() {
        return cleaner(Journal.of(database), Disk.local());
    }

    Cleaner cleaner(Journal journal, Disk disk) {
        return new Cleaner(this, journal, disk, trashOn(disk));
    }

    /** The freedesktop trash needs a Unix file system. */
    private Trash trashOn(Disk disk) {
        Trash real = OperatingSystem.isWindows()
                ? new RecycleBin(file -> Files.createDirectories(trash))
                : new FreedesktopTrash(disk, trash.getParent());
        return new Trash() {
            @Override
            public Path folderFor(Path file) throws IOException {
                return real.folderFor(file);
            }

            @Override
            public Slot slotFor(Path file) throws IOException {
                Slot slot = real.slotFor(file);
                slots.put(file, slot);
                return slot;
            }
        };
    }

    /** The place that the trash last gave the file; the Recycle Bin picks it at random. */
    Optional<Trash.Slot> slotInTrash(Path file) {
        return Optional.ofNullable(slots.get(file));
    }

    Plan plan(Action action, Removal... removals) throws IOException {
        return cleaner().plan(result(List.of(music), List.of()), List.of(removals), action, true);
    }

    Outcome run(Plan plan) {
        return cleaner().run(plan, (done, total) -> {});
    }

    UndoOutcome undo(Outcome outcome) {
        return cleaner().undo(outcome.id().orElseThrow());
    }

    Action action(String label) {
        return switch (label) {
            case "trash" -> new Action.Trash();
            case "move" -> new Action.Move(moved);
            case "reflink" -> new Action.Reflink();
            default -> new Action.HardLink();
        };
    }

    /** The music, the folder for moved copies, and what is in the trash. */
    Map<Path, String> snapshot() throws IOException {
        Map<Path, String> all = Trees.snapshot(music, moved, trash);
        all.keySet().removeAll(List.of(trash, trash.resolve("files"), trash.resolve("info")));
        return all;
    }

    @Override
    public Verdict verdict(Track keep, Track copy) {
        return verdict;
    }

    /** Most of its files hold no audio, and so no tags. */
    @Override
    public TagSet tags(Path file) throws IOException {
        return Files.size(file) < 100 ? TagSet.EMPTY : TagFile.read(file);
    }

    @Override
    public Optional<Charset> codePage() {
        return Optional.empty();
    }

    @Override
    public void noteRewrite(ContentHash was, ContentHash now) {}

    @Override
    public void setGone(Path path, boolean isGone) {
        if (isGone) {
            gone.add(path);
        } else {
            gone.remove(path);
        }
    }

    @Override
    public List<Path> protectedFolders() {
        return protectedFolders;
    }

    @Override
    public Track identify(Path file) throws IOException {
        return track(file);
    }

    @Override
    public Set<Path> ignoredLibraries() {
        return Set.of();
    }

    @Override
    public void ignoreLibrary(Path library) {
        throw new UnsupportedOperationException();
    }

    @Override
    public NameSearch nameSearch() {
        return new NameSearch(new MentionStore(database));
    }

    @Override
    public Closeable lock() {
        return DatabaseLock.acquire(database);
    }

    @Override
    public void close() {
        database.close();
    }
}
