package app.reprise.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.support.work.Progress;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void theBarAndTheTimeAreOfTheWholeScan() {
        assertThat(ProgressBar.describe(
                        new Progress(Progress.Phase.READING, 1000, 4000, 0.5, Optional.of(Duration.ofSeconds(150)))))
                .isEqualTo("[##########----------] Deep pass 1,000/4,000  2:30 left");
    }
}
