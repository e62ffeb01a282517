package app.reprise.support.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsFilesTest {
    @ParameterizedTest
    @CsvSource({"C:\\Music\\a.mp3, \\\\?\\C:\\Music\\a.mp3", "\\\\nas\\music\\, \\\\?\\UNC\\nas\\music\\"})
    void drivesAndSharesHaveALongForm(String usual, String spelledLong) {
        assertThat(WindowsFiles.longForm(usual)).isEqualTo(spelledLong);
        assertThat(WindowsFiles.usualForm(spelledLong)).isEqualTo(usual);
        assertThat(WindowsFiles.usualForm(usual)).isEqualTo(usual);
    }

    @Test
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "it calls into Windows")
    void aFileWithALongPathTellsItsNamesAndWhetherItIsOpen(@TempDir Path folder) throws IOException {
        Path deep = Files.createDirectories(folder.resolve("音楽".repeat(20)).resolve("d".repeat(240)));
        Path file = Files.createFile(deep.resolve("a.mp3"));
        assertThat(WindowsFiles.nameCount(file)).isOne();
        assertThat(WindowsFiles.isHeldOpen(file)).isFalse();

        Files.createLink(folder.resolve("b.mp3"), file);

        assertThat(WindowsFiles.nameCount(file)).isEqualTo(2);
        try (RandomAccessFile player = new RandomAccessFile(file.toFile(), "r")) {
            assertThat(WindowsFiles.isHeldOpen(file)).isTrue();
        }
    }
}
