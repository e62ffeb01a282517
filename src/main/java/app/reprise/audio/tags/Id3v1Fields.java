package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an ID3v1 tag holds, and the Lyrics3 tag that may stand before it. */
final class Id3v1Fields {
    private static final int TEXT_BYTES = 30;
    private static final int LYRICS_FOOTER = 15;
    private static final String LYRICS_START = "LYRICSBEGIN";
    private static final Pattern LYRICS_FIELD = Pattern.compile("\\G([A-Z]{3})(\\d{5})");

    private static final Map<String, String> LYRICS_KEYS = Map.of(
            "LYR",
            TagKeys.LYRICS,
            "INF",
            TagKeys.COMMENT,
            "AUT",
            "LYRICIST",
            "EAL",
            TagKeys.ALBUM,
            "EAR",
            TagKeys.ARTIST,
            "ETT",
            TagKeys.TITLE);

    private Id3v1Fields() {}

    static TagSet of(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        long end = file.size();
        TagSet found = TagSet.EMPTY;
        for (long length; (length = OuterTagLocator.lengthBefore(window, end)) > 0 && length <= end; end -= length) {
            long start = end - length;
            if (window.has(start, LYRICS_START)) {
                found = lyrics3(Bytes.latin1(file.tagBytes(
                                start + LYRICS_START.length(),
                                Math.max(start + LYRICS_START.length(), end - LYRICS_FOOTER))))
                        .orElse(found);
            } else if (window.has(start, "TAG")) {
                found = found.orElse(of(Bytes.latin1(file.tagBytes(end - OuterTagLocator.ID3V1_BYTES, end))));
            } else if (window.has(start, "ID3")) {
                found = Id3Fields.of(Id3v2.at(file, start)).orElse(found);
            }
        }
        return found;
    }

    private static TagSet of(String tag) {
        int track = tag.charAt(125) == 0 ? tag.charAt(126) : 0;
        // Encoders that know no genre leave the 0 of Blues in a tag that is otherwise empty.
        boolean isEmpty = tag.substring(3).trim().isEmpty();
        return Fields.all(List.of(
                field(TagKeys.TITLE, tag.substring(3, 3 + TEXT_BYTES)),
                field(TagKeys.ARTIST, tag.substring(33, 33 + TEXT_BYTES)),
                field(TagKeys.ALBUM, tag.substring(63, 63 + TEXT_BYTES)),
                field(TagKeys.DATE, tag.substring(93, 97)),
                field(TagKeys.COMMENT, tag.substring(97, 97 + TEXT_BYTES)),
                field(TagKeys.TRACK, track == 0 ? "" : String.valueOf(track)),
                field(TagKeys.GENRE, isEmpty ? "" : Id3Fields.genre(tag.charAt(127)))));
    }

    private static TagSet lyrics3(String fields) {
        List<TagSet> found = new ArrayList<>();
        for (int at = 0; at < fields.length(); ) {
            Matcher field = LYRICS_FIELD.matcher(fields).region(at, fields.length());
            if (!field.lookingAt()) {
                found.add(Fields.unknown("Lyrics3", ByteBuffer.wrap(Bytes.latin1(fields))));
                break;
            }
            at = Math.min(fields.length(), field.end() + Integer.parseInt(field.group(2)));
            if (!field.group(1).matches("IND|CRC")) {
                found.add(field(
                        LYRICS_KEYS.getOrDefault(field.group(1), field.group(1)), fields.substring(field.end(), at)));
            }
        }
        return Fields.all(found);
    }

    private static TagSet field(String key, String text) {
        return Fields.of(key, Texts.ofBytes(List.of(text.split("\0", -1)[0].strip())), null);
    }
}
