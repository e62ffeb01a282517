package app.reprise.scan;

import app.reprise.collection.references.NameSearch;
import app.reprise.model.ScanRequest;
import app.reprise.model.decision.StoredMark;
import app.reprise.model.health.HealthReport;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.CachingComparer;
import app.reprise.scan.compare.FileRecording;
import app.reprise.store.Stores;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.DatabaseLock;
import app.reprise.store.user.Journal;
import app.reprise.support.Cause;
import app.reprise.support.path.PathUris;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.Progress;
import app.reprise.support.work.WorkerPool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The engine behind the window and the command line: one database, and all that can be asked of it. It is safe to
 * share between threads. Every call blocks, and throws {@link CancellationException} if its thread is interrupted.
 */
public final class Engine implements AutoCloseable {
    private final Database database;
    private final Stores stores;

    private Engine(Database database) {
        this.database = database;
        this.stores = Stores.of(database);
    }

    public static Engine open(Path databaseFile, Consumer<Cause> warnings) {
        return new Engine(Database.open(databaseFile, warnings));
    }

    public Path databaseFile() {
        return database.file();
    }

    /** Where an import unpacks zips. It is not the system's temporary folder, which may lie in memory. */
    public Path scratchFolder() {
        return PathUris.sibling(database.file(), "-unpacked");
    }

    /** For the clean-up alone. */
    public Journal journal() {
        return stores.journal();
    }

    public NameSearch nameSearch() {
        return new NameSearch(stores.mentions());
    }

    /** A small named text that lasts from one start to the next. */
    public Optional<String> setting(String key) {
        return stores.settings().get(key);
    }

    public void putSetting(String key, String value) {
        stores.settings().put(key, value);
    }

    /** The one that the owner named for legacy text in tags. */
    public Optional<Charset> codePage() {
        return stores.settings().codePage();
    }

    /** The encrypted libraries of which the user has said that they need nothing outside their own media folders. */
    public Set<Path> ignoredLibraries() {
        return stores.settings().ignoredLibraries();
    }

    /** It holds for the last result too. Music's library may be named by its folder, as the Finder shows it. */
    public void ignoreLibrary(Path library) {
        Path inside = library.resolve("Library.musicdb");
        putSetting(
                ScanRequest.IGNORED_LIBRARIES_SETTING,
                Stream.concat(
                                ignoredLibraries().stream(),
                                Stream.of(RealPath.of(Files.exists(inside) ? inside : library)))
                        .map(PathUris::of)
                        .distinct()
                        .collect(Collectors.joining("\n")));
    }

    /** Stores its result as the last one, and before that its duplicates. From then on it gives way to clean-ups. */
    public ScanResult scan(ScanRequest request, ScanListener listener) {
        return new Scan(stores, request, listener).run();
    }

    /** Checks the health of the files that a scan would read. Progress comes from any thread. */
    public HealthReport check(ScanRequest request, Consumer<Progress> progress) {
        DatabaseLock lock = DatabaseLock.forScan(database);
        try (lock) {
            return new HealthCheck(stores).run(request, progress);
        }
    }

    /**
     * Compares the files of some sources with a library. The last result stays as it is, and progress comes from any thread.
     *
     * @param request with the library as its main folders, and the sources, by their real paths, among its roots
     */
    public Survey survey(ScanRequest request, List<Path> sources, Consumer<Progress> progress) {
        DatabaseLock lock = DatabaseLock.forScan(database);
        try (lock) {
            return new SurveyScan(stores, request, sources, progress).run();
        }
    }

    /** For files whose bytes have changed although their sizes and times have not. */
    public void readAgain(Collection<Path> files) {
        stores.files().forget(files);
    }

    /** What scans and checks have found of the files in the last scan's folders. */
    public HealthReport lastHealth() {
        return new HealthCheck(stores).stored();
    }

    /** A result that a scan gave earlier, with the decisions made since. */
    public ScanResult withDecisions(ScanResult result) {
        return stores.decisions().load().applyTo(result);
    }

    /** With the user's decisions applied, and without the files that a clean-up has taken. */
    public Optional<ScanResult> lastResult() {
        return stores.results().load().map(stores.decisions().load()::applyTo);
    }

    /** Of a large last result, the groups that free the most, which load far sooner than the whole. */
    public Optional<ScanResult> firstPage() {
        return stores.results()
                .loadFirstPage()
                .map(page -> stores.decisions().load().applyTo(page));
    }

    /** Those of the last scan, with what they hold through links. */
    public List<Path> protectedFolders() {
        return stores.results().protectedFolders();
    }

    /** The message of a failure names the file and the cause. */
    public Verdict compare(Path a, Path b) throws IOException {
        return new CachingComparer(stores)
                .verdict(FileRecording.of(a, stores.contents()), FileRecording.of(b, stores.contents()));
    }

    /** Of any file, which is decoded only if its bytes are unknown. */
    public Track identify(Path file) throws IOException {
        return FileRecording.of(file, stores.contents()).track();
    }

    /** The tracks that share audio with the file, best first. */
    public SearchResult find(Path file) throws IOException {
        return new LibrarySearch(stores, WorkerPool.onAllCores()).find(file);
    }

    /** On two tracks of a scan; unrelated if the user has said that they are no duplicates. */
    public Verdict verdict(Track a, Track b) throws IOException {
        if (stores.decisions().between(a, b).areApart(a, b)) {
            return Verdict.UNRELATED;
        }
        Optional<Verdict> known = new CachingComparer(stores).known(a.content(), b.content());
        return known.isPresent() ? known.get() : compare(a.path(), b.path());
    }

    public void chooseKeeper(Group group, Track keep) {
        stores.decisions().chooseKeeper(group, keep);
    }

    public void saveMarks(List<StoredMark> marks) {
        stores.decisions().saveMarks(marks);
    }

    /** No two of them are grouped again. */
    public void markNotDuplicates(List<Track> tracks) {
        for (int i = 1; i < tracks.size(); i++) {
            markNotDuplicates(tracks.get(i), tracks.subList(0, i));
        }
    }

    public void markNotDuplicates(Track one, List<Track> others) {
        stores.decisions().keepApart(one, others);
    }

    public void forgetDecisions() {
        stores.decisions().forgetAll();
    }

    /** Tells the last result that a clean-up took a file, or that an undo brought it back. */
    public void setGone(Path path, boolean gone) {
        stores.results().setGone(path, gone);
    }

    /** Tells the user's decisions that a clean-up has given a file other tags. */
    public void noteRewrite(ContentHash was, ContentHash now) {
        stores.decisions().noteRewrite(was, now);
    }

    /** For a clean-up or an undo. Fails with a clear message if another has it. */
    public Closeable lock() {
        return DatabaseLock.acquire(database);
    }

    @Override
    public void close() {
        database.close();
    }
}
