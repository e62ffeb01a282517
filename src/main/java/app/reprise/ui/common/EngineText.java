package app.reprise.ui.common;

import app.reprise.model.health.Problem;
import app.reprise.model.need.Spared;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.verdict.SoundDifference;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the engine says, in the user's language. Its findings come as values. Its causes of failures are stored and reported
 * in English, so they are recognised by the patterns in {@code causes.properties}.
 */
public final class EngineText {
    /** One with a letter after its number is itself a cause. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(c?)}");

    /** Each has one argument that is a cause. */
    private static final Map<Spared.Reason, Integer> NESTED =
            Map.of(Spared.Reason.PLAYLIST, 1, Spared.Reason.CUE_SHEET, 0);

    /** @param placeholders in the order of the pattern's groups */
    private record Known(String key, Pattern pattern, List<MatchResult> placeholders, int words) {
        static Known of(String key, String english) {
            List<String> literals = List.of(PLACEHOLDER.split(english, -1));
            return new Known(
                    key,
                    Pattern.compile(
                            literals.stream().map(Pattern::quote).collect(Collectors.joining("(.+)")), Pattern.DOTALL),
                    PLACEHOLDER.matcher(english).results().toList(),
                    String.join("", literals).length());
        }
    }

    /** Apart, so that English never loads it. Those with the most words of their own come first. */
    private static final class Catalogue {
        static final List<Known> ALL = Stream.concat(
                        Translation.read("/app/reprise/ui/causes").entrySet().stream()
                                .flatMap(cause -> Stream.of(cause.getValue().split(" *\\| *", -1))
                                        .map(english -> Known.of(cause.getKey(), english))),
                        Stream.of(Spared.Reason.values())
                                .filter(reason -> reason != Spared.Reason.SOUND && reason != Spared.Reason.CUE_SHEET)
                                .map(reason -> Known.of(
                                        "Reason." + reason,
                                        reason.with("{0}", NESTED.containsKey(reason) ? "{1c}" : "{1}")
                                                .detail())))
                .sorted(Comparator.comparingInt((Known known) -> -known.words).thenComparing(Known::key))
                .toList();
    }

    private EngineText() {}

    /** One that is not known, such as the system's own, stays as it is, even if it begins with "it". */
    public static String cause(String english) {
        for (Known known : Text.language() == Language.ENGLISH ? List.<Known>of() : Catalogue.ALL) {
            Matcher match = known.pattern.matcher(english);
            if (match.matches()
                    && (!known.key.equals("cause.ofIt")
                            || !cause(match.group(1)).equals(match.group(1)))) {
                Object[] arguments = new Object[known.placeholders.size()];
                for (int i = 0; i < arguments.length; i++) {
                    MatchResult placeholder = known.placeholders.get(i);
                    arguments[Integer.parseInt(placeholder.group(1))] =
                            placeholder.group(2).isEmpty() ? match.group(i + 1) : cause(match.group(i + 1));
                }
                return Text.get(known.key, arguments);
            }
        }
        return english;
    }

    public static String of(Spared spared) {
        if (spared.reason() == Spared.Reason.SOUND && Text.language() != Language.ENGLISH) {
            return Text.get("copy.ownSound");
        }
        List<String> arguments = spared.arguments();
        int nested = NESTED.getOrDefault(spared.reason(), -1);
        return Text.of(
                spared.reason(),
                IntStream.range(0, arguments.size())
                        .mapToObj(i -> i == nested ? cause(arguments.get(i)) : arguments.get(i))
                        .toArray());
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
