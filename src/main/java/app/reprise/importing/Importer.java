package app.reprise.importing;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.model.ScanRequest;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Heir;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.StandIn;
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
import java.util.ArrayList;
import java.util.Comparator;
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

    /** Changes no file. The message of a failure names the folder and the cause. Progress comes from any thread. */
    public Import sort(List<Path> givenSources, Path givenLibrary, Consumer<Progress> progress) throws IOException {
        Path library = RealPath.of(givenLibrary);
        List<Path> real = givenSources.stream().map(RealPath::of).distinct().toList();
        List<Path> sources = real.stream()
                .filter(source -> real.stream().noneMatch(other -> !other.equals(source) && source.startsWith(other)))
                .toList();
        requireUsable(sources, library);
        cleaner.recover();
        ScanRequest request = new ScanRequest(
                Stream.concat(Stream.of(library), sources.stream()).toList(),
                engine.protectedFolders(),
                List.of(),
                List.of(),
                false,
                false,
                Runtime.getRuntime().availableProcessors(),
                List.of(),
                false,
                List.of(library));
        Survey survey = engine.survey(request, sources, progress);
        Set<Path> rotten = rottenMatches(survey);
        if (!rotten.isEmpty()) {
            engine.readAgain(rotten);
            survey = engine.survey(request, sources, progress);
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
                false);
        return new ImportSorter(sources, library, survey).sort(scope, engine);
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

    /**
     * @param moves whether the files that come leave the sources, as far as those can be written to
     * @param action what becomes of the files that are replaced
     */
    public Plan plan(Import sorted, boolean moves, Action action) {
        List<Upgrade> upgrades = new ArrayList<>();
        List<Addition> additions = new ArrayList<>();
        List<Removal> donors = new ArrayList<>();
        // An import that is stopped is taken up by its tracks, so their covers and booklets come first.
        for (ImportItem item : sorted.items().stream()
                .sorted(Comparator.comparing(one -> one.track() != null))
                .toList()) {
            Track track = item.track();
            Survey.Match match = item.match();
            Heir heir = item.donation().heir();
            boolean leaves = moves
                    && item.comes()
                    && !sorted.scope().protects(item.path())
                    && Files.isWritable(FileNames.folderOf(item.path()));
            if (item.choice() == ImportChoice.ADD) {
                additions.add(new Addition(
                        item.path(),
                        item.stamp(),
                        track == null ? null : track.content().hash(),
                        item.place(),
                        leaves));
            } else if (track != null && match != null && item.choice() == ImportChoice.REPLACE) {
                upgrades.add(Upgrade.of(
                        match.track(),
                        track,
                        StandIn.evidence(match.verdict().swapped()).isEmpty(),
                        leaves));
            } else if (track != null && heir != null && item.choice() == ImportChoice.RESCUE) {
                // It stays, so it gives what it can although the rest is left.
                donors.add(new Removal(track, heir.track(), false, Set.of(SpareCause.EXTRAS), heir, List.of()));
            }
        }
        return cleaner.planImport(sorted.scope(), action, upgrades, additions, donors);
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
