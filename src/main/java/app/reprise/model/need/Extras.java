package app.reprise.model.need;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a file holds besides its sound and its ordinary tags, and that nobody can look up again.
 *
 * @param values for each kind that it has, texts that are equal where two files hold the same
 */
public record Extras(Map<Kind, Set<String>> values, int playCount) {
    public static final Extras NONE = new Extras(Map.of(), 0);

    public enum Kind {
        RATING(Spared.Reason.RATING),
        DJ_CUES(Spared.Reason.DJ_CUES),
        CHAPTERS(Spared.Reason.CHAPTERS),
        LOOP_POINTS(Spared.Reason.LOOP_POINTS),
        MARKERS(Spared.Reason.MARKERS),
        LYRICS(Spared.Reason.LYRICS),
        /** Each value begins with the name of a chunk, frame or field, and a colon. */
        UNKNOWN_DATA(Spared.Reason.UNKNOWN_DATA);

        private final Spared.Reason reason;

        Kind(Spared.Reason reason) {
            this.reason = reason;
        }
    }

    /** What would be lost if only the other stayed. */
    public List<Spared> lackingIn(Extras other) {
        return values.keySet().stream()
                .filter(kind -> !other.of(kind).containsAll(of(kind)))
                .sorted()
                .map(kind -> kind == Kind.UNKNOWN_DATA ? kind.reason.with(unknownNames(other)) : kind.reason.with())
                .toList();
    }

    private String unknownNames(Extras other) {
        return of(Kind.UNKNOWN_DATA).stream()
                .filter(value -> !other.of(Kind.UNKNOWN_DATA).contains(value))
                .map(value -> value.substring(0, value.lastIndexOf(':')))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private Set<String> of(Kind kind) {
        return values.getOrDefault(kind, Set.of());
    }
}
