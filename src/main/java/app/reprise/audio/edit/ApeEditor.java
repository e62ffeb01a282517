package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.ApeFields;
import app.reprise.audio.tags.ApeTag;
import app.reprise.audio.tags.TagItem;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A file with its tags in an APEv2 tag at its end, such as WavPack, Monkey's Audio, Musepack or TAK. */
record ApeEditor(ByteSource file, ApeTag tag) implements TagEditor {

    private static final int VERSION = 2000;

    private static final int HAS_HEADER = 1 << 31;
    private static final int IS_HEADER = 1 << 29;

    static ApeEditor of(ByteSource file) throws AudioException {
        long end = OuterTagLocator.apeEnd(new ByteWindow(file));
        ApeTag tag = ApeTag.of(file).orElse(new ApeTag(end, end, VERSION, List.of()));
        long rest = tag.end()
                - tag.start()
                - tag.items().stream().mapToLong(item -> item.whole().limit()).sum();
        if (tag.version() != VERSION || rest % ApeTag.FRAME_BYTES != 0 || rest > 2 * ApeTag.FRAME_BYTES) {
            throw new AudioException(Failure.ODD_APE.with());
        }
        return new ApeEditor(file, tag);
    }

    @Override
    public ItemWriter writer() {
        return new ApeWriter();
    }

    @Override
    public List<TagItem> items() {
        return ApeFields.itemsOf(tag.items());
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("sound", file.slice(0, tag.start()));

        parts.add("end", file.slice(tag.end(), file.size()));
    }

    @Override
    public List<Splice> holding(List<TagItem> items) {
        byte[] body =
                Bytes.join(items.stream().map(item -> Bytes.of(item.whole())).toList());
        return List.of(new Splice(
                tag.start(),
                tag.end() - tag.start(),
                Bytes.join(
                        frame(body.length, items.size(), HAS_HEADER | IS_HEADER),
                        body,
                        frame(body.length, items.size(), HAS_HEADER))));
    }

    private static byte[] frame(int itemBytes, int count, int flags) {
        return ByteBuffer.allocate(ApeTag.FRAME_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.latin1(ApeTag.SIGNATURE))
                .putInt(VERSION)
                .putInt(itemBytes + ApeTag.FRAME_BYTES)
                .putInt(count)
                .putInt(flags)
                .array();
    }
}
