package app.reprise.quality.keep;

import app.reprise.model.KeepReason;
import app.reprise.model.Track;
import app.reprise.support.PathText;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Picks the copy to keep: each rule in turn rules copies out, and the shortest path settles what is left. */
public final class KeepRuleChain {
    /** The names of the rules that always apply, in their usual order. */
    public static final List<String> DEFAULT_ORDER = List.of(
            "undamaged",
            "complete",
            "bandwidth",
            "lossless",
            "channels",
            "bitrate",
            "protected",
            "tags",
            "album",
            "name");

    private static final Comparator<Path> SHORTEST_PATH = Comparator.comparingInt(Path::getNameCount)
            .thenComparingInt(path -> PathText.nameOf(path).length())
            .thenComparing(Comparator.naturalOrder());

    /** @param reason the last rule that ruled a copy out */
    public record Pick(Track track, KeepReason reason) {}

    private final List<KeepRule> rules;

    private KeepRuleChain(List<KeepRule> rules) {
        this.rules = rules;
    }

    /** A damaged copy always loses. Then comes the user's own choice, then the rules named, then the others in their usual order. */
    public static KeepRuleChain parse(List<String> names) {
        Stream<KeepRule> named = Stream.concat(names.stream().map(String::strip), DEFAULT_ORDER.stream())
                .distinct()
                .flatMap(name -> named(name).stream());
        return new KeepRuleChain(
                Stream.of(Stream.of(SoundRules.NOT_DAMAGED, FileRules.CHOSEN), named, Stream.of(SoundRules.LONGEST))
                        .flatMap(rules -> rules)
                        .toList());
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
        return new Pick(
                left.stream()
                        .map(KeepCandidate::track)
                        .min(Comparator.comparing(Track::path, SHORTEST_PATH))
                        .orElseThrow(),
                reason);
    }
}
