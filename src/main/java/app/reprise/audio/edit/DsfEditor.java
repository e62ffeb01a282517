package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Id3v2;
import app.reprise.audio.tags.TagItem;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;

/** A DSF file, whose header points to an ID3v2 tag after the sound. */
record DsfEditor(ByteSource file, long tagStart, Id3Writer writer) implements TagEditor {
    private static final int FILE_LENGTH = 12;
    private static final int TAG_POINTER = 20;
    private static final int HEADER = 28;

    static DsfEditor of(ByteSource file) throws AudioException {
        long pointer = file.tagBytes(0, HEADER).order(ByteOrder.LITTLE_ENDIAN).getLong(TAG_POINTER);
        long start = pointer == 0 ? file.size() : pointer;
        if (start < HEADER || start > file.size()) {
            throw new AudioException(Failure.DAMAGED_HEADER.with());
        }
        return new DsfEditor(file, start, Id3Writer.of(Id3v2.at(file, start)));
    }

    @Override
    public List<TagItem> items() {
        return writer.items();
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("sound", file.slice(HEADER, tagStart));
        parts.add("end", file.slice(tagStart + writer.tag().length(), file.size()));
    }

    @Override
    public List<Splice> holding(List<TagItem> items) throws AudioException {
        byte[] tag = writer.holding(items);
        int old = writer.tag().length();
        return List.of(
                Splice.overwrite(FILE_LENGTH, Bytes.littleEndian(file.size() - old + tag.length, Long.BYTES)),
                Splice.overwrite(TAG_POINTER, Bytes.littleEndian(tagStart, Long.BYTES)),
                new Splice(tagStart, old, tag));
    }
}
