package app.reprise.model.result;

import app.reprise.model.need.SpareCause;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user said about removing one copy.
 *
 * @param overruled the causes in spite of which it is to go; one that turns up later spares it again
 */
public record Mark(boolean unmarked, Set<SpareCause> overruled) {
    /** Reprise's suggestion holds. */
    public static final Mark DEFAULT = new Mark(false, Set.of());

    public static final Mark UNMARKED = new Mark(true, Set.of());

    /** The user's wish to keep a copy stands. */
    public Mark overruling(Collection<SpareCause> causes) {
        return unmarked
                ? this
                : new Mark(
                        false,
                        Stream.concat(overruled.stream(), causes.stream())
                                .filter(SpareCause::canBeOverruled)
                                .collect(Collectors.toUnmodifiableSet()));
    }
}
