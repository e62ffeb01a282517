package app.reprise.ui.common;

import app.reprise.model.health.Problem;
import app.reprise.model.need.Spared;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.support.Cause;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the engine says, in the user's language. */
public final class EngineText {
    private EngineText() {}

    /** What the operating system worded stays as it is. */
    public static String of(Cause cause) {
        Object[] values = worded(cause.values());
        String key = cause.failure().key();
        if (Text.language() == Language.ENGLISH) {
            return cause.failure().with(values).words();
        }
        return key.isEmpty()
                ? Stream.of(values).map(Object::toString).collect(Collectors.joining(": "))
                : Text.get("cause." + key, values);
    }

    public static String of(Spared spared) {
        // Its argument is English; the copy's own shortcomings say more.
        return spared.reason() == Spared.Reason.SOUND
                ? Text.get("copy.ownSound")
                : Text.of(spared.reason(), worded(spared.values()));
    }

    /** A tag that has no text of its own goes by its name. */
    public static String ofTags(List<String> names) {
        return names.stream()
                .map(name -> Text.has("tag." + name) ? Text.get("tag." + name) : name)
                .collect(Collectors.joining(", "));
    }

    private static Object[] worded(List<Object> values) {
        return values.stream()
                .map(value ->
                        value instanceof Cause cause ? of(cause) : value instanceof Spared spared ? of(spared) : value)
                .toArray();
    }

    public static String of(Problem problem) {
        LossyCodec codec = problem.codec();
        return Text.of(
                problem.reason(),
                codec != null ? new Object[] {codec.label()} : problem.figures().toArray());
    }

    /** With the files called by these names. */
    public static String of(List<SoundDifference> differences, String a, String b) {
        return differences.stream()
                .map(found -> Text.of(
                        found.aspect(),
                        found.side().of(a, b),
                        found.side().of(b, a),
                        found.value(),
                        found.otherValue()))
                .collect(Collectors.joining("; "));
    }
}
