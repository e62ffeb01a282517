package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.action.Departure;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.FilePlacer;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Moves the files that go along with a copy. */
record CompanionMover(ActionHandler handler, JournalingExecutor executor, Disk disk) {
    /** Beside the file that now stands for the copy. */
    void moveLyrics(Plan.Step step, Path heir) throws IOException {
        for (Plan.Companion lyrics : step.companions()) {
            Path file = lyrics.file();
            Path target = lyrics.target();
            if (lyrics.named().isEmpty() && target != null) {
                RunLog.guard(
                        List.of(file, heir),
                        () -> new FilePlacer(executor, disk)
                                .move(new Change.Moved(
                                        file,
                                        FileFacts.original(file, disk.hash(file)),
                                        heir,
                                        target,
                                        null,
                                        Change.Moved.Role.ALONG)));
            }
        }
    }

    /** The CUE sheets and playlists of which all files have gone. */
    void takeLists(Plan.Step step, Consumer<Notice> failures) {
        Path keep = step.removal().keep().path();
        for (Plan.Companion list : step.companions()) {
            try {
                RunLog.guard(List.of(list.file(), keep), () -> {
                    if (!list.named().isEmpty() && list.named().stream().allMatch(Files::notExists)) {
                        take(list.file(), keep, list.target());
                    }
                });
            } catch (IOException | DatabaseException e) {
                failures.accept(Notice.of(list.file(), Failure.FILE_STAYS, e));
            }
        }
    }

    /** The way that the copies go. */
    void take(Path file, Path keep, @Nullable Path target) throws IOException {
        handler.take(
                new Departure(
                        file, FileFacts.original(file, disk.hash(file)), keep, keep, target, Change.Moved.Role.ALONG),
                executor);
    }
}
