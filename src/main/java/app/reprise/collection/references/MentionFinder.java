package app.reprise.collection.references;

import app.reprise.audio.AudioExtensions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Finds audio extensions in bytes of any kind, and gives each with the text before it. It looks for no particular name, so
 * its answer holds for whichever files turn out to have copies. It also gives quoted relative paths that have no extension,
 * as games name their sounds so.
 */
final class MentionFinder {
    private static final int LONGEST_TEXT = 800;
    private static final int LONGEST_EXTENSION = 7;
    private static final int SHORTEST_BASE64 = 12;
    private static final byte BASE64_DIGIT = 1;
    private static final byte LINE_BREAK = 2;
    private static final byte BLANK = 4;
    private static final byte[] KINDS = kinds();

    /** Blocks must overlap by this much, for a text in UTF-16 and base64. */
    static final int OVERLAP = 4 * LONGEST_TEXT;

    private final Consumer<String> sink;

    MentionFinder(Consumer<String> sink) {
        this.sink = sink;
    }

    /** @param from where the bytes begin that no earlier block had, less the length of an extension */
    void search(byte[] block, int from, int length) {
        searchPlain(block, from, length);
        searchQuotedPaths(block, length);
        searchBase64Runs(block, length);
    }

    /** A run goes on over a line break and its indent. In prose runs end unpredictably, so this loop does not branch on that. */
    private void searchBase64Runs(byte[] bytes, int length) {
        byte[] run = new byte[length];
        int count = 0;
        int indent = 0;
        for (int i = 0; i < length; i++) {
            int kind = KINDS[bytes[i] & 0xff] & 0xff;
            int digit = kind & BASE64_DIGIT;
            indent = ((kind / LINE_BREAK) & 1) | ((kind / BLANK) & indent);
            int goesOn = -(digit | indent);
            if ((count & ~goesOn) >= SHORTEST_BASE64) {
                searchBase64(run, count);
            }
            run[count] = bytes[i];
            count = (count + digit) & goesOn;
        }
        searchBase64(run, count);
    }

    private static byte[] kinds() {
        byte[] kinds = new byte[256];
        for (int letter = 0; letter < kinds.length; letter++) {
            kinds[letter] = isLetterOrDigit(letter) || letter == '+' || letter == '/' ? BASE64_DIGIT : 0;
        }
        kinds['\n'] = LINE_BREAK;
        kinds['\r'] = LINE_BREAK;
        kinds[' '] = BLANK;
        kinds['\t'] = BLANK;
        return kinds;
    }

    private void searchQuotedPaths(byte[] bytes, int length) {
        int start = -1;
        boolean hasFolder = false;
        for (int i = 0; i < length; i++) {
            int letter = bytes[i];
            boolean isQuote = letter == '"' || letter == '\'';
            if (start < 0 && !isQuote) {
                continue;
            }
            if (letter == '/') {
                // Two slashes, or one at the start, begin an address.
                start = i == start || (i > 0 && bytes[i - 1] == '/') ? -1 : start;
                hasFolder = true;
            } else if (!isLetterOrDigit(letter) && letter != '_' && letter != '-' && letter != ' ') {
                if (isQuote && hasFolder && start >= 0 && i - start <= LONGEST_TEXT) {
                    sink.accept(new String(bytes, start, i - start, StandardCharsets.ISO_8859_1));
                }
                // A namespace may stand before the path.
                start = isQuote || letter == ':' ? i + 1 : -1;
                hasFolder = false;
            }
        }
    }

    /** Where the data begins is not known, so each of the four places is tried. */
    private void searchBase64(byte[] run, int count) {
        for (int start = 0; start < 4 && count - start >= SHORTEST_BASE64; start++) {
            int end = (count - start) % 4 == 1 ? count - 1 : count;
            byte[] decoded = Base64.getDecoder().decode(Arrays.copyOfRange(run, start, end));
            searchPlain(decoded, 0, decoded.length);
        }
    }

    private void searchPlain(byte[] bytes, int from, int length) {
        for (int dot = from; dot < length - 2; dot++) {
            if (bytes[dot] == '.') {
                atDot(bytes, dot, length, bytes[dot + 1] == 0 ? 2 : 1);
            }
        }
    }

    /** In a binary file, the next value may follow the extension without a break. */
    private void atDot(byte[] bytes, int dot, int length, int step) {
        StringBuilder letters = new StringBuilder();
        for (int i = dot + step;
                i < length && letters.length() < LONGEST_EXTENSION && isLetterOrDigit(bytes[i]);
                i += step) {
            letters.append((char) bytes[i]);
        }
        for (int size = letters.length(); size >= Math.min(3, Math.max(2, letters.length())); size--) {
            String extension = letters.substring(0, size).toLowerCase(Locale.ROOT);
            if (!AudioExtensions.isAudio(extension)) {
                continue;
            }
            if (step == 1) {
                give(before(bytes, dot, StandardCharsets.ISO_8859_1), extension);
            } else {
                give(asUtf8(before(bytes, dot, StandardCharsets.UTF_16LE)), extension);
                give(asUtf8(before(bytes, Math.max(0, dot - 1), StandardCharsets.UTF_16BE)), extension);
            }
        }
    }

    private void give(String stem, String extension) {
        if (!stem.isEmpty()) {
            sink.accept(stem + "." + extension);
        }
    }

    private static String before(byte[] bytes, int end, Charset charset) {
        int width = charset.equals(StandardCharsets.ISO_8859_1) ? 1 : 2;
        int length = Math.min(end / width, LONGEST_TEXT) * width;
        return afterLastBreak(new String(bytes, end - length, length, charset));
    }

    /** What follows the last character that hardly any path has, and many formats put before one. */
    static String afterLastBreak(String text) {
        int start = text.length();
        while (start > 0 && text.charAt(start - 1) >= ' ' && "\">".indexOf(text.charAt(start - 1)) < 0) {
            start--;
        }
        return text.substring(start);
    }

    static String asUtf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private static boolean isLetterOrDigit(int letter) {
        return (letter >= '0' && letter <= '9') || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
    }
}
