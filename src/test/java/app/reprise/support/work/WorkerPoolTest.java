package app.reprise.support.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkerPoolTest {
    /** Like a read from a dead share, waiting on it ignores interrupts. */
    private final Semaphore deadShare = new Semaphore(0);

    @AfterEach
    void reviveShare() {
        deadShare.release(10);
    }

    @Test
    void aJobThatHangsIsGivenUpAndTheRestGoOn() {
        Queue<String> done = new ConcurrentLinkedQueue<>();
        List<String> hung = new ArrayList<>();
        new WorkerPool(1, Duration.ofMillis(400))
                .each(
                        List.of("first", "dead", "last"),
                        name -> {
                            if (name.equals("dead")) {
                                deadShare.acquireUninterruptibly();
                            }
                            done.add(name);
                        },
                        hung::add);
        assertThat(hung).containsExactly("dead");
        assertThat(done).containsExactly("first", "last");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cancellingDoesNotWaitForAJobThatHangs() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> new WorkerPool(1, WorkerPool.PATIENCE).forEach(1, job -> {
                    caller.interrupt();
                    deadShare.acquireUninterruptibly();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> new WorkerPool(2, WorkerPool.PATIENCE).forEach(100, job -> {
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
    }

    @Test
    void aPartThatHangsIsGivenUpAloneAndItsJobRunsOnce() {
        Queue<String> started = new ConcurrentLinkedQueue<>();

        List<List<String>> results = new WorkerPool(1, Duration.ofMillis(400))
                .mapWithParts(
                        List.of(List.of("first", "dead", "last")),
                        parts -> true,
                        (parts, pool) -> pool.map(
                                parts,
                                part -> {
                                    started.add(part);
                                    if (part.equals("dead")) {
                                        deadShare.acquireUninterruptibly();
                                    }
                                    return "read";
                                },
                                part -> "hung"));

        assertThat(results).containsExactly(List.of("read", "hung", "read"));
        assertThat(started).containsExactly("first", "dead", "last");
    }

    @Test
    void theResultOfAJobThatWasGivenUpIsDropped() {
        Semaphore woke = new Semaphore(0);

        List<String> results = new WorkerPool(1, Duration.ofMillis(400))
                .map(
                        List.of("dead", "last"),
                        name -> {
                            if (name.equals("dead")) {
                                deadShare.acquireUninterruptibly();
                                woke.release();
                            } else {
                                deadShare.release();
                                woke.acquireUninterruptibly();
                            }
                            return name;
                        },
                        name -> "hung");

        assertThat(results).containsExactly("hung", "last");
    }
}
