package app.reprise.ui.albums;

import app.reprise.match.group.IdClusters;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.track.Track;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.Review;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One album in all the folders that hold it, or an album beside a compilation that has most of its tracks.
 *
 * @param shared the groups with a copy in at least two of them
 */
record FolderCopies(List<Rip> rips, List<GroupEntry> shared, boolean sameEdition) implements AlbumEntry {
    /** @param size the number of its tracks */
    record Rip(Path folder, int size, Set<Path> files) {
        boolean holds(Track track) {
            return files.contains(track.path());
        }

        List<Track> copiesIn(GroupEntry entry) {
            return entry.copies().stream().filter(this::holds).toList();
        }
    }

    /** A folder can hold several albums. */
    private record Key(Path folder, String title) {}

    /** The scan's pairs put together, as far as their tracks are still in common groups. */
    static Stream<AlbumEntry> in(Review review) {
        Map<Key, Integer> ids = new HashMap<>();
        List<Rip> rips = new ArrayList<>();
        ToIntFunction<AlbumMatch.Part> idOf = part -> {
            String title = part.shared().stream()
                    .flatMap(file ->
                            review
                                    .groupOf(file)
                                    .map(entry -> entry.group()
                                            .member(file)
                                            .track()
                                            .tags()
                                            .album())
                                    .stream())
                    .findFirst()
                    .orElse("");
            int id = ids.computeIfAbsent(new Key(part.folder(), title), key -> rips.size());
            if (id == rips.size()) {
                rips.add(new Rip(part.folder(), part.size(), new HashSet<>()));
            }
            rips.get(id).files.addAll(part.shared());
            return id;
        };
        IdClusters albums = new IdClusters();
        Set<Integer> editions = new HashSet<>();
        List<List<Integer>> overlaps = new ArrayList<>();
        for (AlbumMatch match : review.scanned().albums()) {
            List<Integer> both = List.of(idOf.applyAsInt(match.first()), idOf.applyAsInt(match.second()));
            if (match.twoRips()
                    || 2 * match.sharedTracks()
                            > Math.max(match.first().size(), match.second().size())) {
                albums.join(both.get(0), both.get(1));
                editions.addAll(match.twoRips() ? List.of() : both);
            } else {
                overlaps.add(both);
            }
        }
        Map<Long, List<Integer>> members = IntStream.range(0, rips.size())
                .boxed()
                .collect(Collectors.groupingBy(id -> albums.of(id), LinkedHashMap::new, Collectors.toList()));
        Set<Set<Long>> seen = new HashSet<>();
        return Stream.concat(
                        members.values().stream()
                                .filter(own -> own.size() > 1)
                                .map(own -> of(
                                        own.stream().map(rips::get).toList(),
                                        Collections.disjoint(own, editions),
                                        review)),
                        overlaps.stream()
                                .filter(both -> albums.of(both.get(0)) != albums.of(both.get(1))
                                        && seen.add(Set.of(albums.of(both.get(0)), albums.of(both.get(1)))))
                                .map(both -> of(both.stream().map(rips::get).toList(), false, review)))
                .filter(album -> album.rips.size() > 1)
                .map(AlbumEntry.class::cast);
    }

    private static FolderCopies of(List<Rip> rips, boolean sameEdition, Review review) {
        List<GroupEntry> shared = rips.stream()
                .flatMap(rip -> rip.files.stream().sorted())
                .flatMap(file -> review.groupOf(file).stream())
                .distinct()
                .filter(entry -> rips.stream()
                                .filter(rip -> !rip.copiesIn(entry).isEmpty())
                                .count()
                        > 1)
                .toList();
        return new FolderCopies(
                rips.stream()
                        .filter(rip -> shared.stream()
                                .anyMatch(entry -> !rip.copiesIn(entry).isEmpty()))
                        .toList(),
                shared,
                sameEdition);
    }

    @Override
    public List<Path> identity() {
        return rips.stream().map(Rip::folder).toList();
    }

    @Override
    public String searchText() {
        return Query.textOf(rips.stream().map(rip -> copiesIn(rip).get(0)).toList());
    }

    @Override
    public Summary summary() {
        return AlbumSummary.of(copiesIn(rips.get(0)), rips.get(0).folder, rips.size());
    }

    @Override
    public String explanation() {
        return Text.get(sameEdition ? "albums.explanation" : "albums.different");
    }

    @Override
    public List<Card> cards() {
        return rips.stream()
                .map(rip -> {
                    List<Track> copies = copiesIn(rip);
                    return new Card(
                            rip.folder,
                            Math.max(rip.size, copies.size()),
                            copies,
                            Text.get("albums.onlyHere", Math.max(0, rip.size - copies.size())),
                            Text.get("albums.keep"),
                            true);
                })
                .toList();
    }

    private List<Track> copiesIn(Rip rip) {
        return shared.stream().flatMap(entry -> rip.copiesIn(entry).stream()).toList();
    }

    @Override
    public List<List<Part>> rows() {
        return shared.stream()
                .map(entry -> rips.stream()
                        .map(rip -> rip.copiesIn(entry).stream()
                                .findFirst()
                                .map(copy -> Part.of(copy, ""))
                                .orElse(Part.NOTHING))
                        .toList())
                .toList();
    }

    /** A track that this folder lacks stays as it is in the others. */
    @Override
    public void keep(int card, ReviewModel review) {
        Rip kept = rips.get(card);
        review.settle(
                shared.stream().filter(entry -> !kept.copiesIn(entry).isEmpty()).toList(),
                kept::holds,
                track -> !kept.holds(track) && isHeld(track));
    }

    @Override
    public void keepAll(ReviewModel review) {
        review.settle(shared, this::isHeld, track -> false);
    }

    private boolean isHeld(Track track) {
        return rips.stream().anyMatch(rip -> rip.holds(track));
    }

    @Override
    public void toggleMark(Track file, ReviewModel review) {
        review.toggleMark(file);
    }
}
