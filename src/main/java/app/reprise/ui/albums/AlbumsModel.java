package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.Review;
import app.reprise.ui.review.ReviewModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The albums that are there more than once, each settled in one decision. */
public final class AlbumsModel {
    private final ReviewModel review;
    private final Listing<AlbumEntry> listing;
    private final IntegerProperty count = new SimpleIntegerProperty();
    private Background.Job job = Background.Job.NONE;

    public AlbumsModel(ReviewModel review, Background background) {
        this.review = review;
        listing = new Listing<>(background, AlbumEntry::searchText, AlbumEntry::identity);
        review.review().subscribe(loaded -> {
            job.cancel();
            job = background.call(() -> loaded.isWhole() ? entriesIn(loaded) : List.<AlbumEntry>of(), albums -> {
                listing.setItems(albums);
                count.set(albums.size());
            });
        });
    }

    public ObservableValue<Integer> count() {
        return count.map(Number::intValue);
    }

    ReviewModel review() {
        return review;
    }

    Listing<AlbumEntry> listing() {
        return listing;
    }

    Optional<AlbumEntry> selected() {
        return listing.selected().getValue();
    }

    void keep(int card) {
        selected().filter(album -> album.cards().get(card).canStayAlone()).ifPresent(album -> album.keep(card, review));
    }

    void keepAll() {
        selected().ifPresent(album -> album.keepAll(review));
    }

    List<Track> markedOn(AlbumEntry.Card card) {
        return card.files().stream()
                .filter(track -> review.get().markState(track) == MarkState.MARKED)
                .toList();
    }

    /** What becomes of the place, in a few words. */
    String fateOf(AlbumEntry.Card card) {
        int marked = markedOn(card).size();
        if (marked == 0) {
            return Text.get(
                    card.files().stream().anyMatch(review.get()::canBeUpgraded) ? "albums.upgradable" : "albums.stays");
        }
        return marked == card.files().size()
                        && (marked >= card.tracks()
                                || card.files().get(0).path().equals(card.place()))
                ? Text.get("albums.goes")
                : Text.get("albums.partly", marked, card.tracks());
    }

    long markedBytes(AlbumEntry album) {
        return album.cards().stream()
                .flatMap(card -> markedOn(card).stream())
                .mapToLong(Track::bytes)
                .sum();
    }

    private static List<AlbumEntry> entriesIn(Review review) {
        return Stream.concat(review.scanned().images().stream().map(ImageForms::new), FolderCopies.in(review))
                .toList();
    }
}
