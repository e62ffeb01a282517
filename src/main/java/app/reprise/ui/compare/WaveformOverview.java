package app.reprise.ui.compare;

import java.util.stream.IntStream;

/**
 * A file's sound, reduced to columns of equal length for drawing.
 *
 * @param peaks the largest sample of each column
 * @param power the mean square of each column
 * @param spectrum {@link #BANDS} levels for each column, from 0 (silent) to 255, the lowest band first
 * @param topHz the frequency at which the highest band ends
 */
record WaveformOverview(double seconds, float[] peaks, float[] power, byte[] spectrum, int topHz) {
    static final int BANDS = 128;

    int columns() {
        return peaks.length;
    }

    double peak() {
        return IntStream.range(0, columns()).mapToDouble(i -> peaks[i]).max().orElse(0);
    }

    int columnAt(double time) {
        return Math.max(0, Math.min(columns() - 1, (int) (time / seconds * columns())));
    }

    /** The root mean square of a stretch. */
    double loudness(Span span) {
        return Math.sqrt(IntStream.rangeClosed(columnAt(span.start()), columnAt(span.end()))
                .mapToDouble(column -> power[column])
                .average()
                .orElse(0));
    }
}
