package app.reprise.support.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes titles comparable however they were typed. */
public final class TitleFolding {
    /** Letters that Unicode does not take apart. */
    private static final Map<Integer, String> PLAIN_LETTERS = Map.of(
            (int) 'ø', "o", (int) 'ł', "l", (int) 'đ', "d", (int) 'æ', "ae", (int) 'œ', "oe", (int) 'ß', "ss",
            (int) 'ς', "σ");

    private static final int FIRST_BEYOND_ASCII = 0x80;

    /** A disc or a side with its number, as a regular expression. */
    public static final String DISC =
            "(?:cd|dis[ck]|disque|disco|dvd|lp|side|диск)[ ._-]*(?:\\d{1,2}|[a-d]|one|two|three)(?![\\p{L}\\d])";

    private static final Pattern DISC_SUFFIX = Pattern.compile("(?iu)[ ,:(\\[-]+" + DISC + "[)\\]]?\\s*$");

    private TitleFolding() {}

    /** Without the number of a disc. */
    public static String foldAlbum(String title) {
        return fold(withoutDisc(title));
    }

    /** Folds case, accents and punctuation, but keeps "No. 1/2" apart from "No. 12". */
    public static String fold(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        int last = ' ';
        boolean afterGap = false;
        for (int at = 0; at < plain.length(); at += Character.charCount(plain.codePointAt(at))) {
            int letter = plain.codePointAt(at);
            if (!counts(letter)) {
                afterGap = true;
                continue;
            }
            if (afterGap && Character.isDigit(last) && Character.isDigit(letter)) {
                folded.append(' ');
            }
            String spelling = letter < FIRST_BEYOND_ASCII ? null : PLAIN_LETTERS.get(letter);
            if (spelling == null) {
                folded.appendCodePoint(letter);
            } else {
                folded.append(spelling);
            }
            last = letter;
            afterGap = false;
        }
        return folded.toString();
    }

    /** Accents do not, but the marks of other scripts, like Japanese voicing, make other letters. */
    private static boolean counts(int letter) {
        int type = Character.getType(letter);
        boolean isMark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return isMark
                ? !Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(letter))
                : Character.isLetterOrDigit(letter);
    }

    /** As it is written, but for the number of a disc at its end. */
    public static String withoutDisc(String title) {
        return DISC_SUFFIX.matcher(title).replaceFirst("");
    }
}
