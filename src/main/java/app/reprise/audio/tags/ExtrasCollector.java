package app.reprise.audio.tags;

import app.reprise.model.need.Extras;
import app.reprise.model.track.ContentHash;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Gathers a file's {@link Extras} from the places that hold them, under whatever names programs use. */
final class ExtrasCollector {
    private static final int DIGEST_DIGITS = 12;
    private static final int LONGEST_NAME = 40;
    private static final Pattern RATING = Pattern.compile("rating(:.*)?|rate|rating wmp|rating winamp|rating mm");
    private static final Pattern PLAY_COUNT = Pattern.compile("(fmps[_/])?play_?count(er)?");
    private static final Pattern LYRICS = Pattern.compile("(wm/|un)?(synced ?)?lyrics([-_: ].*)?");
    private static final Pattern LOOP = Pattern.compile("loop_?(start|end|length)");

    /** In MP4, Serato's fields go without its name. */
    private static final Pattern DJ = Pattern.compile("(serato[ _])?(markers_?(v?2)?|beatgrid)|.*traktor4|cuepoints");

    private final Map<Extras.Kind, Set<String>> values = new EnumMap<>(Extras.Kind.class);
    private int playCount;
    private long stars;

    Extras extras() {
        return values.isEmpty() && playCount == 0 ? Extras.NONE : new Extras(Map.copyOf(values), playCount);
    }

    /** As the fields that a rescue writes. */
    Map<TagField, List<String>> ratings() {
        Map<TagField, List<String>> fields = new EnumMap<>(Map.of(
                TagField.RATING,
                List.of(String.valueOf(stars)),
                TagField.PLAY_COUNT,
                List.of(String.valueOf(playCount))));
        fields.values().removeIf(List.of("0")::equals);
        return fields;
    }

    void addField(String name, String value) {
        String key = name.toLowerCase(Locale.ROOT);
        if (value.isBlank()) {
            return;
        }
        if (key.equals("fmps_rating")) {
            addStars(5 * number(value));
        } else if (key.equals("wm/shareduserrating")) {
            // Windows writes 1, 25, 50, 75 and 99.
            addStars(number(value) == 0 ? 0 : 1 + number(value) / 25);
        } else if (RATING.matcher(key).matches()) {
            double rating = number(value);
            // Quod Libet adds its user to the name, and writes five stars as 1.0.
            boolean fraction = rating < 1 || (rating == 1 && (key.contains(":") || value.contains(".")));
            addStars(fraction ? 5 * rating : rating <= 5 ? rating : rating <= 100 ? rating / 20 : rating / 51);
        } else if (PLAY_COUNT.matcher(key).matches()) {
            addPlays((long) number(value));
        } else if (LYRICS.matcher(key).matches()) {
            // Spelling and line ends differ from source to source, so only the kind of lyrics counts.
            addLyrics(value.matches("(?s).*\\[\\d+:\\d\\d.*"));
        } else if (LOOP.matcher(key).matches()) {
            add(Extras.Kind.LOOP_POINTS, key + value);
        } else if (key.equals("cuesheet")) {
            add(Extras.Kind.CHAPTERS, value);
        } else if (DJ.matcher(key).matches()) {
            add(Extras.Kind.DJ_CUES, value);
        } else if (UnknownParts.isUnknownText(key, value)) {
            addUnknown(name, value.getBytes(StandardCharsets.UTF_8));
        }
    }

    static boolean isDjField(String name) {
        return DJ.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** No stars mean no rating. */
    void addStars(double rating) {
        if (rating > 0) {
            long whole = Math.max(1, Math.min(5, Math.round(rating)));
            stars = Math.max(stars, whole);
            add(Extras.Kind.RATING, String.valueOf(whole));
        }
    }

    void addPlays(long count) {
        playCount = (int) Math.max(playCount, Math.min(count, Integer.MAX_VALUE));
    }

    void addLyrics(boolean timed) {
        add(Extras.Kind.LYRICS, "plain");
        if (timed) {
            add(Extras.Kind.LYRICS, "timed");
        }
    }

    void add(Extras.Kind kind, String value) {
        add(kind, value.getBytes(StandardCharsets.UTF_8));
    }

    void add(Extras.Kind kind, byte[] value) {
        values.computeIfAbsent(kind, key -> new TreeSet<>()).add(digest(value));
    }

    void addUnknown(String name, byte[] value) {
        String shown = name.strip().replaceAll("[\\p{Z}\\p{C}]", "_");
        values.computeIfAbsent(Extras.Kind.UNKNOWN_DATA, key -> new TreeSet<>())
                .add(shown.substring(0, Math.min(shown.length(), LONGEST_NAME)) + ":" + digest(value));
    }

    private static String digest(byte[] value) {
        MessageDigest digest = ContentHash.sha256();
        digest.update(value);
        return ContentHash.of(digest).hex().substring(0, DIGEST_DIGITS);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text.strip().replace(',', '.'));
        } catch (NumberFormatException noNumber) {
            return 0;
        }
    }
}
