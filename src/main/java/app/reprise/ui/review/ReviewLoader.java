package app.reprise.ui.review;

import app.reprise.model.result.ScanResult;
import app.reprise.ui.common.Background;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableBooleanValue;

/** Brings the stored result and marks into a {@link Review}, and does so again if a decision overtook it. */
final class ReviewLoader {
    private static final ScanResult NO_SCAN =
            ScanResult.ofGroups(List.of(), Instant.EPOCH, false, List.of(), new ScanResult.Counts(0, 0, 0));

    private final ResultSource results;

    private final Background inOrder;
    private final Consumer<Review> show;
    private final IntegerProperty loads = new SimpleIntegerProperty();
    private final BooleanBinding loading = loads.greaterThan(0);
    private boolean showsFirstPage;
    private int decisions;
    private Optional<ScanResult> interim = Optional.empty();

    /** @param inOrder runs one task at a time, so that a load sees all decisions made before it */
    ReviewLoader(ResultSource results, Background inOrder, Consumer<Review> show) {
        this.results = results;

        this.inOrder = inOrder;
        this.show = show;
    }

    static Review nothing() {
        return new Review(NO_SCAN, Review.Extent.STORED);
    }

    ObservableBooleanValue loading() {
        return loading;
    }

    void noteDecision() {
        decisions++;
    }

    void open(Executor onceSeen) {
        load(this::readFirst, () -> {
            if (showsFirstPage) {
                count(1);
                onceSeen.execute(() -> {
                    reload();
                    count(-1);
                });
            }
        });
    }

    void follow(Optional<ScanResult> newest) {
        interim = newest;
        reload();
    }

    void reload() {
        Optional<ScanResult> wanted = interim;
        load(
                () -> wanted.map(found -> new Review(results.withDecisions(found), Review.Extent.INTERIM))
                        .orElseGet(this::readStored),
                () -> {});
    }

    private void load(Callable<Review> read, Runnable then) {
        int seen = decisions;
        count(1);
        inOrder.failingTo(inOrder.onFailure().andThen(failure -> failed())).call(read, loaded -> {
            if (decisions == seen) {
                deliver(loaded);
                then.run();
            } else {
                reload();
            }
            count(-1);
        });
    }

    /** A first page must not pass for the whole. */
    private void failed() {
        if (showsFirstPage) {
            deliver(nothing());
        }
        count(-1);
    }

    private void deliver(Review loaded) {
        showsFirstPage = !loaded.isWhole();
        show.accept(loaded);
    }

    private void count(int change) {
        loads.set(loads.get() + change);
    }

    private Review readFirst() {
        return results.firstPage()
                .filter(page -> !page.groups().isEmpty())
                .map(page -> new Review(page, Review.Extent.FIRST_PAGE))
                .orElseGet(this::readStored);
    }

    private Review readStored() {
        return new Review(results.last().orElse(NO_SCAN), Review.Extent.STORED);
    }
}
