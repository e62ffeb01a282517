package app.reprise.collection.relink;

import app.reprise.store.rows.Tables;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Playlists that a program keeps in a text file of its own.
 *
 * @param start what the file must hold to be of the tested layout
 * @param parts finds each location as its group "location", and the start of each playlist with its name as "list"
 */
record TextLists(String start, Pattern parts, Spelling spelling) implements Player, TextTables.Format {
    static final TextLists OF_RHYTHMBOX = new TextLists(
            "<rhythmdb-playlists>",
            Pattern.compile("<playlist name=\"(?<list>[^\"]*)\"|<location>(?<location>[^<]*)</location>"),
            Spelling.GLIB_URL_IN_XML);

    private static final Pattern LINES = Pattern.compile("(?md)^(?<list>#EXTM3U)|^(?<location>[^#\\r\\n][^\\r\\n]*)");
    private static final String LIST = "list";

    private static final Layout LAYOUT = new Layout(
            Map.of(TextTables.TABLE, TextTables.LOCATION),
            Map.of(TextTables.TABLE, List.of(TextTables.LOCATION, LIST)),
            Map.of());

    /** MPD counts paths from its music folder, unless it is told to save them whole. */
    static TextLists ofMpd(Path music) {
        Spelling relative = Spelling.below(music, "");
        return new TextLists("", LINES, new Spelling() {
            @Override
            public Optional<Path> read(byte[] location) {
                return relative.read(location).or(() -> Spelling.PATH.read(location));
            }

            @Override
            public Optional<byte[]> write(Path file) {
                return relative.write(file)
                        .filter(line -> PathText.of(music.relativize(file)).matches("[^#\\r\\n][^\\r\\n]*"));
            }
        });
    }

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return new TextTables(file, this);
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public void follow(Move move) throws IOException {
        move.replace(TextTables.TABLE, TextTables.LOCATION, move.from, move.to);
    }

    @Override
    public List<TextTables.Span> rows(String text) throws RefusedException {
        if (!text.contains(start)) {
            throw new RefusedException(Failure.UNTESTED_LAYOUT.with());
        }
        List<TextTables.Span> rows = new ArrayList<>();
        String list = "";
        for (Matcher part = parts.matcher(text); part.find(); ) {
            if (part.group(LIST) != null) {
                list = part.group(LIST);
            } else {
                rows.add(new TextTables.Span(part.start(TextTables.LOCATION), part.end(TextTables.LOCATION), list));
            }
        }
        return rows;
    }

    @Override
    public String location(String text, TextTables.Span row) {
        return text.substring(row.start(), row.end());
    }

    @Override
    public Map<String, Object> read(String text, TextTables.Span row) {
        return Map.of(TextTables.LOCATION, TextTables.bytes(location(text, row)), LIST, row.list());
    }

    @Override
    public String write(Map<String, Object> values) {
        return TextTables.chars(values.get(TextTables.LOCATION));
    }
}
