package app.reprise.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.fingerprint.ChromaImage.Area;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagesTest {
    @Test
    void leadingSilenceEndsWhereTheMeanOf55SamplesExceedsTheThreshold() {
        short[] samples = new short[200];
        Arrays.fill(samples, 100, 150, (short) -1000);
        List<Integer> passed = new ArrayList<>();
        LeadingSilence silence = new LeadingSilence(50, (all, from, to) -> passed.addAll(List.of(from, to)));
        silence.accept(samples, 0, 101);
        silence.accept(samples, 101, 160);
        silence.accept(samples, 160, 200);
        assertThat(passed).containsExactly(102, 160, 160, 200);
    }

    @Test
    void leadingSilenceAveragesFewerSamplesAtTheStart() {
        List<Integer> starts = new ArrayList<>();
        new LeadingSilence(50, (all, from, to) -> starts.add(from)).accept(new short[] {50, 51, 52, 0}, 0, 4);
        assertThat(starts).containsExactly(2);
    }

    @Test
    void onlyWholeFramesAreCut() {
        List<List<Integer>> frames = new ArrayList<>();
        Framer framer = new Framer(
                3,
                2,
                frame -> frames.add(IntStream.range(0, 3)
                        .mapToObj(i -> Math.round(frame[i] * 32767))
                        .toList()));
        framer.accept(new short[] {9, 1, 2}, 1, 3);
        framer.accept(new short[] {3, 4, 5, 6}, 0, 4);
        assertThat(frames).containsExactly(List.of(1, 2, 3), List.of(3, 4, 5));
    }

    @ParameterizedTest
    @CsvSource({"9, -1", "10, 11", "11, 1", "163, 11", "164, 0", "173, 0", "174, 1", "1307, 11", "1308, -1"})
    void aBinGoesToItsSemitone(int bin, int band) {
        float[] power = new float[2049];
        power[bin] = 3;
        double[] expected = new double[12];
        if (band >= 0) {
            expected[band] = 3;
        }
        List<double[]> rows = new ArrayList<>();
        new ChromaExtractor(4096, rows::add).accept(power);
        assertThat(rows).containsExactly(expected);
    }

    @Test
    void fiveFramesBlendIntoOneRowOfUnitLength() {
        List<double[]> rows = new ArrayList<>();
        ChromaSmoother smoother = new ChromaSmoother(row -> rows.add(row.clone()));
        for (int frame = 0; frame < 5; frame++) {
            smoother.accept(only(frame, 7));
        }
        assertThat(rows).hasSize(1);
        assertThat(Arrays.copyOf(rows.get(0), 6))
                .containsExactly(new double[] {1 / 6., 3 / 6., 4 / 6., 3 / 6., 1 / 6., 0}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"0.0033, 0", "0.0034, 1"})
    void aNearlySilentRowBecomesZeros(double energy, double expected) {
        List<Double> firstBands = new ArrayList<>();
        ChromaSmoother smoother = new ChromaSmoother(row -> firstBands.add(row[0]));
        for (int frame = 0; frame < 5; frame++) {
            smoother.accept(only(0, energy));
        }
        assertThat(firstBands.get(0)).isCloseTo(expected, within(1e-15));
    }

    @Test
    void theImageSumsRectanglesOfItsLast16Rows() {
        ChromaImage image = new ChromaImage();
        for (int row = 0; row < 300; row++) {
            image.add(only(3, row));
            assertThat(image.isFull()).isEqualTo(row >= 15);
            if (image.isFull()) {
                assertThat(image.sum(new Area(0, 2, 3, 4))).isEqualTo((row - 15) + (row - 14));
                assertThat(image.sum(new Area(15, 16, 0, 12))).isEqualTo(row);
                assertThat(image.sum(new Area(0, 16, 4, 12))).isZero();
            }
        }
    }

    /** One band holds 1 in every frame, so that part and rest are counts of cells. */
    @ParameterizedTest
    @CsvSource({
        "WHOLE, 2, 7, 0",
        "UPPER_BANDS, 3, 0, 7",
        "UPPER_BANDS, 4, 7, 0",
        "LATER_FRAMES, 2, 4, 3",
        "CHECKER, 2, 4, 3",
        "CHECKER, 6, 3, 4",
        "MIDDLE_BANDS, 3, 7, 0",
        "MIDDLE_BANDS, 4, 0, 7",
        "MIDDLE_FRAMES, 2, 2, 5"
    })
    void aClassifierGrayCodesTheRatioOfItsPartToTheRest(ClassifierFilter shape, int band, double part, double rest) {
        ChromaImage image = new ChromaImage();
        for (int row = 0; row < 16; row++) {
            image.add(only(band, 1));
        }
        double value = Math.log((1 + part) / (1 + rest));
        IntStream codes = DoubleStream.of(0.01, -0.01, -0.03, -0.05)
                .map(shift -> value + shift)
                .mapToInt(low -> new Classifier(shape, 2, 5, 7, low, low + 0.02, low + 0.04).classify(image));
        assertThat(codes).containsExactly(0b00, 0b01, 0b11, 0b10);
    }

    @Test
    void theFirstItemComesWithTheTwentiethFrame() {
        ItemStream stream = new ItemStream(Algorithm.TEST2);
        for (int frame = 0; frame < 19 + 3000; frame++) {
            stream.accept(new double[12]);
        }
        assertThat(stream.items()).hasSize(3000).containsOnly(627964279);
    }

    private static double[] only(int band, double energy) {
        double[] chroma = new double[12];
        chroma[band] = energy;
        return chroma;
    }
}
