package app.reprise.cleanup.trash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecycleBinTest {
    @Test
    void theRecycleBinsRecordHoldsSizeTimeAndPath(@TempDir Path top) throws IOException {
        Path file = Files.writeString(top.resolve("a 100%.mp3"), "song");
        Trash.Slot slot = new RecycleBin(any -> top).slotFor(file);
        ByteBuffer index = ByteBuffer.wrap(slot.receipt().content()).order(ByteOrder.LITTLE_ENDIAN);

        assertThat(slot.file().getFileName().toString())
                .matches("\\$R[0-9A-Z]{6}\\.mp3")
                .isEqualTo(slot.receipt().path().getFileName().toString().replace("$I", "$R"));
        assertThat(List.of(index.getLong(), index.getLong())).containsExactly(2L, 4L);
        assertThat(Instant.parse("1601-01-01T00:00:00Z").plusMillis(index.getLong() / 10_000))
                .isBetween(Instant.now().minusSeconds(600), Instant.now());
        assertThat(index.getInt()).isEqualTo(file.toString().length() + 1);
        assertThat(index.asCharBuffer().toString()).isEqualTo(file + "\0");
    }
}
