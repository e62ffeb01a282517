package app.reprise.match.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A growing list of floats. */
final class FloatSeries {
    private float[] values = new float[256];
    private int size;

    static <T> FloatSeries of(List<T> sources, ToDoubleFunction<T> value) {
        FloatSeries series = new FloatSeries();
        sources.forEach(source -> series.add(value.applyAsDouble(source)));
        return series;
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = (float) value;
    }

    float get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    /** The value that this share of the values lie below, or 0 if there are none. */
    double quantile(double share) {
        float[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        return size == 0 ? 0 : sorted[(int) (share * (size - 1))];
    }

    double median() {
        return quantile(0.5);
    }
}
