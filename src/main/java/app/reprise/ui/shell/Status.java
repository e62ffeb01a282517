package app.reprise.ui.shell;

import app.reprise.ui.cleanup.Readiness;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.scanning.ScanModel;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** What the window has to show and may do, as it follows from the folders, the scan and the review. */
final class Status {
    enum Phase {
        LOADING,
        /** The first groups of a large result are there, and the rest is loading. */
        FIRST_PAGE,
        EMPTY,
        SCANNING,
        UNSCANNED,
        RESULTS
    }

    private final FoldersModel folders;
    private final ScanModel scans;
    private final ReviewModel review;
    private final ObservableValue<Phase> phase;
    private final ObservableValue<Readiness> readiness;

    Status(FoldersModel folders, ScanModel scans, ReviewModel review) {
        this.folders = folders;
        this.scans = scans;
        this.review = review;
        phase = Bindings.createObjectBinding(
                this::currentPhase, review.review(), review.loading(), folders.folders(), scans.progress());
        readiness = Bindings.createObjectBinding(
                this::currentReadiness,
                review.review(),
                review.loading(),
                folders.changed(),
                scans.findingDuplicates());
    }

    ObservableValue<Phase> phase() {
        return phase;
    }

    ObservableValue<Boolean> showsResult() {
        return phase.map(now -> now == Phase.RESULTS || now == Phase.FIRST_PAGE);
    }

    ObservableValue<Readiness> readiness() {
        return readiness;
    }

    private Readiness currentReadiness() {
        if (scans.findingDuplicates().getValue()
                || review.get().isInterim()
                || review.loading().get()) {
            return Readiness.BUSY;
        }
        return isOutdated() ? Readiness.OUTDATED : Readiness.READY;
    }

    private Phase currentPhase() {
        boolean noFolders = folders.roots().isEmpty();
        if (review.hasResult() && !(noFolders && isOutdated())) {
            return review.get().isWhole() ? Phase.RESULTS : Phase.FIRST_PAGE;
        }
        if (scans.running().getValue()) {
            return Phase.SCANNING;
        }
        if (review.loading().get()) {
            return Phase.LOADING;
        }
        return noFolders ? Phase.EMPTY : Phase.UNSCANNED;
    }

    private boolean isOutdated() {
        return folders.changed().getValue().isAfter(review.get().scanned().finished());
    }
}
