package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.FlacBlock;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.VorbisComments;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A FLAC file, whose comments and pictures are blocks before the sound. */
record FlacEditor(ByteSource file, List<FlacBlock> blocks, VorbisComments comments, List<TagItem> items)
        implements TagEditor {
    static FlacEditor of(ByteSource file) throws AudioException {
        List<FlacBlock> blocks = FlacBlock.in(file);
        if (blocks.isEmpty()) {
            throw new AudioException(Failure.NO_HEADER.with());
        }
        List<FlacBlock> texts = blocks.stream()
                .filter(block -> block.type() == FlacBlock.COMMENTS)
                .toList();
        if (texts.size() > 1
                || !new ByteWindow(file).has(blocks.get(blocks.size() - 1).end(), "\377")) {
            throw new AudioException(Failure.ODD_BLOCKS.with());
        }
        VorbisComments comments = texts.isEmpty()
                ? VorbisComments.NONE
                : VorbisComments.of(texts.get(0).body(file));
        List<TagItem> items = new ArrayList<>(comments.items());
        for (FlacBlock block : blocks) {
            if (block.type() == FlacBlock.PICTURE) {
                ByteBuffer body = block.body(file);
                items.add(new TagItem(VorbisWriter.PICTURE_BLOCK, body, FlacBlock.contentOf(block.type(), body)));
            }
        }
        return new FlacEditor(file, blocks, comments, items);
    }

    @Override
    public ItemWriter writer() {
        return new VorbisWriter(true);
    }

    @Override
    public void list(PartList parts) throws IOException {
        for (FlacBlock block : blocks) {
            if (!holdsItems(block)) {
                parts.add("block of type " + block.type(), file.slice(block.start() + 1, block.end()));
            }
        }
        parts.add("sound", file.slice(soundStart(), file.size()));
    }

    /** The tags go where the first of them was, or else last. */
    @Override
    public List<Splice> holding(List<TagItem> wanted) throws AudioException {
        List<byte[]> tags = new ArrayList<>();
        tags.add(block(
                FlacBlock.COMMENTS,
                comments.holding(wanted.stream()
                        .filter(item -> item.place().equals(VorbisComments.COMMENT))
                        .toList())));
        for (TagItem item : wanted) {
            if (item.place().equals(VorbisWriter.PICTURE_BLOCK)) {
                tags.add(block(FlacBlock.PICTURE, Bytes.of(item.whole())));
            }
        }
        List<byte[]> all = new ArrayList<>();
        for (FlacBlock block : blocks) {
            if (holdsItems(block)) {
                all.addAll(tags);
                tags.clear();
            } else {
                all.add(block(block.type(), Bytes.of(block.body(file))));
            }
        }
        all.addAll(tags);
        all.get(all.size() - 1)[0] |= (byte) FlacBlock.LAST;
        return List.of(new Splice(FlacBlock.HEADER, soundStart() - FlacBlock.HEADER, Bytes.join(all)));
    }

    private static boolean holdsItems(FlacBlock block) {
        return block.type() == FlacBlock.COMMENTS || block.type() == FlacBlock.PICTURE;
    }

    private long soundStart() {
        return blocks.get(blocks.size() - 1).end();
    }

    private static byte[] block(int type, byte[] body) throws AudioException {
        if (body.length >> 24 > 0) {
            throw new AudioException(Failure.LARGE_BLOCK.with());
        }
        return Bytes.join(new byte[] {(byte) type}, Bytes.bigEndian(body.length, 3), body);
    }
}
