package app.reprise.scan.decide;

import app.reprise.model.result.Group;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.group.Candidates;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.ScannedFile;
import app.reprise.support.Cancellation;
import app.reprise.support.text.TitleFolding;
import app.reprise.support.work.ParallelRunner;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds different recordings that carry one artist and title. */
final class SameTagFinder {
    private static final int FILES_A_JOB = 4096;

    private record Name(String artist, String title) {}

    /** Most of a library's artists have many tracks. */
    private final Map<String, String> artists = new ConcurrentHashMap<>();

    private SameTagFinder() {}

    /** @param groups the files of a recording; its first file with those tags stands for it */
    static List<List<Track>> among(Inventory files, Collection<Group> groups, ScanContext context) {
        SameTagFinder finder = new SameTagFinder();
        Set<Path> grouped = groups.stream()
                .flatMap(group -> group.tracks().stream())
                .map(Track::path)
                .collect(Collectors.toSet());
        List<ScannedFile> alone = files.readable()
                .filter(file -> file.hasContent() && !grouped.contains(file.path()))
                .toList();
        List<Track> standing = groups.stream()
                .flatMap(group -> finder.standingFor(group).stream())
                .toList();
        // Hashes find the few that are worth loading.
        long[] hashes = finder.hashesOf(
                Stream.concat(
                                alone.stream().map(file -> file.reading().tags()),
                                standing.stream().map(Track::tags))
                        .toList(),
                context.workers());
        long[] sorted = Arrays.stream(hashes).filter(hash -> hash != 0).sorted().toArray();
        Set<Long> repeated = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToObj(i -> sorted[i])
                .collect(Collectors.toSet());
        List<ContentFiles> loaded = Candidates.load(
                IntStream.range(0, alone.size())
                        .filter(i -> repeated.contains(hashes[i]))
                        .mapToObj(alone::get),
                context);
        Map<Optional<Name>, List<Track>> byName = Stream.concat(
                        loaded.stream().map(ContentFiles::first),
                        IntStream.range(0, standing.size())
                                .filter(i -> repeated.contains(hashes[alone.size() + i]))
                                .mapToObj(standing::get))
                .sorted(Comparator.comparing(Track::path))
                .collect(Collectors.groupingBy(
                        track -> finder.nameOf(track.tags()), LinkedHashMap::new, Collectors.toUnmodifiableList()));
        return byName.values().stream().filter(tracks -> tracks.size() > 1).toList();
    }

    private List<Track> standingFor(Group group) {
        Set<Optional<Name>> seen = new HashSet<>();
        return group.tracks().stream()
                .filter(track -> seen.add(nameOf(track.tags())))
                .toList();
    }

    private long[] hashesOf(List<Tags> tags, ParallelRunner parallel) {
        long[] hashes = new long[tags.size()];
        parallel.forEach(1 + hashes.length / FILES_A_JOB, job -> {
            for (int i = job * FILES_A_JOB; i < Math.min(hashes.length, (job + 1) * FILES_A_JOB); i++) {
                hashes[i] = hashOf(tags.get(i));
            }
        });
        return hashes;
    }

    private long hashOf(Tags tags) {
        Cancellation.check();
        return nameOf(tags)
                .map(name -> (((long) name.artist.hashCode() << Integer.SIZE) ^ name.title.hashCode()) | Long.MIN_VALUE)
                .orElse(0L);
    }

    private Optional<Name> nameOf(Tags tags) {
        Name name =
                new Name(artists.computeIfAbsent(tags.artist(), TitleFolding::fold), TitleFolding.fold(tags.title()));
        return name.artist.isEmpty() || name.title.isEmpty() ? Optional.empty() : Optional.of(name);
    }
}
