package app.reprise.ui.scanning;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.ScanListener;
import app.reprise.support.work.Progress;
import app.reprise.ui.common.Background;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.settings.Preferences;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Starts, follows and cancels scans. A change to the folders starts one. */
public final class ScanModel {
    /** Scans, stores the result, and reports progress from any thread. */
    public interface Scanner {
        ScanResult scan(ScanRequest request, ScanListener listener);
    }

    private final Scanner scanner;
    private final FoldersModel folders;
    private final Preferences preferences;
    private final Background background;
    private final Consumer<Optional<ScanResult>> onResult;
    private final BooleanProperty findingDuplicates = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private Background.Job job = Background.Job.NONE;
    private int generation;
    private boolean showsInterim;

    /**
     * @param background runs one task at a time, so that a cancelled scan lets go before the next one starts
     * @param onResult gets each interim result, and an empty one when the stored result is again the one to show
     */
    public ScanModel(
            Scanner scanner,
            FoldersModel folders,
            Preferences preferences,
            Background background,
            Consumer<Optional<ScanResult>> onResult) {
        this.scanner = scanner;
        this.folders = folders;
        this.preferences = preferences;
        this.background = background;
        this.onResult = onResult;
        folders.changed().subscribe((before, now) -> scan());
    }

    /** Empty while no scan runs. */
    public ObservableValue<Optional<Progress>> progress() {
        return progress;
    }

    public ObservableValue<Boolean> running() {
        return progress.map(Optional::isPresent);
    }

    /** True from a scan's start until its duplicates are complete. */
    public ObservableValue<Boolean> findingDuplicates() {
        return findingDuplicates;
    }

    public void scan() {
        start(false);
    }

    /** Scans, and reads again the files that failed before. */
    public void retry() {
        start(true);
    }

    public void cancel() {
        job.cancel();
        stop();
    }

    private void start(boolean retry) {
        cancel();
        if (folders.roots().isEmpty()) {
            return;
        }
        ScanRequest request = new ScanRequest(
                folders.roots(),
                folders.protectedFolders(),
                folders.excludes(),
                preferences.keepRules().get(),
                preferences.quick().get(),
                retry,
                Runtime.getRuntime().availableProcessors(),
                preferences.libraries().get(),
                preferences.download().get(),
                folders.mainFolders());
        int started = generation;
        findingDuplicates.set(true);
        progress.set(Optional.of(Progress.START));
        job = background
                .failingTo(background.onFailure().andThen(failure -> stop()))
                .call(() -> scanner.scan(request, new Listener(started)), result -> {
                    showStored();
                    stop();
                });
    }

    private void showStored() {
        showsInterim = false;
        onResult.accept(Optional.empty());
    }

    private void stop() {
        generation++;
        if (showsInterim) {
            showStored();
        }
        findingDuplicates.set(false);
        progress.set(Optional.empty());
    }

    /** Brings the news of one scan to the UI thread, unless that scan has been stopped. */
    private final class Listener implements ScanListener {

        private final int started;

        Listener(int started) {
            this.started = started;
        }

        @Override
        public void progressed(Progress now) {
            tell(() -> {
                // After a clean-up, a scan walks the folders once more.
                if (now.phase() == Progress.Phase.WALKING) {
                    findingDuplicates.set(true);
                }
                progress.set(Optional.of(now));
            });
        }

        @Override
        public boolean wantsInterimResults() {
            return true;
        }

        @Override
        public void found(ScanResult interim) {
            tell(() -> {
                showsInterim = true;
                onResult.accept(Optional.of(interim));
            });
        }

        @Override
        public void duplicatesComplete(ScanResult result) {
            tell(() -> {
                showStored();
                findingDuplicates.set(false);
            });
        }

        private void tell(Runnable news) {
            background.ui().execute(() -> {
                if (started == generation) {
                    news.run();
                }
            });
        }
    }
}
