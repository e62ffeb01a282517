package app.reprise.ui.health;

import app.reprise.model.ScanRequest;
import app.reprise.model.health.HealthReport;
import app.reprise.support.path.FileNames;
import app.reprise.support.work.Progress;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.review.ReviewModel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What is known of the health of the scanned files, and the check of those of which nothing is. */
public final class HealthModel {

    /** The report of a larger library is loaded only once its screen has been opened. */
    private static final int MOST_FILES_UNASKED = 20_000;

    private static final Comparator<HealthReport.CheckedFile> WORST_FIRST =
            Comparator.comparing(file -> file.health().problems().get(0).kind());

    /** Checks the files, and reports progress from any thread. */
    public interface Checker {
        HealthReport check(ScanRequest request, Consumer<Progress> progress);
    }

    private final Callable<HealthReport> stored;
    private final Checker checker;
    private final FoldersModel folders;
    private final Background background;
    private final Background scanThread;
    private final Listing<HealthReport.CheckedFile> listing;
    private final ObjectProperty<Overview> overview = new SimpleObjectProperty<>(Overview.of(HealthReport.EMPTY));
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private Background.Job load = Background.Job.NONE;
    private Background.Job check = Background.Job.NONE;
    private boolean opened;

    /** A report without its sound files, which are most. */
    record Overview(
            List<HealthReport.CheckedFile> problems, List<HealthReport.Album> albums, int checked, int unchecked) {
        static Overview of(HealthReport report) {
            return new Overview(
                    report.withProblems().stream().sorted(WORST_FIRST).toList(),
                    report.albums(),
                    report.files().size(),
                    report.unchecked());
        }
    }

    /** @param scanThread runs scans too, one task at a time */
    public HealthModel(
            Callable<HealthReport> stored,
            Checker checker,
            ReviewModel review,
            FoldersModel folders,
            Background background,
            Background scanThread) {
        this.stored = stored;
        this.checker = checker;
        this.folders = folders;
        this.background = background;
        this.scanThread = scanThread;
        listing = new Listing<>(
                background,
                HealthModel::searchText,
                file -> List.of(file.track().path()));
        review.review().subscribe((before, loaded) -> {
            if (loaded.isWhole()
                    && !loaded.isInterim()
                    && (opened || loaded.scanned().counts().files() <= MOST_FILES_UNASKED)) {
                reload();
            }
        });
    }

    public ObservableValue<Integer> count() {
        return overview.map(now -> now.problems().size());
    }

    ObservableValue<Overview> overview() {
        return overview;
    }

    Listing<HealthReport.CheckedFile> listing() {
        return listing;
    }

    /** Empty while no check runs. */
    ObservableValue<Optional<Progress>> progress() {
        return progress;
    }

    void open() {
        opened = true;
        reload();
    }

    /** Empty for all. */
    void showAlbum(Optional<Path> folder) {
        listing.arrange(files -> files.stream()
                .filter(file -> folder.map(FileNames.folderOf(file.track().path())::equals)
                        .orElse(true))
                .toList());
    }

    void checkTheRest() {
        ScanRequest request = new ScanRequest(
                folders.roots(),
                List.of(),
                folders.excludes(),
                List.of(),
                false,
                false,
                Runtime.getRuntime().availableProcessors());
        progress.set(Optional.of(Progress.START));
        check = scanThread
                .failingTo(scanThread.onFailure().andThen(failure -> stop()))
                .call(() -> checker.check(request, this::report), done -> stop());
    }

    /** What has been checked so far is kept. */
    public void stop() {
        if (progress.get().isPresent()) {
            check.cancel();
            progress.set(Optional.empty());
            reload();
        }
    }

    private void report(Progress now) {
        background.ui().execute(() -> progress.set(progress.get().map(running -> now)));
    }

    private void reload() {
        load.cancel();
        load = background.call(() -> Overview.of(stored.call()), loaded -> {
            overview.set(loaded);
            listing.setItems(loaded.problems());
        });
    }

    private static String searchText(HealthReport.CheckedFile file) {
        return Query.textOf(List.of(file.track()))
                + Query.fold(file.health().problems().stream()
                        .map(problem -> Text.of(problem.kind()))
                        .collect(Collectors.joining(" ")));
    }
}
