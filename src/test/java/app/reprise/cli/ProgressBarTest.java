package app.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.support.Progress;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void progressShowsFilesRateAndTimeLeft() {
        assertThat(ProgressBar.describe(new Progress(Progress.Phase.READING, 1000, 4000, Duration.ofSeconds(50))))
                .isEqualTo("Reading [#####---------------] 1,000/4,000 files  20.0/s  2:30 left");
    }
}
