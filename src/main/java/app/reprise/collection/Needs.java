package app.reprise.collection;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumDecisions;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumFinder;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.references.NameSearch;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.collection.relink.Relinks;
import app.reprise.collection.relink.Succession;
import app.reprise.model.need.CollectionPlace;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.support.Cause;
import app.reprise.support.path.CopyNames;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.work.ParallelRunner;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Answers, for the files that have a likely copy, whether anything needs this very file. */
public final class Needs {
    private static final int GROUPS_A_JOB = 256;

    private final Surroundings around;
    private final List<AlbumFile> known;
    private final Holdings holdings;
    private final Places places;
    private final Sidecars sidecars;
    private final Companions companions;
    private final ReferenceIndex references;

    /** What needs a file whichever copy is kept. */
    private final Map<Path, List<Spared>> outright = new ConcurrentHashMap<>();

    private final Map<Path, Integer> heldInLibraries = new HashMap<>();
    private final List<Album> albums;
    private final Map<Path, Integer> albumRanks = new HashMap<>();

    /**
     * @param candidates the tracks that may be in a group
     * @param hardLinked those of them that have another name
     */
    public Needs(
            Surroundings around,
            List<AlbumFile> known,
            List<Track> candidates,
            Holdings holdings,
            Set<Path> hardLinked,
            NameSearch search,
            Set<Path> ignoredLibraries,
            WorkerPool workers) {
        this.around = around;
        this.known = known;
        this.holdings = holdings;
        places = new Places(around.destinations(), around.mainFolders());
        sidecars = new Sidecars(around.otherFiles());
        Map<Path, Track> byPath = candidates.stream().collect(Collectors.toMap(Track::path, track -> track));
        companions = new Companions(around.otherFiles(), byPath.keySet());
        Map<Path, Path> toThemselves = byPath.keySet().stream().collect(Collectors.toMap(file -> file, file -> file));
        references = ReferenceIndex.read(
                new ReferenceIndex.Sources(around.referringFiles(), around.otherFiles(), search, ignoredLibraries),
                toThemselves,
                around.roots(),
                this::isProtected,
                workers);
        references
                .relinkable()
                .forEach(library -> library.needs()
                        .forEach((file, held) -> heldInLibraries.merge(file, held.size(), Integer::sum)));
        Map<Path, Cause> sheets = CueSheets.needing(
                around.referringFiles().stream()
                        .filter(CueSheets::isCueSheet)
                        .collect(Collectors.toCollection(TreeSet::new)),
                byPath.keySet());
        workers.forEachBatch(candidates, GROUPS_A_JOB, tracks -> {
            for (Track track : tracks) {
                List<Spared> needs = outrightNeeds(track.path(), sheets, hardLinked);
                if (!needs.isEmpty()) {
                    outright.put(track.path(), needs);
                }
            }
        });
        albums = rankedAlbums(byPath, workers);
        for (int rank = 0; rank < albums.size(); rank++) {
            for (AlbumFile file : albums.get(rank).files()) {
                if (byPath.containsKey(file.path())) {
                    albumRanks.put(file.path(), rank + 1);
                }
            }
        }
    }

    private boolean isProtected(Path file) {
        return around.protectedFolders().stream().anyMatch(file::startsWith);
    }

    private List<Spared> outrightNeeds(Path file, Map<Path, Cause> sheets, Set<Path> hardLinked) {
        List<Spared> needs = new ArrayList<>(references.needsOf(file));
        places.bundleOf(file).ifPresent(bundle -> needs.add(Spared.Reason.BUNDLE.with(PathText.nameOf(bundle))));
        Optional.ofNullable(sheets.get(file))
                .ifPresent(cause -> needs.add(Spared.Reason.CUE_SHEET.with(cause.stored())));
        Optional.ofNullable(around.links().get(file))
                .ifPresent(link -> needs.add(Spared.Reason.SYMBOLIC_LINK.with(PathText.of(link))));
        needs.addAll(companions.needsOf(file));
        if (hardLinked.contains(file)) {
            needs.add(Spared.Reason.HARD_LINK.with());
        }
        return List.copyOf(needs);
    }

    /** One order for all tracks, so that two equal rips do not each get half of the kept files. */
    private List<Album> rankedAlbums(Map<Path, Track> candidates, WorkerPool workers) {
        record Ranked(Album album, int needs, int plays, int tags, boolean namedAsCopy) {}
        return workers
                .mapInBatches(AlbumFinder.find(known, candidates.keySet(), workers), GROUPS_A_JOB, album -> {
                    List<Track> tracks = album.files().stream()
                            .map(file -> candidates.get(file.path()))
                            .filter(Objects::nonNull)
                            .toList();
                    return new Ranked(
                            album,
                            tracks.stream().mapToInt(this::needCount).sum(),
                            tracks.stream().mapToInt(this::playCount).sum(),
                            tracks.stream()
                                    .mapToInt(track -> track.tags().filledFields())
                                    .max()
                                    .orElse(0),
                            CopyNames.hasMark(album.folder()));
                })
                .stream()
                .sorted(Comparator.comparingInt((Ranked ranked) -> ranked.album.size())
                        .thenComparingInt(Ranked::needs)
                        .thenComparing(ranked -> !ranked.namedAsCopy)
                        .thenComparingInt(Ranked::plays)
                        .thenComparingInt(Ranked::tags)
                        .thenComparingInt(ranked -> -ranked.album.folder().getNameCount())
                        .thenComparing(ranked -> ranked.album.files().get(0).path(), Comparator.reverseOrder()))
                .map(Ranked::album)
                .toList();
    }

    public CollectionPlace placeOf(Track track) {
        return new CollectionPlace(
                places.distanceOf(track.path()),
                albumRanks.getOrDefault(track.path(), 0),
                needCount(track),
                playCount(track));
    }

    private int needCount(Track track) {
        // An entry that could follow its file is still better left where it is.
        return outright.getOrDefault(track.path(), List.of()).size()
                + holdings.count(track)
                + heldInLibraries.getOrDefault(track.path(), 0);
    }

    private int playCount(Track track) {
        return Math.max(references.playCount(track.path()), holdings.playCount(track));
    }

    /** The groups with what needs each member, and the albums that they connect. */
    public record Outcome(List<Group> groups, List<AlbumMatch> albums) {}

    public Outcome addTo(List<Group> groups, ParallelRunner parallel) {
        AlbumDecisions decisions = new AlbumDecisions(albums, groups);
        Map<Path, Integer> lossless = new HashMap<>();
        known.stream()
                .filter(AlbumFile::lossless)
                .forEach(file -> lossless.merge(FileNames.folderOf(file.path()), 1, Integer::sum));
        Set<Path> twins = LossyTwins.in(groups, folder -> lossless.getOrDefault(folder, 0));
        return new Outcome(
                withEntries(parallel.mapInBatches(groups, GROUPS_A_JOB, group -> withNeeds(group, decisions, twins))),
                decisions.matches());
    }

    /** With the needs of the libraries whose entries cannot follow. The file to keep is tried too, as the user may keep another. */
    private List<Group> withEntries(List<Group> groups) {
        if (references.relinkable().isEmpty()) {
            return groups;
        }
        List<Succession> successions = new ArrayList<>();
        Set<Path> marked = new HashSet<>();
        for (Group group : groups) {
            group.removable().forEach(copy -> marked.add(copy.path()));
            for (GroupMember copy : group.members()) {
                GroupMember heir = copy.track().path().equals(group.keep().path())
                        ? group.members().get(1)
                        : group.member(group.heirOf(copy).path());
                successions.add(Succession.of(
                        copy.track(),
                        heir.track(),
                        heir.track().path(),
                        () -> OptionalDouble.of(heir.offsetSeconds() - copy.offsetSeconds())));
            }
        }
        Relinks relinks = new Relinks(
                references,
                successions,
                (files, fate) -> fate.loss().isEmpty() && marked.contains(files.copy()),
                library -> Relinks.requireWritable(library.file(), this::isProtected));
        return groups.stream()
                .map(group -> new Group(
                        group.members().stream()
                                .map(member -> member.alsoNeeded(
                                        relinks.needsOf(member.track().path())))
                                .toList(),
                        group.reason()))
                .toList();
    }

    private Group withNeeds(Group group, AlbumDecisions decisions, Set<Path> twins) {

        List<GroupMember> members = new ArrayList<>();
        // A preferred folder outweighs what names suggest.
        boolean placesCount =
                group.reason() != KeepReason.FOLDER || !around.mainFolders().isEmpty();
        for (GroupMember member : group.members()) {
            Path file = member.track().path();
            List<Spared> needs = new ArrayList<>(outright.getOrDefault(file, List.of()));
            decisions.needOf(file).ifPresent(needs::add);

            if (twins.contains(file)) {
                needs.add(Spared.Reason.LOSSY_TWIN.with());
            }
            members.add(member.alsoNeeded(needs).inPlace(placesCount ? places.rankOf(file) : 0));
        }
        return new Handovers(holdings, sidecars, decisions)
                .addTo(new Group(
                        members.stream()
                                .map(member -> member.placedAgainst(members.get(0)))
                                .toList(),
                        group.reason()));
    }

    /** The libraries, projects and playlists that could not be read, each with the cause. */
    public Map<Path, Cause> unreadable() {
        return references.unreadable();
    }
}
