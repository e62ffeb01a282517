package app.reprise.ui.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceBoostTest {
    private final DifferenceBoost boost = new DifferenceBoost();

    @ParameterizedTest
    @CsvSource({"0.3, 0.003, 30", "0.01, 0.003, 10", "0.3, 0.00001, 40", "0.3, 0.2, 0", "0, 0.003, 0"})
    void itRaisesToTheMusicsLevelOrAQuietOneAndSaysByHowMuch(float music, float difference, int decibels) {
        float[] raised = raise(music, steady(difference));

        assertThat(boost.decibels()).isEqualTo(decibels);
        assertThat(20 * Math.log10(raised[0] / difference)).isCloseTo(decibels, within(0.01));
    }

    @Test
    void aSuddenClickIsNotRaisedLikeTheFaintNoiseBeforeIt() {
        raise(0.3f, steady(0.0001f));
        float[] click = steady(0.0001f);
        click[0] = 0.1f;

        assertThat(raise(0.3f, click)[0]).isBetween(0.4f, 0.5f);
    }

    private float[] raise(float music, float[] difference) {
        boost.hearMusic(steady(music));
        boost.raise(difference);
        return difference;
    }

    private static float[] steady(float level) {
        float[] block = new float[2048];
        Arrays.fill(block, level);
        return block;
    }
}
