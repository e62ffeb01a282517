package app.reprise.quality.keep;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Picks the copy to keep: each rule in turn rules copies out, and a compressed file, then the shortest path, settles what is left. */
public final class KeepRuleChain {
    /** The names of the rules that always apply, in their usual order. */
    public static final List<String> DEFAULT_ORDER = List.of(
            "undamaged",
            "complete",
            "channels",
            "lossless",
            "bandwidth",
            "bitrate",
            "protected",
            "place",
            "album",
            "needed",
            "name",
            "played",
            "tags");

    private static final Comparator<Path> SHORTEST_PATH = Comparator.comparingInt(Path::getNameCount)
            .thenComparingInt(path -> PathText.nameOf(path).length())
            .thenComparing(Comparator.naturalOrder());

    private static final Comparator<Track> TIE = Comparator.comparing(
                    (Track track) -> track.audio().codec().startsWith("pcm_"))
            .thenComparing(Track::path, SHORTEST_PATH);

    /** @param reason the last rule that ruled a copy out */
    public record Pick(Track track, KeepReason reason) {}

    /** The user's own choice, and the rules that they named. */
    private final List<KeepRule> users;

    private final List<KeepRule> rules;

    private KeepRuleChain(List<KeepRule> users) {
        this.users = users;
        List<KeepRule> usual =
                DEFAULT_ORDER.stream().flatMap(name -> named(name).stream()).toList();
        rules = Stream.of(
                        List.of(SoundRules.NOT_DAMAGED),
                        users,
                        SoundRules.COMPARISON,
                        usual,
                        List.of(SoundRules.UNPADDED, SoundRules.LONGEST))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A damaged copy always loses. Then come the user's choice, the rules named, the evidence, and the usual rules. */
    public static KeepRuleChain parse(List<String> names) {
        return new KeepRuleChain(Stream.concat(
                        Stream.of(FileRules.CHOSEN), names.stream().flatMap(name -> named(name.strip()).stream()))
                .toList());
    }

    /** Whether the user's choice or one of their rules puts the one before the other. */
    public boolean userPrefers(KeepCandidate one, KeepCandidate other) {
        return users.stream()
                .map(rule -> rule.narrow(List.of(one, other)))
                .filter(left -> left.size() == 1)
                .findFirst()
                .map(left -> left.contains(one))
                .orElse(false);
    }

    private static List<KeepRule> named(String rule) {
        String[] parts = rule.split("[:=]", 2);
        String name = parts[0].toLowerCase(Locale.ROOT);
        if (parts.length == 2 && !parts[1].isEmpty()) {
            return switch (name) {
                case "format" -> List.of(FileRules.format(parts[1]));
                case "folder" -> List.of(FileRules.folder(Path.of(parts[1])));
                default -> throw unknown(rule);
            };
        }
        return switch (name) {
            case "undamaged" -> SoundRules.UNDAMAGED;
            case "complete" -> SoundRules.COMPLETE;
            case "bandwidth" -> SoundRules.BANDWIDTH;
            case "lossless" -> SoundRules.LOSSLESS;
            case "channels" -> SoundRules.CHANNELS;
            case "bitrate" -> SoundRules.BITRATE;
            case "protected" -> List.of(FileRules.PROTECTED);
            case "tags" -> List.of(FileRules.TAGS);
            case "album" -> List.of(FileRules.ALBUM);
            case "place" -> List.of(FileRules.PLACE);
            case "needed" -> List.of(FileRules.NEEDED);
            case "played" -> List.of(FileRules.PLAYED);
            case "name" -> List.of(FileRules.NAME);
            case "smallest" -> List.of(FileRules.SMALLEST);
            case "oldest" -> List.of(FileRules.OLDEST);
            case "newest" -> List.of(FileRules.NEWEST);
            default -> throw unknown(rule);
        };
    }

    private static IllegalArgumentException unknown(String rule) {
        return new IllegalArgumentException("'" + rule + "' is not a keep rule. The rules are "
                + String.join(", ", DEFAULT_ORDER) + ", smallest, oldest, newest, format:EXT and folder:DIR.");
    }

    public Pick pick(List<KeepCandidate> candidates) {
        List<KeepCandidate> left = candidates;
        KeepReason reason = KeepReason.EQUAL;
        for (int i = 0; i < rules.size() && left.size() > 1; i++) {
            List<KeepCandidate> narrowed = rules.get(i).narrow(left);
            reason = narrowed.size() < left.size() ? rules.get(i).reason() : reason;
            left = narrowed;
        }
        KeepCandidate best = left.stream()
                .min(Comparator.comparing(KeepCandidate::track, TIE))
                .orElseThrow();
        boolean onlyInFormat = reason == KeepReason.LOSSLESS && !SoundRules.isTrulyLossless(best);
        return new Pick(best.track(), onlyInFormat ? KeepReason.LOSSLESS_FORMAT : reason);
    }
}
