package app.reprise.audio.tags;

import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagKeys;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The scales on which programs store stars. */
public final class Ratings {
    /** Windows and most players read the ratings of this rater, so it stands for none in particular. */
    public static final String USUAL_RATER = "Windows Media Player 9 Series";

    /** In a POPM frame, for each half star from one on: Windows's whole stars, and MediaMonkey's halves. */
    private static final List<Integer> POPULARITY = List.of(13, 1, 54, 64, 118, 128, 186, 196, 242, 255);

    private static final List<Integer> WINDOWS = List.of(1, 25, 50, 75, 99);
    private static final int POPULARITY_OF_A_STAR = 51;
    private static final String FRACTION = "FMPS.RATING";
    private static final String OF_WINDOWS = "WM/SHAREDUSERRATING";

    private static final Pattern FIELD =
            Pattern.compile("RATING(:.*| WMP| WINAMP| MM)?|RATE|" + FRACTION + "|" + OF_WINDOWS);

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}([.,]\\d*)?|\\.\\d+");

    private Ratings() {}

    static boolean isField(String key) {
        return FIELD.matcher(key).matches();
    }

    /** A text that is no number, such as "PG", is another kind of rating. */
    static Tag read(Tag field) {
        String key = field.key();
        if (!field.values().stream().map(String::strip).allMatch(NUMBER.asMatchPredicate())) {
            return new Tag("CONTENTRATING", "CONTENTRATING", field.values(), field.legacy(), null);
        }
        String rater =
                field.name().contains(":") ? field.name().substring(field.name().indexOf(':') + 1) : "";
        // Vorbis comments have no letter case, and a POPM frame has.
        return of(
                rater.contains("@") ? rater.toLowerCase(Locale.ROOT) : rater,
                field.values().stream()
                        .map(text -> stars(key, text.strip().replace(',', '.')))
                        .toList(),
                field.stored());
    }

    private static double stars(String key, String text) {
        double number = Double.parseDouble(text);
        if (key.equals(OF_WINDOWS)) {
            return number == 0 ? 0 : 1 + Math.round(number / 25);
        }
        boolean isFraction =
                key.matches(FRACTION) || number < 1 || (number == 1 && (key.contains(":") || text.contains(".")));
        return isFraction
                ? 5 * number
                : number <= 5
                        ? number
                        : number < 10 ? number / 2 : number <= 100 ? number / 20 : number / POPULARITY_OF_A_STAR;
    }

    static Tag ofPopularity(String rater, int popularity, @Nullable StoredItem stored) {
        int half = POPULARITY.indexOf(popularity);
        double stars;
        if (half >= 0 && !rater.startsWith("quodlibet")) {
            stars = (half + 1) / 2.0;
        } else if (isLinear(rater) || popularity % POPULARITY_OF_A_STAR == 0) {
            stars = popularity / (double) POPULARITY_OF_A_STAR;
        } else {
            stars = 1 + Math.round(popularity / 64.0);
        }
        return of(rater, List.of(stars), stored);
    }

    /** No stars mean no rating. */
    private static Tag of(String rater, List<Double> stars, @Nullable StoredItem stored) {
        String name = rater.isBlank() || rater.equals(USUAL_RATER) ? TagKeys.RATING : TagKeys.RATING + ":" + rater;
        return new Tag(
                TagNames.keyOf(name),
                name,
                stars.stream()
                        .filter(value -> value > 0)
                        .map(value -> plain(Math.max(1, Math.min(10, Math.round(2 * value))) / 2.0))
                        .toList(),
                false,
                stored);
    }

    private static String plain(double number) {
        return number == Math.rint(number) ? String.valueOf((long) number) : String.valueOf(number);
    }

    /** Picard, Quod Libet and Traktor, who rate under an address, divide the scale evenly. */
    private static boolean isLinear(String rater) {
        return rater.contains("@") && !rater.matches("(?i)no@email|rating@winamp\\.com");
    }

    /** The empty string if it has none. */
    public static String raterOf(Tag rating) {
        return rating.key().contains(":") ? rating.name().substring(TagKeys.RATING.length() + 1) : "";
    }

    public static int popularity(String rater, String stars) {
        double number = Double.parseDouble(stars);
        return isLinear(rater) ? (int) (number * POPULARITY_OF_A_STAR) : POPULARITY.get((int) (2 * number) - 1);
    }

    public static String fraction(String stars) {
        return String.valueOf(Double.parseDouble(stars) / 5);
    }

    public static String percent(String stars) {
        return plain(20 * Double.parseDouble(stars));
    }

    /** Empty for a half star, which Windows does not know. */
    public static Optional<Integer> forWindows(String stars) {
        return stars.contains(".") ? Optional.empty() : Optional.of(WINDOWS.get(Integer.parseInt(stars) - 1));
    }
}
