package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UninterruptibleTaskTest {
    @Test
    void theWorkNeverLosesSightOfAnInterruptAndTheCallerKeepsIt() {
        Thread caller = Thread.currentThread();
        for (int round = 0; round < 200; round++) {
            boolean alwaysSeen = UninterruptibleTask.call(stop -> {
                caller.interrupt();
                return IntStream.range(0, 100_000).allMatch(look -> stop.getAsBoolean());
            });

            assertThat(Thread.interrupted()).isTrue();
            assertThat(alwaysSeen).isTrue();
        }
    }
}
