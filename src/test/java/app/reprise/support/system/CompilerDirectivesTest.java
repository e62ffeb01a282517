package app.reprise.support.system;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.testing.ChildJvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerDirectivesTest {
    public static void main(String[] args) {
        System.out.print(CompilerDirectives.add());
    }

    @Test
    void theJvmTakesThemFromATemporaryFolderWithASpace(@TempDir Path folder) throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("a b"));
        Process jvm = ChildJvm.of(CompilerDirectivesTest.class, List.of("-Djava.io.tmpdir=" + temporary))
                .start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("2 compiler directives added");
        assertThat(temporary).isEmptyDirectory();
    }
}
