package app.reprise.ui.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** Colours an overview's spectrum, in a scale that grows steadily lighter with the level. */
final class Spectrogram {
    private static final List<Color> STOPS = Stream.of("#000000", "#2a1263", "#7a2a94", "#d9466b", "#fb9a3c", "#fdf6bd")
            .map(Color::web)
            .toList();
    private static final int[] PALETTE =
            IntStream.range(0, 256).map(Spectrogram::colourOf).toArray();

    private Spectrogram() {}

    static Image of(WaveformOverview overview) {
        int width = overview.columns();
        int[] pixels = new int[width * WaveformOverview.BANDS];
        for (int column = 0; column < width; column++) {
            for (int band = 0; band < WaveformOverview.BANDS; band++) {
                int level = Byte.toUnsignedInt(overview.spectrum()[column * WaveformOverview.BANDS + band]);
                pixels[(WaveformOverview.BANDS - 1 - band) * width + column] = PALETTE[level];
            }
        }
        WritableImage image = new WritableImage(width, WaveformOverview.BANDS);
        image.getPixelWriter()
                .setPixels(0, 0, width, WaveformOverview.BANDS, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return image;
    }

    private static int colourOf(int level) {
        double place = level / 256.0 * (STOPS.size() - 1);
        Color colour = STOPS.get((int) place).interpolate(STOPS.get((int) place + 1), place % 1);
        return 0xff000000
                | (int) (colour.getRed() * 255) << 16
                | (int) (colour.getGreen() * 255) << 8
                | (int) (colour.getBlue() * 255);
    }
}
