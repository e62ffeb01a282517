package app.reprise.ui.compare;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/** Draws one file on the common axis. The colours stand out on the light and the dark theme alike. */
record LanePainter(GraphicsContext canvas, double width, double height, Span axis, AlignedTrack file) {
    private static final Color SHARED = Color.web("#7c6cf0");
    private static final Color OWN = Color.web("#8b949e");
    private static final Color SHARED_PEAK = SHARED.deriveColor(0, 1, 1, 0.5);
    private static final Color OWN_PEAK = OWN.deriveColor(0, 1, 1, 0.5);
    private static final Color DIFFERENT = Color.web("#e8930c");
    private static final int BAR_STEP = 3;
    private static final int MARGIN = 5;

    /** @param scale what a sample is multiplied by to fill the lane */
    void waveform(WaveformOverview overview, double scale) {
        List<Span> shared = file.shared();
        double middle = (height - MARGIN) / 2;
        for (int x = (int) Math.ceil(x(0) / BAR_STEP) * BAR_STEP; x < x(file.seconds()); x += BAR_STEP) {
            double seconds = secondsAt(x);
            double peak = 0;
            double power = 0;
            for (int i = overview.columnAt(seconds); i <= overview.columnAt(secondsAt(x + BAR_STEP)); i++) {
                peak = Math.max(peak, overview.peaks()[i]);
                power = Math.max(power, overview.power()[i]);
            }
            boolean isShared = shared.stream().anyMatch(span -> span.contains(seconds));
            bar(x, middle, peak * scale, isShared ? SHARED_PEAK : OWN_PEAK);
            bar(x, middle, Math.sqrt(power) * scale, isShared ? SHARED : OWN);
        }
    }

    /** @param topHz the frequency at the lane's upper edge */
    void spectrogram(Image image, WaveformOverview overview, int topHz) {
        double top = y(overview.topHz(), topHz);
        canvas.setFill(Color.BLACK);
        canvas.fillRect(x(0), 0, x(file.seconds()) - x(0), height - MARGIN);
        canvas.drawImage(image, x(0), top, x(file.seconds()) - x(0), height - MARGIN - top);
    }

    void cutOff(int hertz, int topHz) {
        double y = Math.max(1, Math.round(y(hertz, topHz))) + 0.5;
        canvas.setStroke(Color.WHITE);
        canvas.setLineDashes(5, 4);
        canvas.strokeLine(x(0), y, x(file.seconds()), y);
    }

    /** Shared stretches are underlined and differences carry a pointer, so that neither rests on colour. */
    void marks() {
        canvas.setFill(SHARED);
        for (Span span : file.shared()) {
            canvas.fillRect(x(span.start()), height - 3, x(span.end()) - x(span.start()), 2);
        }
        for (Span span : file.differences()) {
            double left = x(span.start());
            double length = Math.max(3, x(span.end()) - left);
            double centre = left + length / 2;
            canvas.setFill(DIFFERENT.deriveColor(0, 1, 1, 0.35));
            canvas.fillRect(left, 0, length, height);
            canvas.setFill(DIFFERENT);
            canvas.fillPolygon(new double[] {centre - 5, centre + 5, centre}, new double[] {0, 0, 8}, 3);
        }
    }

    double secondsAt(double x) {
        return file.fromAxis(axis.start() + x / width * (axis.end() - axis.start()));
    }

    double x(double seconds) {
        return (file.toAxis(seconds) - axis.start()) / (axis.end() - axis.start()) * width;
    }

    private double y(int hertz, int topHz) {
        return (height - MARGIN) * (1 - hertz / (double) topHz);
    }

    private void bar(int x, double middle, double level, Color colour) {
        double half = Math.max(0.5, Math.min(1, level) * (middle - 1));
        canvas.setFill(colour);
        canvas.fillRect(x, middle - half, BAR_STEP - 1, 2 * half);
    }
}
