package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.model.tags.TagSet;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the blocks before the sound of a FLAC file.
 *
 * @param start of its header
 */
public record FlacBlock(int type, long start, long end) {
    public static final int HEADER = 4;
    public static final int COMMENTS = 4;
    public static final int PICTURE = 6;
    public static final int LAST = 0x80;

    private static final int APPLICATION = 2;
    private static final int CUE_SHEET = 5;

    /** None in a stream that begins with a frame. */
    public static List<FlacBlock> in(ByteSource file) throws AudioException {
        List<FlacBlock> blocks = new ArrayList<>();
        long at = HEADER;
        for (boolean more = new ByteWindow(file).has(0, "fLaC"); more && at + HEADER <= file.size(); ) {
            int header = file.peek(at, HEADER).getInt(0);
            blocks.add(new FlacBlock(header >> 24 & ~LAST & 0xff, at, at + HEADER + (header & 0xffffff)));
            at += HEADER + (header & 0xffffff);
            more = header >= 0;
        }
        return blocks;
    }

    public ByteBuffer body(ByteSource file) throws AudioException {
        return file.tagBytes(start + HEADER, end);
    }

    static TagSet contentOf(ByteSource file) throws AudioException {
        List<TagSet> found = new ArrayList<>();
        for (FlacBlock block : in(file)) {
            if (block.type >= COMMENTS || block.type == APPLICATION) {
                found.add(contentOf(block.type, block.body(file)));
            }
        }
        return Fields.all(found);
    }

    /** Nothing for those that describe the sound, and for padding. */
    public static TagSet contentOf(int type, ByteBuffer body) throws AudioException {
        return switch (type) {
            case COMMENTS ->
                TagSet.join(VorbisComments.of(body).items().stream()
                        .map(TagItem::content)
                        .toList());
            case PICTURE -> Pictures.ofFlacBlock(body);
            case APPLICATION -> Fields.unknown("APPLICATION", body);
            case CUE_SHEET -> Fields.unknown("CUESHEET", body);
            default -> type > PICTURE ? Fields.unknown("block-" + type, body) : TagSet.EMPTY;
        };
    }
}
