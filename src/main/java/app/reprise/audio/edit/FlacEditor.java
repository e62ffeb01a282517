package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagNames;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A FLAC file, whose comments and pictures are blocks before the sound. */
record FlacEditor(ByteSource file, List<Block> blocks, VorbisComments slots) implements TagEditor {

    private static final int HEADER = 4;
    private static final int COMMENTS = 4;
    private static final int PICTURE = 6;
    private static final int LAST = 0x80;

    record Block(int type, long start, long end) {}

    static FlacEditor of(ByteSource file) throws AudioException {
        if (!new ByteWindow(file).has(0, "fLaC")) {
            throw new AudioException(Failure.NO_HEADER.with());
        }
        List<Block> blocks = new ArrayList<>();
        long at = HEADER;
        int header;
        do {
            header = file.tagBytes(at, at + HEADER).getInt(0);
            blocks.add(new Block(header >> 24 & ~LAST & 0xff, at, at + HEADER + (header & 0xffffff)));
            at += HEADER + (header & 0xffffff);
        } while (header >= 0);
        List<Block> comments =
                blocks.stream().filter(block -> block.type == COMMENTS).toList();
        if (comments.size() > 1 || !new ByteWindow(file).has(at, "\377")) {
            throw new AudioException(Failure.ODD_BLOCKS.with());
        }
        return new FlacEditor(
                file,
                blocks,
                comments.isEmpty()
                        ? VorbisComments.empty()
                        : new VorbisComments(file.tagBytes(comments.get(0).start + HEADER, comments.get(0).end)));
    }

    @Override
    public boolean hidesOtherTags() {
        return blocks.stream().noneMatch(block -> block.type == COMMENTS);
    }

    @Override
    public void list(PartList parts) throws IOException {
        for (Block block : blocks) {
            if (block.type == COMMENTS) {
                slots.list(parts);
            } else {
                parts.add("block of type " + block.type, file.slice(block.start + 1, block.end));
            }
        }
        parts.add("sound", file.slice(blocks.get(blocks.size() - 1).end, file.size()));
    }

    @Override
    public List<Splice> add(TagAdditions additions) throws AudioException {
        byte[] comments = block(COMMENTS, slots.with(new TagAdditions(additions.fields(), null, additions.further())));
        List<byte[]> appended = new ArrayList<>(hidesOtherTags() ? List.of(comments) : List.of());
        if (additions.picture().isPresent()) {
            appended.add(block(PICTURE, additions.picture().get().asFlacBlock()));
        }
        Block last = blocks.get(blocks.size() - 1);
        List<Splice> splices = new ArrayList<>();
        for (Block block : blocks) {
            byte type = (byte) (block.equals(last) && appended.isEmpty() ? block.type | LAST : block.type);
            splices.add(Splice.overwrite(block.start, new byte[] {type}));
            if (block.type == COMMENTS) {
                splices.add(new Splice(
                        block.start + 1,
                        block.end - block.start - 1,
                        Arrays.copyOfRange(comments, 1, comments.length)));
            }
        }
        if (!appended.isEmpty()) {
            appended.get(appended.size() - 1)[0] |= (byte) LAST;
            splices.add(Splice.insert(last.end, Bytes.join(appended)));
        }
        return splices;
    }

    @Override
    public List<Splice> remove(Set<String> keys) throws AudioException {
        List<byte[]> left = new ArrayList<>();
        for (Block block : blocks) {
            ByteBuffer body = file.tagBytes(block.start + HEADER, block.end);
            if (!(block.type == PICTURE
                    && keys.contains(TagNames.COVER)
                    && body.limit() >= Integer.BYTES
                    && TagAdditions.isCover(body.getInt(0)))) {
                left.add(block(block.type, block.type == COMMENTS ? slots.without(keys) : Bytes.of(body)));
            }
        }
        left.get(left.size() - 1)[0] |= (byte) LAST;
        return List.of(new Splice(HEADER, blocks.get(blocks.size() - 1).end - HEADER, Bytes.join(left)));
    }

    private static byte[] block(int type, byte[] body) throws AudioException {
        if (body.length >> 24 > 0) {
            throw new AudioException(Failure.LARGE_BLOCK.with());
        }
        return Bytes.join(new byte[] {(byte) type}, Bytes.bigEndian(body.length, 3), body);
    }
}
