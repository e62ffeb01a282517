package app.reprise.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsConsoleTest {
    @Test
    void lettersThatTheLauncherLostComeBack() {
        assertThat(WindowsConsole.restored(
                        new String[] {"scan", "D:\\??\\Lodz"},
                        new String[] {"java", "-jar", "r.jar", "scan", "D:\\音楽\\Łódź"}))
                .containsExactly("scan", "D:\\音楽\\Łódź");
    }

    @Test
    void expandedWildcardsStay() {
        String[] expanded = {"hash", "a.mp3", "b.mp3"};

        assertThat(WindowsConsole.restored(expanded, new String[] {"java", "-jar", "r.jar", "hash", "*.mp3"}))
                .isEqualTo(expanded);
        assertThat(WindowsConsole.restored(expanded, new String[] {"reprise-cli", "hash", "*.mp3"}))
                .isEqualTo(expanded);
    }
}
