package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rhythmbox's songs. It writes each value on a line of its own, and the values stay escaped as they are. */
final class Rhythmbox implements Player, TextTables.Format {
    private static final String ROOT = "<rhythmdb version=\"2.0\">";
    private static final String START = "  <entry type=\"song\">\n";
    private static final String END = "  </entry>\n";
    private static final String KEYWORD = "keyword";
    private static final Pattern VALUE = Pattern.compile("    <([\\w-]+)(?:/>|>([^<]*)</\\1>)\n");

    private static final Layout LAYOUT = new Layout(
            Map.of(TextTables.TABLE, TextTables.LOCATION),
            Map.of(TextTables.TABLE, List.of(TextTables.LOCATION)),
            Map.of());

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return new TextTables(file, this);
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Spelling spelling() {
        return Spelling.GLIB_URL_IN_XML;
    }

    @Override
    public void follow(Move move) throws IOException {
        for (Row song : move.where(TextTables.TABLE, TextTables.LOCATION, move.from)) {
            Optional<Row> heir = move.heirOf(song, TextTables.LOCATION);
            if (heir.isEmpty()) {
                move.set(song, describe(move, song));
                continue;
            }
            new Join(move, song, heir.get())
                    .single("rating")
                    .summed("play-count")
                    .earliest("first-seen")
                    .latest("last-played")
                    .filled(song.values().keySet().stream()
                            .filter(name -> name.startsWith(KEYWORD))
                            .toArray(String[]::new));
            move.set(heir.get(), "hidden", Row.NULL);
            move.delete(song);
        }
    }

    /** The time of change stays, so that Rhythmbox reads the heir's tags when it starts. */
    private static Map<String, Object> describe(Move move, Row song) throws IOException {
        Map<String, Object> values = new HashMap<>(Map.of(
                TextTables.LOCATION, move.to, "file-size", String.valueOf(move.files.newBytes()), "hidden", Row.NULL));
        if (!TextTables.chars(move.to).startsWith(song.text("mountpoint"))) {
            values.put("mountpoint", Row.NULL);
        }
        AudioProperties audio = move.files.newAudio().orElse(null);
        if (audio != null) {
            String type = FileType.of(move.place, audio).inRhythmbox;
            if (type.isEmpty()) {
                throw move.outOfReach();
            }
            values.put("media-type", type);
            values.put("duration", String.valueOf((long) audio.seconds()));
            values.put("bitrate", audio.lossless() ? Row.NULL : String.valueOf(Math.round(audio.bitrate() / 1e3)));
        }
        return values;
    }

    @Override
    public List<TextTables.Span> rows(String text) throws RefusedException {
        if (!text.contains(ROOT) || !text.stripTrailing().endsWith("</rhythmdb>")) {
            throw new RefusedException(Failure.UNTESTED_LAYOUT.with());
        }
        List<TextTables.Span> rows = new ArrayList<>();
        for (int start = text.indexOf(START); start >= 0; start = text.indexOf(START, start + 1)) {
            int end = text.indexOf(END, start);
            if (end < 0) {
                throw new RefusedException(Failure.UNTESTED_LAYOUT.with());
            }
            rows.add(new TextTables.Span(start, end + END.length(), ""));
        }
        return rows;
    }

    @Override
    public String location(String text, TextTables.Span row) {
        String entry = text.substring(row.start(), row.end());
        int start = entry.indexOf("<location>");
        int end = entry.indexOf("</location>");
        return start < 0 || end < start ? "" : entry.substring(start + "<location>".length(), end);
    }

    /** A song may have many keywords, so each is a column of its own. */
    @Override
    public Map<String, Object> read(String text, TextTables.Span row) throws RefusedException {
        Map<String, Object> values = new LinkedHashMap<>();
        Matcher value = VALUE.matcher(text);
        for (int at = row.start() + START.length(), end = row.end() - END.length(); at < end; at = value.end()) {
            if (!value.region(at, end).lookingAt()) {
                throw new RefusedException(Failure.UNTESTED_LAYOUT.with());
            }
            String name = value.group(1);
            String content = Objects.requireNonNullElse(value.group(2), "");
            values.put(
                    name.equals(KEYWORD) ? name + " " + content : name,
                    name.equals(TextTables.LOCATION) ? TextTables.bytes(content) : content);
        }
        return values;
    }

    @Override
    public String write(Map<String, Object> values) {
        StringBuilder entry = new StringBuilder(START);
        values.forEach((column, value) -> {
            String name = column.startsWith(KEYWORD) ? KEYWORD : column;
            if (!value.equals(Row.NULL)) {
                entry.append("    <" + name + ">" + (value instanceof String text ? text : TextTables.chars(value))
                        + "</" + name + ">\n");
            }
        });
        return entry.append(END).toString();
    }

    @Override
    public int end(String text) {
        return text.lastIndexOf("</rhythmdb>");
    }
}
