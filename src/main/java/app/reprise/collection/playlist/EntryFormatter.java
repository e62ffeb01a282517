package app.reprise.collection.playlist;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Words new entries in the manner of one playlist. */
final class EntryFormatter {
    private static final Pattern UNSPELLABLE = Pattern.compile("[\\r\\n\\\\]");

    private final ListText list;
    private final Charset defaultCharset;
    private final String usualSeparator;
    private final ListFormat format;
    private int line = 1;
    private int counted;

    EntryFormatter(Path playlist, ListText list, ListFormat format, List<ListFormat.Span> entries) {

        this.list = list;
        boolean isUtf8ByName =
                list.declared() == null && FileNames.extension(playlist).equalsIgnoreCase(".m3u8");
        this.defaultCharset = isUtf8ByName ? StandardCharsets.UTF_8 : list.defaultCharset();
        boolean backslashes =
                entries.stream().anyMatch(span -> span.in(list.text()).contains("\\"));
        this.usualSeparator = backslashes ? "\\" : "/";
        this.format = format;
    }

    /** A new entry as people read it, and as it must stand in the text. */
    record Wording(String shown, String stored) {}

    /** In the style and the encoding of the entry that it replaces, which started from that folder. */
    Wording entryFor(Path keep, String old, EntryInterpretation meaning, Path folder) throws RefusedException {
        EntryLocation location = meaning.location();
        Charset charset = ListText.isAscii(old) ? defaultCharset : meaning.charset();

        if (!location.escaped() && !canSpell(keep, charset)) {
            throw new RefusedException(Failure.CANNOT_SPELL.with(PathText.of(keep)));
        }
        String entry = location.pointedAt(keep, folder, usualSeparator);
        return new Wording(entry, list.stored(format.markedUp(entry), charset));
    }

    private static boolean canSpell(Path file, Charset charset) {
        for (Path name : file) {
            if (UNSPELLABLE.matcher(PathText.of(name)).find()) {
                return false;
            }
        }
        return charset.equals(ListText.WESTERN) || !FileNames.hasLegacyName(file);
    }

    /** Positions must be asked for in rising order. */
    int lineAt(int position) {
        String text = list.text();
        for (; counted < position; counted++) {
            char c = text.charAt(counted);
            if (c == '\n' || (c == '\r' && text.charAt(counted + 1) != '\n')) {
                line++;
            }
        }
        return line;
    }
}
