package app.reprise.ui.scanning;

import app.reprise.model.ScanRequest;
import app.reprise.model.ScanResult;
import app.reprise.support.Progress;
import app.reprise.ui.common.Background;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.settings.Preferences;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Starts, follows and cancels scans. A change to the folders starts one. */
public final class ScanModel {
    /** Scans, stores the result, and reports progress from any thread. */
    public interface Scanner {
        ScanResult scan(ScanRequest request, Consumer<Progress> progress);
    }

    private final Scanner scanner;
    private final FoldersModel folders;
    private final Preferences preferences;
    private final Background background;
    private final Consumer<ScanResult> onResult;
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private Background.Job job = Background.Job.NONE;
    private int generation;

    /** @param background runs one task at a time, so that a cancelled scan lets go before the next one starts */
    public ScanModel(
            Scanner scanner,
            FoldersModel folders,
            Preferences preferences,
            Background background,
            Consumer<ScanResult> onResult) {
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
                preferences.libraries().get());
        int started = generation;
        progress.set(Optional.of(new Progress(Progress.Phase.WALKING, 0, 0, Duration.ZERO)));
        job = background
                .failingTo(background.onFailure().andThen(failure -> stop()))
                .call(() -> scanner.scan(request, now -> report(started, now)), result -> {
                    onResult.accept(result);
                    stop();
                });
    }

    private void report(int started, Progress now) {
        background.ui().execute(() -> {
            if (started == generation) {
                progress.set(Optional.of(now));
            }
        });
    }

    private void stop() {
        generation++;
        progress.set(Optional.empty());
    }
}
