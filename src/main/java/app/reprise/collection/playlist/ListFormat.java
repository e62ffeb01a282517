package app.reprise.collection.playlist;

import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where each kind of list names its files. */
enum ListFormat {
    /** Lists that were joined have a byte-order mark in the middle, which is no part of the entry after it. */
    M3U("^(?:\\uFEFF|\\xEF\\xBB\\xBF)?+[ \\t]*+([^#\\s](?:.*[^\\s])?)"),
    PLS("^[ \\t]*+File\\d+[ \\t]*=[ \\t]*+(.*[^\\s])"),
    XSPF("<!--[\\s\\S]*?-->|<(?:\\w+:)?location(?:\\s[^>]*)?(?<!/)>\\s*+(?:<!\\[CDATA\\[)?([^<]*?)(?:]]>)?\\s*</"),
    /** Windows Media Player's and Zune's. */
    WPL("<!--[\\s\\S]*?-->|<media\\s[^>]*?\\bsrc\\s*=\\s*(\"[^\"]*\"|'[^']*')"),
    ASX("<!--[\\s\\S]*?-->|<ref\\s[^>]*?\\bhref\\s*=\\s*(\"[^\"]*\"|'[^']*')"),
    CUE("^[ \\t]*+FILE[ \\t]+(\".*\"|.*[^\\s](?=[ \\t]+\\w+[ \\t]*$)|\\S+)");

    private static final Pattern XML_REFERENCE =
            Pattern.compile("&(?:#x(\\p{XDigit}{1,5})|#(\\d{1,6})|(amp|lt|gt|quot|apos));");
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?is)\\s*(?:<\\?xml.*?\\?>\\s*)?(?:(?<PLS>\\[playlist])|(?<XSPF><playlist\\b)|(?<WPL><\\?[wz]pl\\b)|(?<ASX><asx\\b)|(?<M3U>#EXTM3U))");
    private static final Map<String, String> XML_ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    /** Where an entry stands in the text. */
    record Span(int start, int end) {
        String in(String text) {
            return text.substring(start, end);
        }
    }

    private final String entry;

    ListFormat(String entry) {
        this.entry = entry;
    }

    static Optional<ListFormat> of(Path file) {
        // macOS keeps a file's attributes in one named like it, on volumes that cannot hold them.
        boolean isAttributes = String.valueOf(file.getFileName()).startsWith("._");
        return switch (isAttributes ? "" : FileNames.extension(file).toLowerCase(Locale.ROOT)) {
            case ".m3u", ".m3u8" -> Optional.of(M3U);
            case ".pls" -> Optional.of(PLS);
            case ".xspf" -> Optional.of(XSPF);
            case ".wpl", ".zpl" -> Optional.of(WPL);
            case ".asx", ".wax" -> Optional.of(ASX);
            case ".cue" -> Optional.of(CUE);
            default -> Optional.empty();
        };
    }

    /** The format that the text is really in, as players save one under another's extension. */
    ListFormat orAsWritten(String text) {
        Matcher start = SIGNATURE.matcher(text);
        if (!start.lookingAt()) {
            return this;
        }
        return Stream.of(PLS, XSPF, WPL, ASX, M3U)
                .filter(format -> start.group(format.name()) != null)
                .findFirst()
                .orElse(this);
    }

    boolean isXml() {
        return this == XSPF || this == WPL || this == ASX;
    }

    /** A new entry with the format's own markup. Those of XSPF are percent-encoded, and need none. */
    String markedUp(String entry) {
        return isXml()
                ? entry.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&apos;")
                : entry;
    }

    /** The entries, without the space or the quotes around them. */
    List<Span> entries(String text) {
        // Only CR and LF end a line: Java would also end one at 0x85, which is a byte of many letters.
        return Pattern.compile(entry, Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.CASE_INSENSITIVE)
                .matcher(text.replace('\r', '\n'))
                .results()
                .filter(match -> match.group(1) != null)
                .map(this::unquoted)
                .toList();
    }

    private Span unquoted(MatchResult match) {
        String entry = match.group(1);
        int quotes =
                this == WPL || this == ASX || (entry.length() > 2 && entry.startsWith("\"") && entry.endsWith("\""))
                        ? 1
                        : 0;
        return new Span(match.start(1) + quotes, match.end(1) - quotes);
    }

    /** The entry without the format's own markup. */
    String plain(String entry) {
        return isXml()
                ? XML_REFERENCE.matcher(entry).replaceAll(match -> Matcher.quoteReplacement(character(match)))
                : entry;
    }

    private static String character(MatchResult reference) {
        if (reference.group(3) != null) {
            return Objects.requireNonNull(XML_ENTITIES.get(reference.group(3)));
        }
        return Character.toString(
                reference.group(1) != null
                        ? Integer.parseInt(reference.group(1), 16)
                        : Integer.parseInt(reference.group(2)));
    }
}
