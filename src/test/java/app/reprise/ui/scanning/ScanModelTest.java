package app.reprise.ui.scanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.ScanListener;
import app.reprise.testing.Models;
import app.reprise.ui.Fakes;
import app.reprise.ui.common.Background;
import app.reprise.ui.folders.Folder;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.settings.Preferences;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class ScanModelTest {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final List<ScanRequest> requests = new ArrayList<>();
    private final List<Throwable> failures = new ArrayList<>();
    private final List<Optional<ScanResult>> results = new ArrayList<>();
    private final FoldersModel folders = new FoldersModel(Fakes.stored(), Fakes.AT_ONCE, Fakes.AT_ONCE);
    private final Preferences preferences = new Preferences(Fakes.stored(), Fakes.AT_ONCE);

    @Test
    void changingTheFoldersReplacesTheRunningScan() {
        ScanModel model = model(this::scan);
        preferences.keepRules().set(List.of("smallest"));
        folders.add(List.of(Models.path("a")));
        folders.setRole(Models.path("b"), Folder.Role.PROTECTED);
        assertThat(model.running().getValue()).isTrue();
        work.forEach(Runnable::run);

        assertThat(requests)
                .extracting(ScanRequest::roots, ScanRequest::protectedFolders, ScanRequest::keepRules)
                .containsExactly(tuple(
                        List.of(Models.path("a"), Models.path("b")), List.of(Models.path("b")), List.of("smallest")));
        assertThat(results).hasSize(1);
        assertThat(model.running().getValue()).isFalse();
    }

    @Test
    void retryingAsksForSkippedFilesToBeReadAgain() {
        folders.add(List.of(Models.path("a")));
        model(this::scan).retry();
        work.forEach(Runnable::run);

        assertThat(requests).extracting(ScanRequest::retry).containsExactly(true);
    }

    @Test
    void aScanThatFailsIsReportedAndEnds() {
        ScanModel model = model((request, progress) -> {
            throw new IllegalStateException("busy");
        });
        folders.add(List.of(Models.path("a")));
        work.forEach(Runnable::run);

        assertThat(failures).extracting(Throwable::getMessage).containsExactly("busy");
        assertThat(model.running().getValue()).isFalse();
    }

    private ScanResult scan(ScanRequest request, ScanListener listener) {
        requests.add(request);
        return Models.result();
    }

    private ScanModel model(ScanModel.Scanner scanner) {
        return new ScanModel(
                scanner, folders, preferences, new Background(work::add, Runnable::run, failures::add), results::add);
    }
}
