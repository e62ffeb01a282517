package app.reprise.importing;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.Playlists;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts every file of some sources, from a survey of their tracks. */
final class ImportSorter {
    private static final FileStamp NO_STAMP = new FileStamp(0, 0, 0, "");

    private final List<Path> sources;
    private final Path library;
    private final Survey survey;
    private final Zips zips;
    private final Unneeded unneeded;
    private final WorkerPool workers = WorkerPool.onAllCores();
    private final Map<Path, Cause> failures = new ConcurrentHashMap<>();
    private final Map<Path, ImportItem> items = new TreeMap<>();

    ImportSorter(List<Path> sources, Path library, Survey survey, Zips zips, Unneeded unneeded) {
        this.sources = sources;
        this.library = library;
        this.survey = survey;
        this.zips = zips;
        this.unneeded = unneeded;
        survey.skipped().forEach(skipped -> failures.put(skipped.path(), skipped.cause()));
    }

    Import sort(Scope scope, Engine engine, Layout layout) {
        List<Path> folders = scope.sources().foldersWith(sources);
        SourceListing listing = SourceListing.of(folders);
        List<Path> excluded = listing.remove(unneeded::has);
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
        TargetNames names = new TargetNames(folders, library, TargetNames.isStrict(library));
        Discs discs = new Discs();
        AlbumHomes homes = new AlbumHomes(
                survey.libraryFiles(),
                discs,
                file -> failures.containsKey(file) && !scope.protects(file) && BlankFiles.isBlank(file));
        Filing filing = new Filing(library, layout, names, homes, discs);
        TrackPlacer placer = new TrackPlacer(filing, names, homes, discs, holdings, engine::verdict);
        items.putAll(placer.place(findings(listing, holdings), listing.files().keySet(), workers));

        Map<Path, FileStamp> others = new TreeMap<>(listing.files());
        others.keySet().removeAll(items.keySet());
        PathLookup tracks = new PathLookup(listing.files().keySet().stream()
                .filter(file -> items.containsKey(file) || AudioExtensions.hasAudioName(file))
                .collect(Collectors.toSet()));
        DriveHistory history = new DriveHistory(others.keySet(), tracks);
        OtherFilePlacer otherPlacer = new OtherFilePlacer(names, filing, placer.albumPlaces(), items.values());
        Map<Path, Path> twins = ByteTwins.of(
                others,
                Stream.concat(
                                survey.around().otherFiles().stream(),
                                survey.around().audioFiles().stream().filter(failures::containsKey))
                        .toList(),
                workers);
        Set<Path> unpacked = zips.unpacked().values().stream()
                .map(SourceFacts.Original::file)
                .collect(Collectors.toSet());
        others.forEach((file, stamp) -> {
            if (unpacked.contains(file) || zips.failures().containsKey(file)) {
                items.put(
                        file,
                        ImportItem.ofOtherFile(
                                file,
                                stamp,
                                ImportStatus.OTHER,
                                ImportReason.UNPACKED,
                                zips.failures().get(file),
                                twins.get(file),
                                names.reserve(filing.other(file)),
                                false));
            } else if (!Playlists.isPlaylist(file)) {
                items.put(file, otherPlacer.place(file, stamp, failures.get(file), twins.get(file)));
            }
        });
        PlaylistPlacer playlists =
                new PlaylistPlacer(library, survey.around(), names, new Destinations(items.values()));
        others.keySet().removeAll(items.keySet());
        others.forEach((file, stamp) -> items.put(
                file,
                playlists
                        .placeFile(file, stamp, folders, tracks)
                        .orElseGet(() -> otherPlacer.place(file, stamp, null, twins.get(file)))));
        history.lists().forEach(playlists::placeList);
        listing.unsearched().forEach((path, cause) -> items.put(path, unsearched(path, cause)));
        listing.archives().forEach(folder -> items.put(folder, unsearched(folder, null)));
        return new Import(
                sources,
                library,
                List.copyOf(items.values()),
                scope,
                rules,
                layout,
                unneeded,
                excluded,
                new Import.Lists(history, playlists.placed(), otherPlacer.renamed(), placer.displaced()));
    }

    private List<Finding> findings(SourceListing listing, Holdings holdings) {
        AlbumImages images = new AlbumImages(survey);
        return workers
                .map(
                        survey.files().stream()
                                .filter(file ->
                                        listing.files().containsKey(file.track().path()))
                                .toList(),
                        file -> {
                            try {
                                return Optional.of(Finding.of(file, holdings, images));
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
