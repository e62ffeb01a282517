package app.reprise.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleInstanceTest {
    @TempDir
    Path folder;

    @Test
    void aSecondLaunchHandsItsFoldersToTheFirst() throws Exception {
        Path database = folder.resolve("new/library.db");
        List<Path> folders = List.of(folder.resolve("Rock & Roll"), folder.resolve("100% live"));
        BlockingQueue<List<Path>> received = new LinkedBlockingQueue<>();
        try (SingleInstance first =
                SingleInstance.claimOrSend(database, List.of()).orElseThrow()) {
            assertThat(SingleInstance.claimOrSend(database, folders)).isEmpty();
            first.listen(received::add);

            assertThat(received.poll(30, TimeUnit.SECONDS)).isEqualTo(folders);
        }
    }

    @Test
    void aClosedWindowAndAnotherDatabaseAreNoObstacle() throws IOException {
        SingleInstance.claimOrSend(folder.resolve("a.db"), List.of())
                .orElseThrow()
                .close();
        Optional<SingleInstance> again = SingleInstance.claimOrSend(folder.resolve("a.db"), List.of());
        Optional<SingleInstance> other = SingleInstance.claimOrSend(folder.resolve("b.db"), List.of());
        assertThat(again).isPresent();
        assertThat(other).isPresent();
        again.get().close();
        other.get().close();
    }
}
