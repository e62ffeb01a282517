package app.reprise.ui.common;

import java.util.List;

/** Quantities as the user's language writes them. */
public final class Figures {
    private static final List<String> UNITS =
            List.of("size.kilobytes", "size.megabytes", "size.gigabytes", "size.terabytes");

    private Figures() {}

    /** In powers of 1,000. */
    public static String size(long bytes) {
        if (bytes < 1000) {
            return Text.get("size.bytes", bytes);
        }
        double value = bytes / 1000.0;
        int unit = 0;
        for (; value >= 999.95 && unit < UNITS.size() - 1; unit++) {
            value /= 1000;
        }
        return Text.get(UNITS.get(unit), value);
    }
}
