package app.reprise.collection.references;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.need.Mentions;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What other programs' libraries, projects and playlists say of some audio files. It is filled from several threads. */
public final class ReferenceIndex {
    private static final Logger LOG = LoggerFactory.getLogger(ReferenceIndex.class);

    /** A project may have a thousand backups, and a few of them say all there is to say. */
    private static final int MOST_REASONS = 3;

    private static final int MOST_NAMES = 4;

    private final PathLookup lookup;
    private final Playlists playlists;
    private final Predicate<Path> isProtected;
    private final Map<Path, NavigableSet<Spared>> needs = new ConcurrentHashMap<>();
    private final Map<Path, Integer> playCounts = new ConcurrentHashMap<>();
    private final Map<Path, Set<Path>> entriesByLibrary = new ConcurrentHashMap<>();
    private final Map<Path, Cause> unreadable = new ConcurrentHashMap<>();

    private final Map<Path, EncryptedLibraryException> encrypted = new ConcurrentHashMap<>();
    private final Map<Path, ReferenceFormat> formats = new ConcurrentHashMap<>();
    private final Map<Path, Relinkable> relinkable = new ConcurrentHashMap<>();
    private final Map<Path, LibraryEntry> histories = new ConcurrentHashMap<>();
    private final Set<Path> ignored;
    private final Set<Path> wanted;
    private final NameSearch search;
    private final MentionResolver resolver;

    /**
     * @param referring the playlists, libraries and projects of the scan; only these playlists are repaired
     * @param others any further files, which are read if they may name audio files
     * @param ignored the libraries of which the user has said that they need nothing outside their own media folders
     */
    public record Sources(List<Path> referring, Collection<Path> others, NameSearch search, Set<Path> ignored) {}

    /**
     * A library whose entries may be able to follow their files. It needs a file only if they cannot.
     *
     * @param entries the files that it may mean, and {@code named} those that its paths lead to
     */
    public record Relinkable(
            Path file, ReferenceFormat format, Set<Path> entries, Set<Path> named, Map<Path, List<Spared>> needs) {}

    private ReferenceIndex(Map<Path, Path> keepers, List<Path> roots, Predicate<Path> isProtected, Sources sources) {
        wanted = keepers.keySet();
        lookup = new PathLookup(wanted);
        playlists = new Playlists(keepers, roots);
        resolver = new MentionResolver(
                Stream.concat(wanted.stream(), keepers.values().stream()).collect(Collectors.toSet()));
        this.isProtected = isProtected;
        search = sources.search;
        ignored = sources.ignored;
    }

    /**
     * Reads all sources but the CUE sheets. What no reader knows, or can read to its end, is searched for names.
     *
     * @param keepers for each audio file of interest, the one that a playlist would be pointed at instead
     */
    public static ReferenceIndex read(
            Sources sources,
            Map<Path, Path> keepers,
            List<Path> roots,
            Predicate<Path> isProtected,
            WorkerPool workers) {

        Set<Path> referring = Set.copyOf(sources.referring);
        // MPD's stickers are read through its settings.
        Set<Path> ofMpd = referring.stream()
                .flatMap(file -> MpdSettings.filesOf(file).stream())
                .filter(file -> !Playlists.isPlaylist(file))
                .collect(Collectors.toSet());
        List<Path> files = Stream.of(sources.referring, sources.others, sources.search.remembered())
                .flatMap(Collection::stream)
                .distinct()
                .filter(file -> !keepers.isEmpty()
                        && !CueSheets.isCueSheet(file)
                        && !ofMpd.contains(file)
                        && (referring.contains(file) || !HarmlessFiles.includes(file)))
                .toList();
        ReferenceIndex index = new ReferenceIndex(files.isEmpty() ? Map.of() : keepers, roots, isProtected, sources);
        workers.each(
                files,
                file -> index.attempt(file, referring.contains(file)),
                file -> index.giveUp(file, Failure.NO_ANSWER.with()));
        index.encrypted.keySet().removeAll(Exports.exported(index.encrypted, index.formats, workers));
        index.encrypted.forEach(index::requireExport);
        return index;
    }

    /** Any file can be searched for names, unless it is encrypted or cannot be opened. The exception gives the cause. */
    public static void requireReadable(Path file) throws IOException {
        ReferenceFormat.of(file);
    }

    /** The program whose library or project the file is, if any. One that cannot be read throws. */
    public static Optional<String> programOf(Path file) throws IOException {
        Optional<SearchedFormat> searched = SearchedFormat.of(file);
        return searched.isPresent()
                ? searched.map(SearchedFormat::program)
                : ReferenceFormat.of(file).map(ReferenceFormat::program);
    }

    private void attempt(Path file, boolean ofTheScan) {

        try {
            if (ofTheScan && Playlists.isPlaylist(file)) {
                playlists
                        .dependingOn(file, isProtected)
                        .forEach((copy, cause) ->
                                need(copy, Spared.Reason.PLAYLIST.with(PathText.of(file), cause.stored())));
                return;
            }
            if (ofTheScan && !ReferenceFormat.mayRefer(file) && UsualLibraries.mayBeFolder(file)) {
                unreadable.put(file, whyUnlisted(file));
                spareFor(file, audio -> !ignored.contains(file));
                return;
            }
            boolean mayHaveReader = ReferenceFormat.mayRefer(file) ? !search.knows(file) : ofTheScan;
            Optional<ReferenceFormat> format = mayHaveReader ? ReferenceFormat.of(file) : Optional.empty();
            if (format.isPresent()) {
                readLibrary(file, format.get(), ofTheScan);
            } else if (!addMentions(file)) {
                giveUp(file, Failure.UNSEARCHABLE.with());
            }
        } catch (EncryptedLibraryException e) {
            encrypted.put(file, e);
        } catch (IOException e) {
            Cancellation.check();
            fallBack(file, ofTheScan, Failure.PARTLY_READ.with(Causes.of(e)));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.debug("unexpected failure on {}", file, e);
            fallBack(file, ofTheScan, Causes.ofUnexpected("reading it", e));
        }
    }

    /** No library has been tried with the paths of Windows. */
    private void readLibrary(Path file, ReferenceFormat format, boolean ofTheScan) throws IOException {
        boolean follows = ofTheScan
                && format.isRelinked()
                && file.getFileSystem().getSeparator().equals("/");
        Relinkable own = new Relinkable(file, format, new HashSet<>(), new HashSet<>(), new HashMap<>());
        BiConsumer<LibraryEntry, Optional<Spared>> found = (entry, reason) -> {
            List<Path> files = lookup.copiesNamedBy(entry.paths(), FileNames.folderOf(file));
            for (Path audio : files) {
                playCounts.merge(audio, entry.plays(), Math::max);
                if (follows) {
                    own.entries.add(audio);
                    own.named.addAll(lookup.copiesAt(entry.paths(), FileNames.folderOf(file)));
                    reason.ifPresent(need -> own.needs.merge(audio, List.of(need), ReferenceIndex::fewOf));
                } else {
                    addEntry(file, audio);
                    reason.ifPresent(need -> need(audio, need));
                    histories.merge(audio, entry, LibraryEntry::orHigher);
                }
            }
        };
        format.read(file, new LibrarySink(entry -> found.accept(entry, needOf(entry, format, file)), list -> {
            Optional<Spared> reason = Optional.of(
                    Spared.Reason.LIBRARY_PLAYLIST.with(named(format, List.of(list.name())), PathText.of(file)));
            list.entries().forEach(entry -> found.accept(entry, reason));
        }));
        formats.put(file, format);
        if (follows) {
            relinkable.put(file, own);
        }
    }

    private static List<Spared> fewOf(List<Spared> known, List<Spared> more) {
        return Stream.concat(known.stream(), more.stream())
                .distinct()
                .limit(MOST_REASONS)
                .toList();
    }

    /** Of a usual place of libraries. If it has been opened since, only another scan finds what it holds. */
    @SuppressWarnings("StreamResourceLeak") // It is closed at once.
    private static Cause whyUnlisted(Path folder) {
        try {
            Files.newDirectoryStream(folder).close();
            return Failure.DENIED.with();
        } catch (IOException e) {
            return Causes.of(e);
        }
    }

    /** Returns whether all of it was searched. */
    private boolean addMentions(Path file) throws IOException {
        Mentions mentions = search.in(file);
        if (mentions.texts().isEmpty()) {
            return mentions.whole();
        }
        Optional<SearchedFormat> format = SearchedFormat.of(file);
        Spared reason = format.map(known -> known.needIn(file)).orElse(Spared.Reason.NAMED.with(PathText.of(file)));
        for (String text : mentions.texts()) {
            for (Path named : resolver.named(text, FileNames.folderOf(file), format.isPresent())) {
                need(named, reason);
                format.ifPresent(known -> addEntry(file, named));
            }
        }
        return mentions.whole();
    }

    private void fallBack(Path file, boolean ofTheScan, Cause cause) {
        if (Files.notExists(file)) {
            if (ofTheScan) {
                unreadable.put(file, cause);
            }
            return;
        }
        try {
            if (addMentions(file)) {
                unreadable.put(file, Failure.NAMES_SPARED.with(cause));
                return;
            }
        } catch (IOException e) {
            LOG.debug("cannot search {} either", file, e);
        } finally {
            search.forget(file);
        }
        giveUp(file, cause);
    }

    /** Only a file that is named like a library, a project or a playlist is taken to need what it may name. */
    private void giveUp(Path file, Cause cause) {
        if (ReferenceFormat.mayRefer(file) || Playlists.isPlaylist(file)) {
            unreadable.put(file, Failure.FOLDER_SPARED.with(cause));
            spareFor(file, audio -> audio.startsWith(FileNames.folderOf(file)));
        }
    }

    private void requireExport(Path library, EncryptedLibraryException failure) {
        Path media = mediaFolderOf(library);
        wanted.stream()
                .filter(audio -> audio.startsWith(media))
                .forEach(audio -> need(audio, Spared.Reason.MEDIA_FOLDER.with(PathText.of(library))));
        if (!ignored.contains(library)) {
            unreadable.put(library, Failure.NEEDS_EXPORT.with(failure.why()));
            spareFor(library, audio -> !audio.startsWith(media));
        }
    }

    /** Music's library is a folder beside its media, and Rekordbox copies a drive's tracks to the top of that drive. */
    private static Path mediaFolderOf(Path library) {
        Path folder = FileNames.folderOf(library);
        Path above = Objects.requireNonNullElse(folder.getParent(), folder);
        return PathText.nameOf(folder).endsWith(".musiclibrary")
                ? above
                : PathText.nameOf(above).matches("\\.?PIONEER") ? above.resolveSibling("Contents") : folder;
    }

    private void spareFor(Path library, Predicate<Path> mayBeNeeded) {
        wanted.stream()
                .filter(mayBeNeeded)
                .forEach(audio -> need(audio, Spared.Reason.UNREAD_LIBRARY.with(PathText.of(library))));
    }

    private static Optional<Spared> needOf(LibraryEntry entry, ReferenceFormat format, Path source) {
        if (!format.isLibrary()) {
            return Optional.of(Spared.Reason.PROJECT.with(format.program(), PathText.of(source)));
        } else if (entry.hasCues()) {
            return Optional.of(Spared.Reason.LIBRARY_CUES.with(named(format, entry.cues()), PathText.of(source)));
        }
        return entry.stars() > 0 || entry.loved()
                ? Optional.of(Spared.Reason.LIBRARY_RATING.with(format.program(), PathText.of(source)))
                : Optional.empty();
    }

    private static String named(ReferenceFormat format, List<String> names) {
        String known = names.stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .limit(MOST_NAMES)
                .collect(Collectors.joining(", "));
        return format.program() + (known.isEmpty() ? "" : " › " + known);
    }

    private void addEntry(Path library, Path file) {
        entriesByLibrary
                .computeIfAbsent(library, key -> ConcurrentHashMap.newKeySet())
                .add(file);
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

    public List<Relinkable> relinkable() {
        return List.copyOf(new TreeMap<>(relinkable).values());
    }

    /** The highest rating and play count that it has in the libraries which are not written. */
    public TagSet tagsOf(Path file) {
        LibraryEntry history = histories.get(file);
        List<Tag> tags = new ArrayList<>();
        if (history != null && history.stars() > 0) {
            tags.add(Tag.of(TagKeys.RATING, String.valueOf(history.stars()).replace(".0", "")));
        }
        if (history != null && history.plays() > 0) {
            tags.add(Tag.of(TagKeys.PLAY_COUNT, String.valueOf(history.plays())));
        }
        return TagSet.of(tags);
    }

    /** Of a library or project that was read. */
    public String programIn(Path library) {
        return Optional.ofNullable(formats.get(library))
                .map(ReferenceFormat::program)
                .or(() -> SearchedFormat.of(library).map(SearchedFormat::program))
                .orElse("");
    }

    /** Without those of the {@link #relinkable} libraries. */
    public List<Spared> needsOf(Path file) {
        return List.copyOf(needs.getOrDefault(file, Collections.emptyNavigableSet()));
    }

    public int playCount(Path file) {
        return playCounts.getOrDefault(file, 0);
    }

    /** For each library or project that is not relinkable, those of the audio files that it names. */
    public Map<Path, Set<Path>> entriesByLibrary() {
        return new TreeMap<>(entriesByLibrary);
    }

    /** The files that could not be read, each with a phrase that says so and why. */
    public Map<Path, Cause> unreadable() {
        return new TreeMap<>(unreadable);
    }
}
