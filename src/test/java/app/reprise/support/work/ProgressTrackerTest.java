package app.reprise.support.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTrackerTest {

    private final AtomicLong seconds = new AtomicLong();
    private final List<Progress> reports = new ArrayList<>();
    private final ProgressTracker tracker =
            new ProgressTracker(reports::add, () -> TimeUnit.SECONDS.toNanos(seconds.get()));

    @Test
    void theTimeLeftCoversLaterPhasesAndTheBarNeverFalls() {
        tracker.expect(100);
        tracker.begin(Progress.Phase.PROBING, 11);
        for (int file = 0; file < 11; file++) {
            seconds.incrementAndGet();
            tracker.advance(1, 1);
        }
        assertThat(reports.get(1).remaining()).isEmpty();
        assertThat(last().remaining()).contains(Duration.ofSeconds(89));

        tracker.expect(200);
        tracker.begin(Progress.Phase.READING, 1);
        assertThat(last().remaining()).contains(Duration.ofSeconds(200));
        tracker.advance(1, 200);

        assertThat(reports).map(Progress::fraction).isSorted().endsWith(1.0);
    }

    private Progress last() {
        return reports.get(reports.size() - 1);
    }
}
