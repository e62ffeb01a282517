package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the chunks of a WAV, AIFF or DFF file hold: an ID3 tag, older texts, samplers' loops and editors' markers. */
public final class ChunkFields {
    public static final String INFO = "INFO";

    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("INAM", TagKeys.TITLE),
            Map.entry("IART", TagKeys.ARTIST),
            Map.entry("IPRD", TagKeys.ALBUM),
            Map.entry("ICMT", TagKeys.COMMENT),
            Map.entry("ICRD", TagKeys.DATE),
            Map.entry("IGNR", TagKeys.GENRE),
            Map.entry("ITRK", TagKeys.TRACK),
            Map.entry("IPRT", TagKeys.TRACK),
            Map.entry("ICOP", "COPYRIGHT"),
            Map.entry("IENG", "ENGINEER"),
            Map.entry("IMUS", "COMPOSER"),
            Map.entry("IWRI", "LYRICIST"),
            Map.entry("IPRO", "PRODUCER"),
            Map.entry("ILNG", "LANGUAGE"),
            Map.entry("IMED", "MEDIA"),
            Map.entry("IKEY", "KEYWORDS"),
            Map.entry("ISBJ", "SUBJECT"),
            Map.entry("ISRC", "SOURCE"),
            Map.entry("ISFT", "ENCODER"),
            Map.entry("ITCH", "ENCODEDBY"),
            Map.entry("IENC", "ENCODEDBY"),
            Map.entry("NAME", TagKeys.TITLE),
            Map.entry("AUTH", TagKeys.ARTIST),
            Map.entry("ANNO", TagKeys.COMMENT),
            Map.entry("(c) ", "COPYRIGHT"));

    /** The sound, its description, padding, and what programs work out again. */
    private static final Pattern OF_THE_SOUND = Pattern.compile(
            "fmt |data|fact|ds64|(?i:id3 |junk|pad )|FLLR|PEAK|levl|DISP|LGWV|ResU|COMM|SSND|FVER|CHAN|PROP|DS[DT][ I]");

    private static final int BEXT_TIME_REFERENCE = 338;
    private static final int SMPL_LOOP_COUNT = 28;
    private static final int INST_LOOP_MODE = 8;

    private ChunkFields() {}

    static TagSet of(ByteSource file, Chunk.Form form) throws AudioException {
        TagSet id3 = TagSet.EMPTY;
        List<TagSet> others = new ArrayList<>();
        for (Chunk chunk : form.wholeChunksOf(file)) {
            ByteSource body = file.slice(chunk.body(), chunk.body() + chunk.length());
            if (chunk.isId3()) {
                id3 = id3.orElse(Id3Fields.of(Id3v2.at(body, 0)));
            } else if (holdsTexts(file, chunk)) {
                textsOf(file, chunk).forEach(item -> others.add(item.content()));
            } else if (!OF_THE_SOUND.matcher(chunk.id()).matches()) {
                others.add(read(chunk.id(), body));
            }
        }
        return id3.orElse(Fields.all(others));
    }

    public static boolean holdsTexts(ByteSource file, Chunk chunk) throws AudioException {
        return TEXTS.containsKey(chunk.id())
                || (chunk.id().equals("LIST") && new ByteWindow(file).has(chunk.body(), INFO));
    }

    /** Those of a list, or the chunk itself. Their place is where that chunk starts. */
    public static List<TagItem> textsOf(ByteSource file, Chunk chunk) throws AudioException {
        boolean isList = chunk.id().equals("LIST");
        ByteSource whole = file.slice(chunk.start(), chunk.body() + chunk.length());
        List<TagItem> items = new ArrayList<>();
        for (Chunk text : isList
                ? Chunk.Form.RIFF.chunksOf(whole)
                : List.of(new Chunk(chunk.id(), 0, chunk.body() - chunk.start(), chunk.length()))) {
            long end = Math.min(whole.size(), text.body() + text.length());
            Texts values = Texts.ofBytes(
                    List.of(Bytes.latin1(whole.tagBytes(text.body(), end)).split("\0", -1)[0]));
            items.add(new TagItem(
                    String.valueOf(chunk.start()),
                    whole.tagBytes(text.start(), end),
                    Fields.named(TEXTS.getOrDefault(text.id(), text.id()), values, null)));
        }
        return items;
    }

    /** Many programs write these chunks with nothing in them. */
    private static TagSet read(String id, ByteSource body) throws AudioException {
        return switch (id) {
            case "smpl" -> data(Spared.Reason.LOOP_POINTS, id, body, isSet(body, SMPL_LOOP_COUNT, 4));
            case "INST" -> data(Spared.Reason.LOOP_POINTS, id, body, isSet(body, INST_LOOP_MODE, 2));
            case "acid", "basc" -> data(Spared.Reason.LOOP_POINTS, id, body, !Bytes.areZeros(body));
            case "cue " -> data(Spared.Reason.MARKERS, id, body, isSet(body, 0, 4));
            case "MARK" -> data(Spared.Reason.MARKERS, id, body, isSet(body, 0, 2));
            case "LIST" ->
                data(
                        new ByteWindow(body).has(0, "adtl") ? Spared.Reason.MARKERS : Spared.Reason.UNKNOWN_DATA,
                        id,
                        body,
                        body.size() > 4);
            case "COMT" -> comments(body);
            // Without a time code or a description, a broadcast header is an encoder's note.
            case "bext" ->
                data(
                        Spared.Reason.UNKNOWN_DATA,
                        id,
                        body,
                        isSet(body, BEXT_TIME_REFERENCE, Long.BYTES) || isSet(body, 0, 1));
            default -> Fields.unknown(id, body);
        };
    }

    private static TagSet comments(ByteSource chunk) throws AudioException {
        ByteBuffer in = chunk.tagBytes(0, chunk.size());
        List<String> texts = new ArrayList<>();
        try {
            for (int left = in.getChar(); left > 0; left--) {
                int length = in.position(in.position() + 6).getChar();
                texts.add(Bytes.latin1(Bytes.take(in, Math.min(in.remaining(), length + length % 2)))
                        .trim());
            }
        } catch (BufferUnderflowException | IllegalArgumentException otherLayout) {
            return Fields.unknown("COMT", chunk);
        }
        return Fields.of(TagKeys.COMMENT, Texts.ofBytes(texts), null);
    }

    private static TagSet data(Spared.Reason kind, String id, ByteSource body, boolean filled) throws AudioException {
        return filled ? TagSet.of(Unmapped.of(kind, id, Bytes.hash(body), null)) : TagSet.EMPTY;
    }

    private static boolean isSet(ByteSource body, int from, int length) throws AudioException {
        return !Bytes.areZeros(body.peek(from, length));
    }
}
