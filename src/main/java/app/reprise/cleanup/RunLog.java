package app.reprise.cleanup;

import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/** What one run of a plan has done so far. */
final class RunLog {
    final List<Plan.Step> done = new ArrayList<>();
    final List<RefusedRemoval> refused;
    final List<TagCarry> carried = new ArrayList<>();
    final List<Notice> failures = new ArrayList<>();
    final List<Arrivals.Replacement> upgraded = new ArrayList<>();
    final List<Addition> added = new ArrayList<>();

    private final int size;
    private final Cleaner.Listener listener;
    private final BooleanSupplier stop;
    private int tried;

    RunLog(Plan plan, Cleaner.Listener listener, BooleanSupplier stop) {
        refused = new ArrayList<>(plan.refused());
        size = plan.size();
        this.listener = listener;
        this.stop = stop;
        listener.progressed(0, size);
    }

    /** Gives the work up if the volume of one of these files stops answering. */
    static void guard(List<Path> files, JournalingExecutor.Work work) throws IOException {
        StalledVolumes.SYSTEM.guard(files, () -> {
            work.run();
            return files;
        });
    }

    /** A step has been taken or refused. */
    void advance() {
        listener.progressed(++tried, size);
    }

    boolean isStopped() {
        return stop.getAsBoolean();
    }

    Arrivals arrived() {
        return new Arrivals(List.copyOf(upgraded), List.copyOf(added));
    }

    Outcome outcome(
            OptionalLong id, List<PlaylistEdit> playlists, List<LibraryEdit> libraries, List<Path> foldersRemoved) {
        return new Outcome(
                id,
                List.copyOf(done),
                List.copyOf(refused),
                playlists,
                libraries,
                List.copyOf(carried),
                List.copyOf(failures),
                foldersRemoved,
                tried < size,
                arrived());
    }
}
