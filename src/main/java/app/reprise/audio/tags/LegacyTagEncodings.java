package app.reprise.audio.tags;

import app.reprise.model.track.Tags;
import app.reprise.support.text.StrictCharsets;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Mends tags that old programs wrote in a local encoding but marked as Latin-1. In doubt, text stays as it is. */
public final class LegacyTagEncodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset JAPANESE = Charset.forName("windows-31j");

    /** What Latin-1 such as "É®" or "ß«" would turn into as UTF-8, and no title holds. */
    private static final Pattern UNLIKELY =
            Pattern.compile("[\\p{InIPAExtensions}\\p{InNKo}\\p{InSyriac}\\p{Cn}\\p{Cc}]");
    /** Two characters in a row whose first bytes are controls in Latin-1: kana and the common kanji. */
    private static final Pattern JAPANESE_PAIR =
            Pattern.compile("[\\x82\\x83\\x88-\\x9f][\\x40-\\xfc][\\x81-\\x83\\x88-\\x9f][\\x40-\\xfc]");

    private static final Pattern JAPANESE_TEXT = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHan}ー々・]{2}");

    private LegacyTagEncodings() {}

    /** The fields of one file share an encoding, so a long one vouches for a short one. */
    static Tags mend(Tags tags) {
        return tags.map(mender(tags.texts()));
    }

    /** Reads any text in the encoding that these seem to have. */
    static UnaryOperator<String> mender(Stream<String> texts) {
        String doubtful =
                texts.filter(text -> isDoubtful(text) && asUtf8(text).isEmpty()).collect(Collectors.joining(" "));
        Charset charset = doubtful.isEmpty() ? WESTERN : charsetOf(doubtful);
        return text ->
                isDoubtful(text) ? asUtf8(text).or(() -> decode(text, charset)).orElse(text) : text;
    }

    private static boolean isDoubtful(String text) {
        int highest = text.chars().max().orElse(0);
        return highest > 0x7f && highest <= 0xff;
    }

    private static Optional<String> asUtf8(String text) {
        return decode(text, StandardCharsets.UTF_8)
                .filter(UNLIKELY.asPredicate().negate());
    }

    private static Charset charsetOf(String text) {
        if (JAPANESE_PAIR.matcher(text).find()
                && decode(text, JAPANESE).filter(JAPANESE_TEXT.asPredicate()).isPresent()) {
            return JAPANESE;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        boolean cyrillic = CyrillicDetector.isLikely(bytes);
        return EastAsianDetector.detect(bytes, cyrillic).orElse(cyrillic ? CyrillicDetector.CHARSET : WESTERN);
    }

    private static Optional<String> decode(String latin1, Charset charset) {
        return StrictCharsets.decode(latin1.getBytes(StandardCharsets.ISO_8859_1), charset);
    }
}
