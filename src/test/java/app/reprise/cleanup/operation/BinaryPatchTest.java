package app.reprise.cleanup.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryPatchTest {
    @TempDir
    Path folder;

    @Test
    void holdsOnlyWhatDiffers() throws IOException {
        byte[] original = new byte[1_000_000];
        new Random(1).nextBytes(original);
        Arrays.fill(original, 500_000, 600_000, (byte) 0);
        byte[] retagged = ByteBuffer.allocate(1_070_000)
                .position(70_001)
                .put(original, 300, 999_000)
                .array();

        assertThat(roundTrip(original, retagged)).isLessThan(10_000);
    }

    @ParameterizedTest
    @CsvSource({"'', new", "old, ''", "same, same"})
    void shortFiles(String original, String rewritten) throws IOException {
        assertThat(roundTrip(original.getBytes(StandardCharsets.UTF_8), rewritten.getBytes(StandardCharsets.UTF_8)))
                .isLessThan(20);
    }

    private int roundTrip(byte[] original, byte[] rewritten) throws IOException {
        byte[] patch = BinaryPatch.between(
                () -> new ByteArrayInputStream(rewritten), () -> new ByteArrayInputStream(original));
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        BinaryPatch.apply(patch, Files.write(folder.resolve("new"), rewritten), restored);
        assertThat(restored.toByteArray()).isEqualTo(original);
        return patch.length;
    }
}
