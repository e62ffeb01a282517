package app.reprise.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CommandTest {
    @Test
    void noTwoCommandsShareAKey() {
        assertThat(Arrays.stream(Command.values()).flatMap(command -> command.key().stream()))
                .doesNotHaveDuplicates();
    }
}
