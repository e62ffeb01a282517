package app.reprise.ui.albums;

import app.reprise.model.result.AlbumMatch;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Side;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.Review;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two albums in folders that hold the same recordings, wholly or partly.
 *
 * @param shared the groups with a copy in each
 */
record FolderPairing(Rip first, Rip second, List<GroupEntry> shared, boolean twoRips) implements Pairing {
    /** @param size the number of its tracks */
    record Rip(Path folder, int size, Set<Path> files) {
        static Rip of(AlbumMatch.Part album) {
            return new Rip(album.folder(), album.size(), Set.copyOf(album.shared()));
        }

        boolean holds(Track track) {
            return files.contains(track.path());
        }

        List<Track> copiesIn(GroupEntry entry) {
            return entry.copies().stream().filter(this::holds).toList();
        }
    }

    /** The scan's pairs, as far as their tracks are still in common groups. */
    static Stream<Pairing> in(Review review) {
        return review.scanned().albums().stream()
                .map(match -> {
                    Rip second = Rip.of(match.second());
                    List<GroupEntry> shared = match.first().shared().stream()
                            .flatMap(file -> review.groupOf(file).stream())
                            .distinct()
                            .filter(entry -> !second.copiesIn(entry).isEmpty())
                            .toList();
                    return new FolderPairing(Rip.of(match.first()), second, shared, match.twoRips());
                })
                .filter(pair -> !pair.shared.isEmpty())
                .map(Pairing.class::cast);
    }

    @Override
    public List<Path> identity() {
        return List.of(first.folder, second.folder);
    }

    @Override
    public String searchText() {
        return Query.textOf(shared.get(0).copies());
    }

    @Override
    public Summary summary() {
        int smaller = Math.min(first.size, second.size);
        int larger = Math.max(first.size, second.size);
        // The album's tracks are those of the larger, unless that is a far longer compilation.
        int total = Math.max(shared.size(), larger > 2 * smaller ? smaller : larger);
        return AlbumSummary.of(shared.get(0).copies(), first.folder, second.folder, shared.size(), total);
    }

    @Override
    public String explanation() {
        return Text.get(twoRips ? "albums.explanation" : "albums.different");
    }

    @Override
    public Card card(Side side) {
        Rip rip = side.of(first, second);
        List<Track> copies =
                shared.stream().flatMap(entry -> rip.copiesIn(entry).stream()).toList();
        return new Card(
                rip.folder,
                Math.max(rip.size, copies.size()),
                copies,
                Text.get("albums.onlyHere", Math.max(0, rip.size - copies.size())),
                Text.get("albums.keep"),
                true);
    }

    @Override
    public List<List<Half>> rows() {
        return shared.stream()
                .sorted(Comparator.comparing(
                        entry -> first.copiesIn(entry).get(0).path()))
                .map(entry -> List.of(
                        Half.of(first.copiesIn(entry).get(0), ""),
                        Half.of(second.copiesIn(entry).get(0), "")))
                .toList();
    }

    /** Only shared tracks are touched: one that a single folder has is in none of these groups. */
    @Override
    public void keep(Side side, ReviewModel review) {
        review.settle(shared, side.of(first, second)::holds, side.of(second, first)::holds);
    }

    @Override
    public void keepBoth(ReviewModel review) {
        review.settle(shared, track -> first.holds(track) || second.holds(track), track -> false);
    }

    @Override
    public void toggleMark(Track file, ReviewModel review) {
        review.toggleMark(file);
    }
}
