package app.reprise.importing;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.model.ScanRequest;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.scan.Engine;
import app.reprise.scan.Survey;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.Progress;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Brings sources into a library, for the window and the command line alike. {@link Cleaner} runs and undoes its plans. Every call blocks. */
public final class Importer {
    private final Engine engine;
    private final Cleaner cleaner;

    public Importer(Engine engine, Cleaner cleaner) {
        this.engine = engine;
        this.cleaner = cleaner;
    }

    /**
     * @param action what becomes of the files that are replaced
     * @param carries whether the library's files gain tags
     * @param relinks whether other programs' entries follow the files that are replaced
     */
    public record Choices(Transfer transfer, Action action, boolean carries, boolean relinks) {}

    public SourceMemory memory() {
        return new SourceMemory(engine);
    }

    /** Clears away what the last sorting unpacked, after which it cannot be carried out. */
    public void release() throws IOException {
        Zips.clear(engine.scratchFolder());
    }

    public Import sort(List<Path> sources, Path library, Consumer<Progress> progress) throws IOException {
        return sort(sources, library, ImportOptions.USUAL, progress);
    }

    /** Changes no file of the user's. The message of a failure names the folder and the cause. Progress comes from any thread. */
    public Import sort(List<Path> givenSources, Path givenLibrary, ImportOptions options, Consumer<Progress> progress)
            throws IOException {
        Path library = RealPath.of(givenLibrary);
        List<Path> real = givenSources.stream().map(RealPath::of).distinct().toList();
        List<Path> sources = real.stream()
                .filter(source -> real.stream().noneMatch(other -> !other.equals(source) && source.startsWith(other)))
                .toList();
        requireUsable(sources, library);
        cleaner.recover();
        SourceMemory memory = memory();
        sources.forEach(source -> options.excludes().forEach(glob -> memory.exclude(source, glob)));
        Unneeded unneeded = new Unneeded(sources, memory.unneeded(sources), memory.elsewhere(sources));
        Zips zips = new Zips(
                engine.scratchFolder(),
                SourceListing.of(sources).files().keySet().stream()
                        .filter(file -> Zips.isNamedSo(file) && !unneeded.has(file))
                        .toList());
        SourceFacts facts = new SourceFacts(Map.of(), zips.unpacked());
        List<Path> folders = facts.foldersWith(sources);
        ScanRequest request = new ScanRequest(
                Stream.concat(Stream.of(library), folders.stream()).toList(),
                engine.protectedFolders(),
                memory.unneeded(sources),
                List.of(),
                false,
                false,
                Runtime.getRuntime().availableProcessors(),
                options.libraries(),
                false,
                List.of(library));
        Survey survey = engine.survey(request, folders, progress);
        Set<Path> rotten = rottenMatches(survey);
        if (!rotten.isEmpty()) {
            engine.readAgain(rotten);
            survey = engine.survey(request, folders, progress);
        }
        for (Survey.SourceFile file : survey.files()) {
            if (file.matches().stream()
                    .anyMatch(match -> ByteTwins.isMountedTwice(
                            match.track().path(),
                            match.track().stamp(),
                            file.track().path(),
                            file.track().stamp()))) {
                throw holdsTheLibrary(FileNames.folderOf(file.track().path()), library);
            }
        }
        Scope scope = new Scope(
                List.of(library),
                survey.around().protectedFolders(),
                survey.around().referringFiles(),
                Map.of(),
                false,
                facts);
        return new ImportSorter(sources, library, survey, zips, unneeded)
                .sort(
                        scope,
                        engine,
                        options.layout() != null ? options.layout() : LayoutFinder.of(library, survey.libraryFiles()));
    }

    private static void requireUsable(List<Path> sources, Path library) throws RefusedException {
        for (Path source : sources) {
            if (Files.notExists(source)) {
                throw new RefusedException(Failure.OF_FILE.with(PathText.of(source), Failure.MISSING.with()));
            } else if (library.startsWith(source)) {
                throw holdsTheLibrary(source, library);
            }
        }
        if (!Files.isDirectory(library)) {
            throw new RefusedException(Failure.UNWRITABLE.with(PathText.of(library)));
        }
    }

    private static RefusedException holdsTheLibrary(Path source, Path library) {
        return new RefusedException(Failure.HOLDS_LIBRARY.with(PathText.of(source), PathText.of(library)));
    }

    /** A scan knows a file by its size and times, and a failing disk changes neither. */
    private static Set<Path> rottenMatches(Survey survey) {
        Set<Path> rotten = ConcurrentHashMap.newKeySet();
        List<Track> matches = survey.files().stream()
                .flatMap(file -> file.matches().stream())
                .filter(match -> match.verdict().kind().isDuplicate())
                .map(Survey.Match::track)
                .distinct()
                .toList();
        WorkerPool.onAllCores()
                .each(
                        matches,
                        track -> {
                            try {
                                if (!ContentHash.of(track.path())
                                        .equals(track.content().hash())) {
                                    rotten.add(track.path());
                                }
                            } catch (IOException e) {
                                Cancellation.check();
                                rotten.add(track.path());
                            }
                        },
                        track -> rotten.add(track.path()));
        return rotten;
    }

    /** @param moves whether the files that come leave the sources, as far as those can be written to */
    public Plan plan(Import sorted, boolean moves, Action action) {
        return plan(sorted, new Choices(moves ? Transfer.MOVE : Transfer.COPY, action, true, true));
    }

    public Plan plan(Import sorted, Choices choices) {
        return new ImportPlanner(sorted, choices).plan(cleaner);
    }

    /** The files, audio or not, that hold anything which the library lacks, and the folders that could not be searched. */
    public static List<Path> onlyInSource(Import sorted, Optional<Outcome> outcome) {
        return new Remainder(
                        sorted,
                        outcome.map(Outcome::arrived).orElse(Arrivals.NONE),
                        outcome.map(Outcome::carries).orElse(List.of()))
                .paths();
    }
}
