package app.reprise.ui.compare;

import app.reprise.ui.common.Background;
import app.reprise.ui.common.Notices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the overviews of the compared files, as long as they are on screen. */
final class OverviewLoader {
    private final OverviewCache overviews;
    private final ComparedFiles compared;
    private final Runnable onArrival;
    private final Map<Integer, Background.Job> jobs = new HashMap<>();
    private final Map<Integer, String> unreadable = new HashMap<>();

    OverviewLoader(OverviewCache overviews, ComparedFiles compared, Runnable onArrival) {
        this.overviews = overviews;
        this.compared = compared;
        this.onArrival = onArrival;
    }

    /** Reads these copies, and gives up on all others. */
    void want(List<Integer> copies) {
        for (int copy : List.copyOf(jobs.keySet())) {
            if (!copies.contains(copy)) {
                Objects.requireNonNull(jobs.remove(copy)).cancel();
            }
        }
        copies.stream().filter(copy -> !jobs.containsKey(copy)).forEach(copy -> jobs.put(copy, load(copy)));
    }

    Optional<String> problem(int copy) {
        return Optional.ofNullable(unreadable.get(copy));
    }

    private Background.Job load(int copy) {
        return overviews.load(
                compared.files().get(copy).track(),
                overview -> {
                    compared.setOverview(copy, overview);
                    onArrival.run();
                },
                failure -> {
                    unreadable.put(copy, Notices.explain(failure));
                    onArrival.run();
                });
    }
}
