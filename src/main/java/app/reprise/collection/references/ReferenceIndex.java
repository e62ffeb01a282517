package app.reprise.collection.references;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.Spared;
import app.reprise.support.Cancellation;
import app.reprise.support.Causes;
import app.reprise.support.FileNames;
import app.reprise.support.PathText;
import app.reprise.support.RefusedException;
import app.reprise.support.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What other programs' libraries, projects and playlists say of some audio files. It is filled from several threads. */
public final class ReferenceIndex {
    private static final Logger LOG = LoggerFactory.getLogger(ReferenceIndex.class);
    private static final String UNREAD = "the files that it names are not spared for it, as ";

    /** A project may have a thousand backups, and a few of them say all there is to say. */
    private static final int MOST_REASONS = 3;

    private final PathLookup lookup;
    private final Playlists playlists;
    private final Predicate<Path> isProtected;
    private final Map<Path, NavigableSet<Spared>> needs = new ConcurrentHashMap<>();
    private final Map<Path, Integer> playCounts = new ConcurrentHashMap<>();
    private final Map<Path, Set<Path>> entriesByLibrary = new ConcurrentHashMap<>();
    private final Map<Path, String> unreadable = new ConcurrentHashMap<>();

    private ReferenceIndex(Map<Path, Path> keepers, List<Path> roots, Predicate<Path> isProtected) {
        lookup = new PathLookup(keepers.keySet());
        playlists = new Playlists(keepers, roots);
        this.isProtected = isProtected;
    }

    /**
     * Reads all but the CUE sheets among the referring files. One that fails or hangs is noted, and the rest are read.
     *
     * @param keepers for each audio file of interest, the one that a playlist would be pointed at instead
     */
    public static ReferenceIndex read(
            List<Path> referringFiles,
            Map<Path, Path> keepers,
            List<Path> roots,
            Predicate<Path> isProtected,
            WorkerPool workers) {
        ReferenceIndex index = new ReferenceIndex(keepers, roots, isProtected);
        List<Path> wanted = referringFiles.stream()
                .filter(file -> !keepers.isEmpty() && !CueSheets.isCueSheet(file))
                .toList();
        workers.each(wanted, index::attempt, file -> index.unreadable.put(file, UNREAD + "reading it did not answer"));
        return index;
    }

    /** Whether the file is a library or a project that can be read; if not, the exception gives the cause. */
    public static void requireReadable(Path file) throws IOException {
        if (ReferenceFormat.of(file).isEmpty()) {
            throw new RefusedException("it is not a library or a project that Reprise knows");
        }
    }

    private void attempt(Path file) {
        try {
            if (Playlists.isPlaylist(file)) {
                playlists
                        .dependingOn(file, isProtected)
                        .forEach((copy, cause) -> need(copy, Spared.Reason.PLAYLIST.with(PathText.of(file), cause)));
                return;
            }
            Optional<ReferenceFormat> format = ReferenceFormat.of(file);
            if (format.isPresent()) {
                format.get().read(file, reference -> add(reference, format.get(), file));
            }
        } catch (IOException e) {
            Cancellation.check();
            unreadable.put(file, UNREAD + "it cannot be read in full: " + Causes.of(e));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.debug("unexpected failure on {}", file, e);
            unreadable.put(file, UNREAD + "reading it failed unexpectedly: " + e);
        }
    }

    private void add(Reference reference, ReferenceFormat format, Path source) {
        for (Path file : lookup.copiesNamedBy(reference.paths(), FileNames.folderOf(source))) {
            playCounts.merge(file, reference.playCount(), Math::max);
            Spared.Reason reason =
                    switch (reference.use()) {
                        case LISTED -> null;
                        case RATING -> Spared.Reason.LIBRARY_RATING;
                        case CUES -> Spared.Reason.LIBRARY_CUES;
                        case PLAYLIST -> Spared.Reason.LIBRARY_PLAYLIST;
                        case PLAYED -> Spared.Reason.PROJECT;
                    };
            if (reason != null) {
                need(file, reason.with(format.program(), PathText.of(source)));
            }
            entriesByLibrary
                    .computeIfAbsent(source, key -> ConcurrentHashMap.newKeySet())
                    .add(file);
        }
    }

    private void need(Path file, Spared reason) {
        needs.compute(file, (key, known) -> {
            NavigableSet<Spared> all = known != null
                    ? known
                    : new TreeSet<>(Comparator.comparing(Spared::reason)
                            .thenComparing(spared -> spared.arguments().toString()));
            if (all.add(reason) && all.size() > MOST_REASONS) {
                all.pollLast();
            }
            return all;
        });
    }

    public List<Spared> needsOf(Path file) {
        return List.copyOf(needs.getOrDefault(file, Collections.emptyNavigableSet()));
    }

    public int playCount(Path file) {
        return playCounts.getOrDefault(file, 0);
    }

    /** For each library or project, those of the audio files that it names. */
    public Map<Path, Set<Path>> entriesByLibrary() {
        return new TreeMap<>(entriesByLibrary);
    }

    /** The files that could not be read, each with a phrase that says so and why. */
    public Map<Path, String> unreadable() {
        return new TreeMap<>(unreadable);
    }
}
