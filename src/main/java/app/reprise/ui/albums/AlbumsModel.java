package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Side;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.Review;
import app.reprise.ui.review.ReviewModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The albums that are there twice, each pair settled in one decision. */
public final class AlbumsModel {
    private final ReviewModel review;
    private final Listing<Pairing> listing;
    private final IntegerProperty count = new SimpleIntegerProperty();
    private Background.Job job = Background.Job.NONE;

    public AlbumsModel(ReviewModel review, Background background) {
        this.review = review;
        listing = new Listing<>(background, Pairing::searchText, pair -> List.of(pair.identity()));
        review.review().subscribe(loaded -> {
            job.cancel();
            job = background.call(() -> loaded.isWhole() ? pairingsIn(loaded) : List.<Pairing>of(), pairs -> {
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

    Listing<Pairing> listing() {
        return listing;
    }

    Optional<Pairing> selected() {
        return listing.selected().getValue();
    }

    void keep(Side side) {
        selected().filter(pair -> pair.card(side).canStayAlone()).ifPresent(pair -> pair.keep(side, review));
    }

    void keepBoth() {
        selected().ifPresent(pair -> pair.keepBoth(review));
    }

    List<Track> markedOn(Pairing.Card card) {
        return card.files().stream()
                .filter(track -> review.get().markState(track) == MarkState.MARKED)
                .toList();
    }

    long markedBytes(Pairing pair) {
        return Stream.of(Side.values())
                .flatMap(side -> markedOn(pair.card(side)).stream())
                .mapToLong(Track::bytes)
                .sum();
    }

    private static List<Pairing> pairingsIn(Review review) {
        return Stream.concat(review.scanned().images().stream().map(ImagePairing::new), FolderPairing.in(review))
                .toList();
    }
}
