package app.reprise.scan.read;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.SkippedFile;
import app.reprise.scan.EngineFixture;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.InFlightStore;
import app.reprise.testing.Music;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CrashGuardTest extends EngineFixture {
    private Path died(String name, String thread, int attempts) throws IOException {
        Path file = write(name, Music.song(name.hashCode(), 4));
        new InFlightStore(database)
                .put(new InFlightStore.Entry(
                        file, FileStampReader.of(file), thread, folder.resolve("hs_err_pid1.log"), attempts));
        return file;
    }

    @Test
    void theFileThatTheCrashLogBlamesIsSkippedAndItsNeighbourIsNot() throws IOException {
        Path culprit = died("culprit.wav", "reprise-worker-1", 1);
        died("bystander.wav", "reprise-worker-12", 1);
        Files.writeString(
                folder.resolve("hs_err_pid1.log"),
                "# SIGSEGV\nCurrent thread (0x00007f):  JavaThread \"reprise-worker-1\" daemon [_thread_in_native]\n  JavaThread \"reprise-worker-12\"\n");

        assertThat(scan().skipped()).containsExactly(new SkippedFile(culprit, CrashGuard.CRASHED));
        assertThat(scan().skipped()).hasSize(1);
        assertThat(new InFlightStore(database).all()).isEmpty();
    }

    @Test
    void aKilledScanBlamesAFileOnlyTheThirdTime() throws IOException {
        died("twice.wav", "reprise-worker-1", 2);
        Path thrice = died("thrice.wav", "reprise-worker-2", 3);
        assertThat(scan().skipped()).extracting(SkippedFile::path).containsExactly(thrice);
    }
}
