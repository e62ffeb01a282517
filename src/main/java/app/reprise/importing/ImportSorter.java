package app.reprise.importing;

import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.references.ChecksumLists;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.scan.Engine;
import app.reprise.scan.Survey;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import app.reprise.support.work.WorkerPool;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts every file of some sources, from a survey of their tracks. */
final class ImportSorter {
    private static final FileStamp NO_STAMP = new FileStamp(0, 0, 0, "");

    private final List<Path> sources;
    private final Path library;
    private final Survey survey;
    private final WorkerPool workers = WorkerPool.onAllCores();
    private final Map<Path, Cause> failures = new ConcurrentHashMap<>();

    ImportSorter(List<Path> sources, Path library, Survey survey) {
        this.sources = sources;
        this.library = library;
        this.survey = survey;
        survey.skipped().forEach(skipped -> failures.put(skipped.path(), skipped.cause()));
    }

    Import sort(Scope scope, Engine engine) {
        SourceListing listing = SourceListing.of(sources);
        CarryRules rules = new CarryRules(
                engine.codePage().orElse(null),
                scope::protects,
                new ChecksumLists(
                        Stream.concat(survey.around().otherFiles().stream(), listing.files().keySet().stream())
                                .toList(),
                        survey.files().stream()
                                .flatMap(file -> Stream.concat(
                                        Stream.of(file.track()),
                                        file.matches().stream().map(Survey.Match::track)))
                                .map(Track::path)
                                .distinct()
                                .toList(),
                        engine.nameSearch()));
        Holdings holdings = Holdings.asTheyAre(rules);
        TargetNames names = new TargetNames(sources, library, TargetNames.isStrict(library));
        TrackPlacer placer =
                new TrackPlacer(sources, names, new AlbumHomes(survey.libraryFiles()), holdings, engine::verdict);
        Map<Path, ImportItem> items = new TreeMap<>(placer.place(findings(listing, holdings), workers));

        Map<Path, FileStamp> others = new TreeMap<>(listing.files());
        others.keySet().removeAll(items.keySet());
        Map<Path, Path> twins = ByteTwins.of(
                others,
                Stream.concat(
                                survey.around().otherFiles().stream(),
                                survey.around().audioFiles().stream().filter(failures::containsKey))
                        .toList(),
                workers);
        OtherFilePlacer otherPlacer = new OtherFilePlacer(names, placer.albumPlaces(), items.values());
        others.forEach(
                (file, stamp) -> items.put(file, otherPlacer.place(file, stamp, failures.get(file), twins.get(file))));
        listing.unsearched().forEach((path, cause) -> items.put(path, unsearched(path, cause)));
        listing.archives().forEach(folder -> items.put(folder, unsearched(folder, null)));
        return new Import(sources, library, List.copyOf(items.values()), scope, rules);
    }

    private List<Finding> findings(SourceListing listing, Holdings holdings) {
        return workers
                .map(
                        survey.files().stream()
                                .filter(file ->
                                        listing.files().containsKey(file.track().path()))
                                .toList(),
                        file -> {
                            try {
                                return Optional.of(Finding.of(file, holdings));
                            } catch (UncheckedIOException e) {
                                failures.put(file.track().path(), Causes.of(Objects.requireNonNull(e.getCause())));
                                return Optional.<Finding>empty();
                            }
                        },
                        file -> {
                            failures.put(file.track().path(), Failure.HUNG.with());
                            return Optional.<Finding>empty();
                        })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private ImportItem unsearched(Path path, @Nullable Cause cause) {
        return new ImportItem(
                path,
                NO_STAMP,
                null,
                ImportStatus.UNREADABLE,
                ImportReason.NOT_SEARCHED,
                cause,
                null,
                null,
                Donation.NONE,
                library,
                Set.of(ImportChoice.LEAVE),
                ImportChoice.LEAVE);
    }
}
