package app.reprise.collection.albums;

import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.track.AudioProperties;
import app.reprise.support.path.CopyNames;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which files the albums need. Every album stays whole, unless it is a second rip of one that does: then its
 * tracks may go as far as that one has them.
 */
public final class AlbumDecisions {
    /** A jingle that lies in every folder makes no rips of them, and would make their pairs countless. */
    private static final int MOST_ALBUMS_A_GROUP = 24;

    private record Pair(Album stronger, Album weaker) {}

    private final Map<Path, Group> groupOf = new HashMap<>();
    private final Map<Path, Album> albumOf = new HashMap<>();
    private final Set<Path> needed = new HashSet<>();
    private final Set<Pair> rips = new HashSet<>();
    private final List<AlbumMatch> matches = new ArrayList<>();

    /** @param ranked the album that should rather stay comes later */
    public AlbumDecisions(List<Album> ranked, List<Group> groups) {
        groups.forEach(group -> group.tracks().forEach(track -> groupOf.put(track.path(), group)));
        Map<Album, Long> strengths = new HashMap<>();
        ranked.forEach(album -> album.files().forEach(file -> {
            if (groupOf.containsKey(file.path())) {
                albumOf.put(file.path(), album);
            }
        }));
        for (Album album : ranked) {
            long kept = album.files().stream()
                    .filter(file -> stays(file.path()) || isBestOnAnAlbum(file.path()))
                    .count();
            strengths.put(album, (long) album.size() << 42 | Math.min(kept, 1 << 19) << 22 | strengths.size());
        }
        Comparator<Album> strongestFirst =
                Comparator.comparingLong(album -> -Objects.requireNonNull(strengths.get(album)));
        Map<Album, Set<Path>> replaced = new HashMap<>();
        pairs(groups, strongestFirst).forEach((pair, shared) -> {
            boolean twoRips = isRipOf(pair.weaker, pair.stronger, shared);
            boolean shown = shared.size() >= 2 && 2 * shared.size() >= pair.weaker.size();
            if (!twoRips && !shown) {
                return;
            }
            AlbumMatch match = new AlbumMatch(part(pair.stronger, shared), part(pair.weaker, shared), twoRips);
            if (twoRips) {
                rips.add(pair);
                replaced.computeIfAbsent(pair.weaker, album -> new HashSet<>())
                        .addAll(match.second().shared());
            }
            if (shown) {
                matches.add(match);
            }
        });
        ranked.forEach(album -> addNeeded(album, replaced.getOrDefault(album, Set.of())));
        matches.sort(Comparator.comparingInt((AlbumMatch match) -> -match.sharedTracks())
                .thenComparing(match -> match.first().folder())
                .thenComparing(match -> match.second().folder()));
    }

    /** Why an album needs the file, if one does. */
    public Optional<Spared> needOf(Path file) {
        return needed.contains(file)
                ? Optional.ofNullable(albumOf.get(file)).map(album -> Spared.Reason.ALBUM.with(album.name()))
                : Optional.empty();
    }

    /** Whether the copy is of the album that has the track, or of a second rip of that. */
    public boolean areOnOneAlbum(Path copy, Path track) {
        Album own = albumOf.get(copy);
        Album other = albumOf.get(track);
        return own != null && other != null && (own.equals(other) || rips.contains(new Pair(other, own)));
    }

    /** The pairs that share at least two tracks and half of the smaller album, those sharing most first. */
    public List<AlbumMatch> matches() {
        return List.copyOf(matches);
    }

    /** For each pair of albums, the kept files of the groups that have a file in both. */
    private Map<Pair, Set<Path>> pairs(List<Group> groups, Comparator<Album> strongestFirst) {
        Map<Pair, Set<Path>> pairs = new LinkedHashMap<>();
        for (Group group : groups) {
            List<Album> albums = group.tracks().stream()
                    .map(track -> albumOf.get(track.path()))
                    .filter(Objects::nonNull)
                    .distinct()
                    .sorted(strongestFirst)
                    .limit(MOST_ALBUMS_A_GROUP)
                    .toList();
            for (int i = 0; i < albums.size(); i++) {
                for (Album weaker : albums.subList(i + 1, albums.size())) {
                    pairs.computeIfAbsent(new Pair(albums.get(i), weaker), pair -> new HashSet<>())
                            .add(group.keep().path());
                }
            }
        }
        return pairs;
    }

    private boolean isRipOf(Album rip, Album whole, Set<Path> shared) {
        boolean sameTitle = !rip.titleKey().isEmpty() && rip.titleKey().equals(whole.titleKey());
        boolean otherTitle =
                !sameTitle && !rip.titleKey().isEmpty() && !whole.titleKey().isEmpty();
        // A rip under another title, or without one, shows what it is only by having the very same tracks.
        boolean titlesFit = sameTitle
                || (rip.size() > 1 && (!otherTitle || (rip.size() == whole.size() && extendsTitle(rip, whole))));
        if (!titlesFit || 2 * shared.size() < rip.size() || !rip.mayBeSameEditionAs(whole)) {
            return false;
        }
        Set<List<Object>> places = whole.files().stream()
                .flatMap(file -> placesOf(file, sameTitle))
                .collect(Collectors.toSet());
        return rip.slots(file -> true).stream()
                .allMatch(files -> files.stream()
                        .anyMatch(file -> placesOf(file, sameTitle).anyMatch(places::contains)));
    }

    /** As "Debut [FLAC]" does "Debut". */
    private static boolean extendsTitle(Album one, Album other) {
        return one.titleKey().startsWith(other.titleKey()) || other.titleKey().startsWith(one.titleKey());
    }

    /**
     * What shows that two rips have the same track: its recording, and without a common album title its number too. A
     * track that was ripped badly is known by its number and title.
     */
    private Stream<List<Object>> placesOf(AlbumFile file, boolean sameTitle) {
        int number = Album.numberOf(file);
        Stream<List<Object>> bySound = recordingOf(file).stream()
                .map(recording -> sameTitle ? List.of(recording) : List.of(recording, number));
        Stream<List<Object>> byTags = Stream.of(file.tags())
                .filter(tags -> sameTitle && !tags.title().isBlank())
                .map(tags -> List.of(TitleFolding.fold(tags.title()), number));
        return Stream.concat(bySound, byTags);
    }

    private void addNeeded(Album album, Set<Path> replaced) {
        for (List<AlbumFile> slot :
                album.slots(file -> groupOf.containsKey(file.path()) && !replaced.contains(file.path()))) {
            // Of several files in one place on the album, it needs one of each recording.
            slot.stream()
                    .collect(Collectors.groupingBy(this::recordingOf))
                    .values()
                    .forEach(files -> needed.add(Collections.min(
                                    files,
                                    Comparator.comparing(
                                            AlbumFile::path,
                                            Comparator.comparing((Path file) -> !stays(file))
                                                    .thenComparingInt(this::shortcomings)
                                                    .thenComparing(CopyNames::hasMark)
                                                    .thenComparing(Comparator.naturalOrder())))
                            .path()));
        }
    }

    private int shortcomings(Path file) {
        return Objects.requireNonNull(groupOf.get(file))
                .member(file)
                .shortcomings()
                .size();
    }

    private AlbumMatch.Part part(Album album, Set<Path> shared) {
        return new AlbumMatch.Part(
                album.folder(),
                album.size(),
                album.files().stream()
                        .filter(file ->
                                recordingOf(file).filter(shared::contains).isPresent())
                        .map(AlbumFile::path)
                        .toList());
    }

    /** A recording goes by the path of its kept file. */
    private Optional<Path> recordingOf(AlbumFile file) {
        return Optional.ofNullable(groupOf.get(file.path()))
                .map(group -> group.keep().path());
    }

    /** Where a loose copy is kept, no comparison has ranked the rips' files, and either may go for it. */
    private boolean isBestOnAnAlbum(Path file) {
        Group group = groupOf.get(file);
        if (group == null || albumOf.containsKey(group.keep().path())) {
            return false;
        }
        Comparator<AudioProperties> better = Comparator.comparing(AudioProperties::lossless)
                .thenComparingLong(audio -> audio.lossless() ? 0 : audio.bitrate());
        AudioProperties own = group.member(file).track().audio();
        return group.tracks().stream()
                .filter(track -> albumOf.containsKey(track.path()))
                .allMatch(track -> better.compare(own, track.audio()) >= 0);
    }

    private boolean stays(Path file) {
        Group group = groupOf.get(file);
        return group != null
                && (group.keep().path().equals(file)
                        || group.member(file).track().isProtected());
    }
}
