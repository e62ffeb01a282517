package app.reprise.ui.duplicates;

import app.reprise.model.need.SpareCause;
import app.reprise.model.result.ScanResult;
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

    private ScanResult listed;

    public DuplicatesModel(ReviewModel review, Background background) {
        this.review = review;
        listed = review.get().scanned();
        listing = new Listing<>(background, GroupEntry::searchText, GroupEntry::paths);
        filter.subscribe(chosen -> listing.arrange(chosen::apply));
        review.review().subscribe(loaded -> {
            // While a scan adds groups, none moves away under the user's eyes. When it ends, they are sorted in.
            ScanResult now = loaded.scanned();
            boolean goesOn = loaded.isInterim()
                    ? now.roots().equals(listed.roots())
                    : now.finished().equals(listed.finished())
                            && now.groups().size() <= listed.groups().size();
            listing.setItems(loaded.groups(), goesOn);
            listed = now;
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

    /** Returns false if nothing could be marked, as every copy is needed. */
    boolean toggleKeepAll() {
        boolean marks = keepsAll();
        selected().ifPresent(entry -> review.setAllMarked(List.of(entry), marks));
        return !(marks && keepsAll());
    }

    public void showStayingFor(SpareCause cause) {
        listing.search().set("");
        change(chosen -> GroupFilter.ALL.withOrder(chosen.order()).withCause(Optional.of(cause)));
    }

    public void showAcross(Path one, Path other) {
        listing.search().set("");
        change(chosen -> GroupFilter.ALL.withOrder(chosen.order()).across(one, other));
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
