package app.reprise.support.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StalledVolumesTest {
    private static final Path SHARE = Path.of("/mnt/share").toAbsolutePath();

    private final Semaphore server = new Semaphore(0);
    private final StalledVolumes volumes =
            new StalledVolumes(Duration.ofMillis(500), folder -> folder.startsWith(SHARE) ? waitForServer() : 0);

    @AfterEach
    void bringTheServerBack() {
        server.release(100);
    }

    @Test
    void aShareIsGivenUpOnceForAllItsFiles() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        for (String name : List.of("a/1.mp3", "b/2.mp3")) {
            assertThatThrownBy(() -> volumes.guard(
                            List.of(SHARE.resolve(name)), () -> tries.incrementAndGet() + waitForServer()))
                    .hasMessage(Failure.HUNG.with().words());
        }
        assertThat(tries).hasValue(1);
        assertThat(volumes.guard(List.of(SHARE.resolveSibling("disk/3.mp3")), () -> "read"))
                .isEqualTo("read");
    }

    @Test
    void slowWorkOnAVolumeThatAnswersIsWaitedFor() throws IOException {
        StalledVolumes answering = new StalledVolumes(Duration.ofSeconds(1), folder -> {
            server.release();
            return 0;
        });
        assertThat(answering.guard(List.of(SHARE), () -> {
                    server.acquireUninterruptibly(20);
                    return "copied";
                }))
                .isEqualTo("copied");
    }

    private long waitForServer() {
        server.acquireUninterruptibly();
        return 0;
    }
}
