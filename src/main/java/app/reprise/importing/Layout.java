package app.reprise.importing;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.util.Optional;

/**
 * How a library is filed, as patterns of paths without their extensions.
 *
 * @param ofDiscs for an album of several discs
 * @param ofVarious for a compilation
 */
public record Layout(String pattern, String ofDiscs, String ofVarious) {
    /** The word for the layout that the library shows. */
    public static final String AUTO = "auto";

    /** Keeps the source's folders and names. */
    public static final Layout SOURCE = new Layout("source", "", "");

    static final Layout USUAL = of("{albumartist}/{album}/{name}");

    static Layout of(String pattern) {
        return new Layout(pattern, PathPattern.withDiscs(pattern), pattern);
    }

    /** Empty for {@link #AUTO}. */
    public static Optional<Layout> parse(String text) throws RefusedException {
        if (text.equals(AUTO) || text.equals(SOURCE.pattern)) {
            return Optional.of(SOURCE).filter(any -> !text.equals(AUTO));
        } else if (!PathPattern.isValid(text)) {
            throw new RefusedException(Failure.BAD_LAYOUT.with(text, PathPattern.fieldNames()));
        }
        return Optional.of(of(text));
    }

    public static String fieldNames() {
        return PathPattern.fieldNames();
    }
}
