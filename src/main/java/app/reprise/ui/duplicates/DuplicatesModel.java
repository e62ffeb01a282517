package app.reprise.ui.duplicates;

import app.reprise.model.need.SpareCause;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Names;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.ReviewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The list of groups, as searched, filtered and sorted, and the decisions made on it. */
public final class DuplicatesModel {
    private final ReviewModel review;
    private final Listing<GroupEntry> listing;
    private final ObjectProperty<GroupFilter> filter = new SimpleObjectProperty<>(GroupFilter.ALL);
    private final ObjectProperty<List<String>> formats = new SimpleObjectProperty<>(List.of());

    private List<Path> roots = List.of();

    public DuplicatesModel(ReviewModel review, Background background) {
        this.review = review;
        listing = new Listing<>(background, GroupEntry::searchText, GroupEntry::paths);
        filter.subscribe(chosen -> listing.arrange(chosen::apply));
        review.review().subscribe(loaded -> {
            // A scan that adds groups must move none away under the user's eyes.
            listing.setItems(loaded.groups(), loaded.scanned().roots().equals(roots));
            roots = loaded.isWhole() ? loaded.scanned().roots() : List.of();
            background.call(() -> formatsOf(loaded.groups()), formats::set);
        });
    }

    ReviewModel review() {
        return review;
    }

    Listing<GroupEntry> listing() {
        return listing;
    }

    ObservableValue<GroupFilter> filter() {
        return filter;
    }

    void change(UnaryOperator<GroupFilter> change) {
        filter.set(change.apply(filter.get()));
    }

    List<String> formats() {
        return formats.get();
    }

    Optional<GroupEntry> selected() {
        return listing.selected().getValue();
    }

    /** Whether nothing in the selected group is marked. */
    boolean keepsAll() {
        return selected()
                .map(entry -> review.get().markedIn(entry).files() == 0)
                .orElse(false);
    }

    void toggleKeepAll() {
        selected().ifPresent(entry -> review.setAllMarked(List.of(entry), keepsAll()));
    }

    void overruleShown(SpareCause cause) {
        review.overrule(listing.shown().getValue(), cause);
    }

    void setShownMarked(boolean mark) {
        review.setAllMarked(listing.shown().getValue(), mark);
    }

    private static List<String> formatsOf(List<GroupEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.copies().stream())
                .map(Names::format)
                .distinct()
                .sorted()
                .toList();
    }
}
