package app.reprise.fingerprint;

import app.reprise.fingerprint.ChromaImage.Area;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives two bits for where ln((1 + part) / (1 + rest)) of a rectangle falls among three thresholds. */
final class Classifier {
    private final Area whole;
    private final Area part;
    private final @Nullable Area secondPart;
    // The thresholds as ratios, which saves the logarithm.
    private final double low;
    private final double middle;
    private final double high;

    Classifier(ClassifierFilter shape, int firstBand, int bands, int frames, double low, double middle, double high) {
        List<Area> parts = shape.part(firstBand, bands, frames);
        this.whole = new Area(0, frames, firstBand, firstBand + bands);
        this.part = parts.get(0);
        this.secondPart = parts.size() > 1 ? parts.get(1) : null;
        this.low = StrictMath.exp(low);
        this.middle = StrictMath.exp(middle);
        this.high = StrictMath.exp(high);
    }

    /** A Gray code: 00, 01, 11, 10 from the lowest range to the highest. */
    int classify(ChromaImage image) {
        double inside = image.sum(part) + (secondPart == null ? 0 : image.sum(secondPart));
        double ratio = (1 + inside) / (1 + image.sum(whole) - inside);
        int range = 3 - isNegative(ratio - low) - isNegative(ratio - middle) - isNegative(ratio - high);
        return range ^ (range >> 1);
    }

    /** 1 or 0 without a branch: the thresholds are quartiles, so a branch would often be mispredicted. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
