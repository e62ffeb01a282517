package app.reprise.importing;

import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.model.result.Heir;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.Survey;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
     * @param isNamedSo whether its folder in the source is the album's by its name
     */
    record AlbumPlace(Path folder, boolean isNew, boolean isNamedSo) {}

    private final Filing filing;
    private final Discs discs;
    private final TargetNames names;
    private final AlbumHomes homes;
    private final Holdings holdings;
    private final Comparer comparer;

    private final Map<Path, Finding> findings = new TreeMap<>();
    private final Map<Path, ImportItem> items = new TreeMap<>();

    /** For each recording, the copy that comes. */
    private final Map<Path, ImportItem> coming = new HashMap<>();

    /** For each recording, the place in which an album of the library lacks it. */
    private final Map<Path, Gap> gaps = new HashMap<>();

    /** @param blank the file that lies there with nothing in it */
    private record Gap(
            AlbumFile track, Path place, @Nullable Path blank) {}

    /** For each file of an album, where it would lie in it. */
    private final Map<Path, Path> inAlbum = new HashMap<>();

    private final Map<Path, Track> displaced = new HashMap<>();

    private final Map<Path, AlbumPlace> albumPlaces = new HashMap<>();

    TrackPlacer(Filing filing, TargetNames names, AlbumHomes homes, Discs discs, Holdings holdings, Comparer comparer) {
        this.filing = filing;
        this.discs = discs;
        this.names = names;
        this.homes = homes;
        this.holdings = holdings;
        this.comparer = comparer;
    }

    /** By the albums' folders in the sources. */
    Map<Path, AlbumPlace> albumPlaces() {
        return albumPlaces;
    }

    /** For a track, the blank file of the library that gives way to it. */
    Map<Path, Track> displaced() {
        return displaced;
    }

    /** @param all the files of the sources */
    Map<Path, ImportItem> place(List<Finding> found, Set<Path> all, ParallelRunner parallel) {
        found.forEach(finding -> findings.put(finding.path(), finding));
        List<AlbumFile> files = found.stream()
                .map(finding -> albumFile(finding.track(), finding.path()))
                .toList();
        Map<Path, Long> filesInFolder = files.stream()
                .collect(Collectors.groupingBy(file -> homes.folderOf(file.path()), Collectors.counting()));
        Map<Path, List<Path>> naming =
                all.stream().filter(NamingFiles::isOne).collect(Collectors.groupingBy(homes::folderOf));
        SourceAlbums finder = new SourceAlbums(discs);
        List<SourceAlbums.SourceAlbum> albums = finder.of(files, parallel).stream()
                .sorted(Comparator.comparingLong((SourceAlbums.SourceAlbum album) -> -album.files().stream()
                                .map(file -> findingOf(file).recording())
                                .distinct()
                                .count())
                        .thenComparingLong(album -> -album.files().stream()
                                .filter(file -> isBest(findingOf(file)))
                                .count())
                        .thenComparing(album -> album.files().get(0).path()))
                .toList();
        for (SourceAlbums.SourceAlbum album : albums) {
            Map<Path, Long> own = album.files().stream()
                    .collect(Collectors.groupingBy(file -> homes.folderOf(file.path()), Collectors.counting()));
            List<Path> folders = own.keySet().stream()
                    .filter(folder -> Objects.equals(own.get(folder), filesInFolder.get(folder)))
                    .toList();
            List<Path> lists = folders.stream()
                    .flatMap(folder -> naming.getOrDefault(folder, List.of()).stream())
                    .toList();
            boolean isImage = lists.stream().anyMatch(CueSheets::isCueSheet)
                    && album.files().stream()
                            .allMatch(file -> Album.numberOf(new AlbumFile(file.path(), Tags.NONE, false)) < 0
                                    && file.tags().trackNumber().isEmpty());
            Optional<Path> home = homes.homeOf(album.files(), file -> copiesOf(findingOf(file)));
            Filing.Shelf shelf = home.map(folder -> filing.forJoining(folder, album.files()))
                    .orElseGet(() -> filing.forNew(
                            album,
                            isImage
                                    || lists.stream()
                                            .anyMatch(list ->
                                                    NamingFiles.textOf(list).isEmpty())));
            album.files()
                    .forEach(file -> inAlbum.put(file.path(), shelf.places().apply(file)));
            home.ifPresent(folder -> album.files().forEach(file -> join(file, folder)));
            boolean comes = home.isEmpty() && placeNew(album, finder.looksWhole(album));
            if (shelf.isOwn() && (comes || home.isPresent())) {
                folders.forEach(folder -> albumPlaces.put(
                        folder,
                        new AlbumPlace(
                                shelf.folder(),
                                comes,
                                album.title().isEmpty()
                                        || TitleFolding.fold(PathText.nameOf(folder))
                                                .contains(album.title()))));
            }
        }
        findings.values().stream()
                .filter(finding -> !items.containsKey(finding.path()))
                .sorted(Comparator.comparing((Finding finding) -> !isBest(finding))
                        .thenComparing(finding -> finding.status() != ImportStatus.NEW))
                .forEach(this::placeAlone);
        return items;
    }

    private void join(AlbumFile file, Path home) {
        Finding finding = findingOf(file).preferring(home);
        findings.put(file.path(), finding);
        boolean isThere =
                copiesOf(finding).anyMatch(copy -> homes.folderOf(copy).equals(home))
                        || finding.file().matches().stream()
                                .anyMatch(match -> match.verdict().kind().isDuplicate()
                                        && !match.track().tags().album().isEmpty()
                                        && match.track()
                                                .tags()
                                                .album()
                                                .equals(file.tags().album()));
        if (!isThere && homes.hasRoomFor(file, home)) {
            gaps.putIfAbsent(
                    finding.recording(),
                    new Gap(
                            file,
                            Objects.requireNonNull(inAlbum.get(file.path())),
                            homes.inPlaceOf(file, home).findFirst().orElse(null)));
        }
    }

    /**
     * False if none of it comes.
     *
     * @param looksWhole whether the tracks that the library has on other albums come too
     */
    private boolean placeNew(SourceAlbums.SourceAlbum album, boolean looksWhole) {
        Predicate<AlbumFile> isLacking =
                file -> copiesOf(findingOf(file)).findAny().isEmpty()
                        && !Set.of(ImportReason.EXCERPT, ImportReason.OTHER_FORM)
                                .contains(findingOf(file).reason());
        boolean comesWhole = looksWhole
                && album.files().stream()
                        .anyMatch(file -> album.title().isEmpty()
                                ? isLacking.test(file)
                                : findingOf(file).reason() != ImportReason.OTHER_FORM);
        Set<List<Object>> slots = new HashSet<>();
        for (AlbumFile file : album.files().stream()
                .sorted(Comparator.comparing(one -> !isBest(findingOf(one))))
                .toList()) {
            Finding finding = findingOf(file);
            if ((comesWhole
                            || (isLacking.test(file)
                                    && (isBest(finding) || album.files().size() > 1)))
                    && slots.add(List.of(finding.recording(), discs.slotOf(file)))) {
                Path place = names.reserve(Objects.requireNonNull(inAlbum.get(file.path())));
                add(finding, finding.status(), ImportReason.WITH_ALBUM, ImportChoice.ADD, place);
                discs.note(place, discs.of(file));
                homes.add(albumFile(finding.track(), place));
            }
        }
        return !slots.isEmpty();
    }

    private void placeAlone(Finding finding) {
        Gap gap = gaps.get(finding.recording());
        ImportItem other = coming.get(finding.recording());
        // A copy from elsewhere would bring another album's tags into this one.
        boolean joins = gap != null
                && finding.reason() != ImportReason.EXCERPT
                && finding.reason() != ImportReason.OTHER_FORM
                && (gap.track.path().equals(finding.path())
                        || (other == null
                                && finding.track()
                                        .tags()
                                        .album()
                                        .equals(gap.track.tags().album())));
        Path place = joins
                ? placeIn(Objects.requireNonNull(gap), finding)
                : names.reserve(Optional.ofNullable(inAlbum.get(finding.path()))
                        .orElseGet(() -> filing.alone(albumFile(finding.track(), finding.path()))));
        if (joins) {
            gaps.remove(finding.recording());
            add(finding, finding.status(), ImportReason.JOINS_ALBUM, ImportChoice.ADD, place);
        } else if (other != null && finding.status() != ImportStatus.OWNED) {
            follow(finding, other, place);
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
                        || finding.status() == ImportStatus.BETTER
                        || finding.reason() == ImportReason.OTHER_FORM)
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

    private Path placeIn(Gap gap, Finding finding) {
        Path blank = gap.blank;
        Path wanted = FileNames.withExtension(blank != null ? blank : gap.place, FileNames.extension(finding.path()));
        try {
            if (blank != null && (wanted.equals(blank) || !names.isTaken(wanted))) {
                displaced.put(
                        finding.path(),
                        Track.blank(
                                blank,
                                FileStampReader.of(blank),
                                ContentHash.of(blank),
                                finding.track().audio()));
                return wanted.equals(blank) ? wanted : names.reserve(wanted);
            }
        } catch (IOException gone) {
            Cancellation.check();
        }
        return names.reserve(wanted);
    }
}
