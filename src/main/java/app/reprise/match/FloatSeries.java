package app.reprise.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A growing list of floats. */
public final class FloatSeries {
    private float[] values = new float[256];
    private int size;

    public static <T> FloatSeries of(List<T> sources, ToDoubleFunction<T> value) {
        FloatSeries series = new FloatSeries();
        sources.forEach(source -> series.add(value.applyAsDouble(source)));
        return series;
    }

    public static FloatSeries of(IntStream indices, IntToDoubleFunction value) {
        FloatSeries series = new FloatSeries();
        indices.mapToDouble(value).forEach(series::add);
        return series;
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = (float) value;
    }

    public float get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    /** The value that this share of the values lie below, or 0 if there are none. */
    public double quantile(double share) {
        float[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        return size == 0 ? 0 : sorted[(int) (share * (size - 1))];
    }

    public double median() {
        return quantile(0.5);
    }
}
