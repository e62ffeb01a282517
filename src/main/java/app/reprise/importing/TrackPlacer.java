package app.reprise.importing;

import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumFinder;
import app.reprise.model.result.Heir;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.Survey;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which tracks of the sources come, and where. New albums come whole, and any other recording comes once. */
final class TrackPlacer {
    /** Gives the verdict on two files of the sources. */
    interface Comparer {
        Verdict verdict(Track a, Track b) throws IOException;
    }

    /**
     * Where the other files in an album's folder belong.
     *
     * @param isNew whether the album comes whole
     */
    record AlbumPlace(Path folder, boolean isNew) {}

    private final List<Path> sources;
    private final TargetNames names;
    private final AlbumHomes homes;
    private final Holdings holdings;
    private final Comparer comparer;

    private final Map<Path, Finding> findings = new TreeMap<>();
    private final Map<Path, ImportItem> items = new TreeMap<>();

    /** For each recording, the copy that comes. */
    private final Map<Path, ImportItem> coming = new HashMap<>();

    /** For each recording, the folder in which an album of the library lacks it. */
    private final Map<Path, Path> gaps = new HashMap<>();

    private final Map<Path, AlbumPlace> albumPlaces = new HashMap<>();

    TrackPlacer(List<Path> sources, TargetNames names, AlbumHomes homes, Holdings holdings, Comparer comparer) {
        this.sources = sources;
        this.names = names;
        this.homes = homes;
        this.holdings = holdings;
        this.comparer = comparer;
    }

    /** By the albums' folders in the sources. */
    Map<Path, AlbumPlace> albumPlaces() {
        return albumPlaces;
    }

    Map<Path, ImportItem> place(List<Finding> found, ParallelRunner parallel) {
        found.forEach(finding -> findings.put(finding.path(), finding));
        List<AlbumFile> files = found.stream()
                .map(finding -> albumFile(finding.track(), finding.path()))
                .toList();
        Map<Path, Long> filesInFolder = files.stream()
                .collect(Collectors.groupingBy(file -> homes.folderOf(file.path()), Collectors.counting()));
        List<Album> albums = AlbumFinder.find(files, findings.keySet(), parallel).stream()
                .sorted(Comparator.comparingInt((Album album) -> -album.size())
                        .thenComparingLong(album -> -album.files().stream()
                                .filter(file -> isBest(findingOf(file)))
                                .count())
                        .thenComparing(album -> album.files().get(0).path()))
                .toList();
        albums.forEach(album -> place(
                album,
                filesInFolder.getOrDefault(album.folder(), 0L) == album.files().size()));
        Set<Path> inAlbums = albums.stream()
                .flatMap(album -> album.files().stream())
                .map(AlbumFile::path)
                .collect(Collectors.toSet());
        files.stream()
                .filter(file -> !inAlbums.contains(file.path()))
                .forEach(file -> homes.homeOf(List.of(file), any -> Stream.empty())
                        .ifPresent(home -> noteGap(file, home, homes.folderOf(file.path()))));
        findings.values().stream()
                .filter(finding -> !items.containsKey(finding.path()))
                .sorted(Comparator.comparing(finding -> !isBest(finding)))
                .forEach(this::placeAlone);
        return items;
    }

    private void place(Album album, boolean fillsItsFolder) {
        Optional<Path> home = homes.homeOf(album.files(), file -> copiesOf(findingOf(file)));
        if (home.isPresent()) {
            for (AlbumFile file : album.files()) {
                findings.put(file.path(), findingOf(file).preferring(home.get()));
                noteGap(file, home.get(), album.folder());
            }
            if (fillsItsFolder) {
                albumPlaces.put(album.folder(), new AlbumPlace(home.get(), false));
            }
        } else if (!homes.titleOf(album.files()).isEmpty()
                || album.files().stream()
                        .anyMatch(file -> copiesOf(findingOf(file)).findAny().isEmpty())) {
            placeWhole(album, fillsItsFolder);
        }
    }

    private void noteGap(AlbumFile file, Path home, Path ownFolder) {
        if (homes.hasRoomFor(file, home, ownFolder)) {
            gaps.putIfAbsent(findingOf(file).recording(), homes.discFolder(file, home, ownFolder));
        }
    }

    private void placeWhole(Album album, boolean fillsItsFolder) {
        boolean isTheSource = sources.stream().anyMatch(source -> source.startsWith(album.folder()));
        Path folder = names.mirrorOf(album.folder());
        if (fillsItsFolder) {
            folder = isTheSource ? names.in(folder, album.folder()) : folder;
            folder = homes.isOccupied(folder) ? names.reserve(folder) : folder;
            albumPlaces.put(album.folder(), new AlbumPlace(folder, true));
        }
        Set<List<Object>> slots = new HashSet<>();
        for (AlbumFile file : album.files().stream()
                .sorted(Comparator.comparing(one -> !isBest(findingOf(one))))
                .toList()) {
            Finding finding = findingOf(file);
            if (slots.add(List.of(finding.recording(), FileNames.folderOf(file.path()), Album.numberOf(file)))) {
                Path place = names.reserve(names.below(folder, album.folder(), file.path()));
                add(finding, finding.status(), ImportReason.WITH_ALBUM, ImportChoice.ADD, place);
                homes.add(albumFile(finding.track(), place));
            }
        }
    }

    private void placeAlone(Finding finding) {
        Path gap = gaps.get(finding.recording());
        Path place = names.reserve(
                names.in(gap != null ? gap : names.mirrorOf(FileNames.folderOf(finding.path())), finding.path()));
        ImportItem other = coming.get(finding.recording());
        if (other != null && finding.status() != ImportStatus.OWNED) {
            follow(finding, other, place);
        } else if (gap != null
                && other == null
                && finding.reason() != ImportReason.EXCERPT
                && copiesOf(finding).noneMatch(copy -> copy.startsWith(gap))) {
            add(finding, finding.status(), ImportReason.JOINS_ALBUM, ImportChoice.ADD, place);
        } else {
            add(
                    finding,
                    finding.status(),
                    finding.reason(),
                    switch (finding.status()) {
                        case NEW -> ImportChoice.ADD;
                        case VERSION ->
                            finding.reason() == ImportReason.EXCERPT ? ImportChoice.LEAVE : ImportChoice.ADD;
                        case BETTER -> ImportChoice.REPLACE;
                        case OWNED, UNDECIDED, UNREADABLE, OTHER -> ImportChoice.LEAVE;
                    },
                    place);
        }
    }

    /** For a further copy of a recording that comes already. */
    private void follow(Finding finding, ImportItem other, Path place) {
        Track first = Objects.requireNonNull(other.track());
        try {
            Verdict verdict = comparer.verdict(first, finding.track());
            if (Finding.holdsSoundOf(first, finding.track(), verdict)) {
                Donation donation =
                        Donation.of(finding.track(), new Heir(first, CarryRules.shiftOf(verdict), true), holdings);
                ImportChoice choice = donation.carries().isEmpty() ? ImportChoice.LEAVE : ImportChoice.RESCUE;
                items.put(
                        finding.path(),
                        new ImportItem(
                                finding.path(),
                                finding.track().stamp(),
                                finding.track(),
                                finding.status(),
                                ImportReason.COPY_COMES,
                                null,
                                finding.match(),
                                first.path(),
                                donation,
                                place,
                                EnumSet.of(ImportChoice.LEAVE, ImportChoice.ADD, choice),
                                choice));
                return;
            }
        } catch (IOException | UncheckedIOException unknown) {
            Cancellation.check();
        }
        add(finding, ImportStatus.UNDECIDED, ImportReason.OTHER_COPY_COMES, ImportChoice.LEAVE, place);
    }

    private void add(Finding finding, ImportStatus status, ImportReason reason, ImportChoice choice, Path place) {
        Survey.Match match = finding.match();
        Path holder = match != null && finding.status() == ImportStatus.OWNED
                ? match.track().path()
                : null;
        Set<ImportChoice> options = EnumSet.of(ImportChoice.LEAVE, ImportChoice.ADD);
        // A file that is shown to hold less cannot replace the library's.
        if (match != null
                && match.verdict().kind() != MatchKind.IDENTICAL
                && (holder == null
                        || StandIn.evidence(match.verdict().swapped()).isPresent())) {
            options.add(ImportChoice.REPLACE);
        }
        boolean gives = !finding.owned().carries().isEmpty();
        if (gives) {
            options.add(ImportChoice.RESCUE);
        }
        ImportItem item = new ImportItem(
                finding.path(),
                finding.track().stamp(),
                finding.track(),
                status,
                reason,
                null,
                match,
                holder,
                finding.owned(),
                place,
                options,
                gives && choice == ImportChoice.LEAVE ? ImportChoice.RESCUE : choice);
        items.put(finding.path(), item);
        if (choice != ImportChoice.LEAVE) {
            coming.putIfAbsent(finding.recording(), item);
        }
    }

    /** Where the library has the recording, or is about to. */
    private Stream<Path> copiesOf(Finding finding) {
        Stream<Path> owned = finding.file().matches().stream()
                .filter(match -> match.verdict().kind().isDuplicate()
                        || match.track().audio().damaged()
                        || finding.status() == ImportStatus.BETTER)
                .map(match -> match.track().path());
        return Stream.concat(
                owned, Stream.ofNullable(coming.get(finding.recording())).map(ImportItem::place));
    }

    private static boolean isBest(Finding finding) {
        return finding.path().equals(finding.recording());
    }

    private Finding findingOf(AlbumFile file) {
        return Objects.requireNonNull(findings.get(file.path()));
    }

    private static AlbumFile albumFile(Track track, Path at) {
        return new AlbumFile(at, track.tags(), track.audio().lossless());
    }
}
