package app.reprise.ui.albums;

import app.reprise.model.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.ReviewModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The folders that duplicate each other, each pair settled in one decision. */
public final class AlbumsModel {
    private final ReviewModel review;
    private final Listing<AlbumPair> listing;
    private final IntegerProperty count = new SimpleIntegerProperty();
    private Background.Job job = Background.Job.NONE;

    public AlbumsModel(ReviewModel review, Background background) {
        this.review = review;
        listing = new Listing<>(background, AlbumPair::searchText, pair -> List.of(pair.identity()));
        review.review().subscribe(loaded -> {
            job.cancel();
            job = background.call(() -> loaded.isWhole() ? AlbumPair.in(loaded) : List.<AlbumPair>of(), pairs -> {
                listing.setItems(pairs);
                count.set(pairs.size());
            });
        });
    }

    public ObservableValue<Integer> count() {
        return count.map(Number::intValue);
    }

    ReviewModel review() {
        return review;
    }

    Listing<AlbumPair> listing() {
        return listing;
    }

    Optional<AlbumPair> selected() {
        return listing.selected().getValue();
    }

    /** Only shared tracks are touched: one that a single folder has is in none of these groups. */
    void keep(AlbumPair pair, AlbumPair.Rip side) {
        review.settle(pair.shared(), side::holds, pair.opposite(side)::holds);
    }

    void keepBoth() {
        selected()
                .ifPresent(pair -> review.settle(
                        pair.shared(),
                        track -> pair.first().holds(track) || pair.second().holds(track),
                        track -> false));
    }

    List<Track> markedOn(AlbumPair pair, AlbumPair.Rip side) {
        return pair.copiesOn(side).stream()
                .filter(track -> review.get().markState(track) == MarkState.MARKED)
                .toList();
    }

    long markedBytes(AlbumPair pair) {
        return Stream.of(pair.first(), pair.second())
                .flatMap(side -> markedOn(pair, side).stream())
                .mapToLong(Track::bytes)
                .sum();
    }
}
