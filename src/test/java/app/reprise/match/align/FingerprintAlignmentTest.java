package app.reprise.match.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FingerprintAlignmentTest {

    @Test
    void hoursOfALoopLineUpFromTheirStarts() {
        int[] loop = new Random(1).ints(800).toArray();
        int[] hours =
                IntStream.range(0, 100_000).map(i -> loop[i % loop.length]).toArray();

        FingerprintAlignment alignment = FingerprintAlignment.of(hours, Arrays.copyOfRange(hours, 3, hours.length))
                .orElseThrow();

        assertThat(alignment.offset()).isEqualTo(-3);
        assertThat(alignment.span().length()).isEqualTo(hours.length - 3);
    }
}
