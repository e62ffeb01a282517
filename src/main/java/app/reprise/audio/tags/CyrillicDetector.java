package app.reprise.audio.tags;

import java.nio.charset.Charset;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells CP1251 from other 8-bit text. Statistical detectors need far more than the few words of a tag. */
final class CyrillicDetector {
    static final Charset CHARSET = Charset.forName("windows-1251");

    private static final int FEWEST_LETTERS = 3;
    private static final int RARITY_OF_A_STRANGER = 100;
    private static final double SHARE_IN_PROPER_WORDS = 0.8;

    /** Letters and the rare signs, which in other encodings are letters. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}¤¦§¬±¶·°]+");

    private static final Pattern PROPER_WORD = Pattern.compile("[А-ЯЁІЇЄҐЎ]?[а-яёіїєґў]*|[А-ЯЁІЇЄҐЎ]+");
    private static final Pattern UNSPEAKABLE =
            Pattern.compile("(?iu)^[ъыь]|[аеиоуыэюяйъь][ыь]|[^аеёиоуыэюяіїєъь]{6}|^[^аеёиоуыэюяіїєъ]{4,}$");

    // Each alphabet from its commonest letter to its rarest.
    private static final String RUSSIAN = "оеаиінтсрвлкмдпуяыьгзбчйхжшюцщэфёїєъ";
    private static final Map<String, String> RIVALS = Map.of(
            "windows-1253", "αοιετνρσπκηυμςλάόέίωδγήχύθφώβξζψ",
            "windows-1255", "יוהלארתבמשנםעדקחפסכןגטצזךףץ",
            "KOI8-R", RUSSIAN);

    private CyrillicDetector() {}

    static boolean isLikely(byte[] bytes) {
        String text = new String(bytes, CHARSET);
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        long foreign =
                words.stream().flatMapToInt(String::chars).filter(c -> c > 0x7f).count();
        IntSummaryStatistics proper = words.stream()
                .filter(PROPER_WORD.asMatchPredicate())
                .filter(UNSPEAKABLE.asPredicate().negate())
                .mapToInt(String::length)
                .summaryStatistics();
        if (proper.getMax() < FEWEST_LETTERS || proper.getSum() < SHARE_IN_PROPER_WORDS * foreign) {
            return false;
        }
        int own = rarity(text, RUSSIAN);
        // A capital followed by small letters is the reverse in KOI8-R, and does not occur in Hebrew.
        boolean capitalised = words.stream().anyMatch(word -> word.matches("[А-Я][а-я]+"));
        return RIVALS.entrySet().stream()
                .filter(rival -> !capitalised || rival.getKey().equals("windows-1253"))
                .allMatch(rival -> own < rarity(new String(bytes, Charset.forName(rival.getKey())), rival.getValue()));
    }

    private static int rarity(String text, String alphabet) {
        return text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c > 0x7f)
                .map(c -> alphabet.indexOf(c) < 0 ? RARITY_OF_A_STRANGER : alphabet.indexOf(c))
                .sum();
    }
}
