package app.reprise.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellFilesTest {
    @TempDir
    static Path share;

    @BeforeAll
    static void write() throws IOException {
        ShellFiles.main(new String[] {share.toString()});
    }

    @Test
    void theManualHasTheCommandsWithTheirOptionsAndExitStatus() {
        assertThat(share.resolve("man/man1/reprise.1"))
                .content()
                .contains(".B reprise scan\n[\\fIOPTION\\fR]... \\fIPATH\\fR...\n")
                .containsSubsequence(".SH EXIT STATUS", ".SS reprise clean", "\\fB\\-\\-to\\fR \\fIDIR\\fR\n");
    }

    @Test
    void zshOffersChoicesAndFoldersWithQuotedHelp() {
        assertThat(share.resolve("zsh/vendor-completions/_reprise"))
                .content()
                .contains(":FORMAT:(text json jsonl csv html)'", "'*--protect=[", ":DIR:_files -/'", "fpcalc'\\''s");
    }

    @Test
    void bashOffersChoicesAsTheHelpSpellsThem() {
        assertThat(share.resolve("bash-completion/completions/reprise"))
                .content()
                .contains("\"trash\" \"move\" \"hardlink\"");
    }
}
