package app.reprise.ui.settings;

import java.util.stream.Stream;

/** The colours of the window. */
public enum Appearance {
    SYSTEM("system"),
    LIGHT("false"),
    DARK("true");

    private final String stored;

    Appearance(String stored) {
        this.stored = stored;
    }

    static Appearance ofStored(String text) {
        return Stream.of(values())
                .filter(one -> one.stored.equals(text))
                .findFirst()
                .orElse(SYSTEM);
    }

    /** As the answer to "dark?". */
    String stored() {
        return stored;
    }
}
