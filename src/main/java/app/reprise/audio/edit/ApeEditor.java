package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.ApeTag;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A file with its tags in an APEv2 tag at its end, such as WavPack, Monkey's Audio, Musepack or TAK. */
record ApeEditor(ByteSource file, ApeTag tag) implements TagEditor, TagSlots {

    private static final int VERSION = 2000;
    private static final int BINARY = 2;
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
    public TagSlots slots() {
        return this;
    }

    @Override
    public TagField.Scheme scheme() {
        return TagField.Scheme.APE;
    }

    @Override
    public boolean isFree(TagField field, List<String> values) {
        return lacks(field.nameIn(scheme()));
    }

    @Override
    public boolean takesCover() {
        return lacks(ApeTag.FRONT_COVER);
    }

    private boolean lacks(String key) {
        return tag.items().stream().noneMatch(item -> item.key().equalsIgnoreCase(key));
    }

    @Override
    public boolean hidesOtherTags() {
        return tag.items().isEmpty();
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("sound", file.slice(0, tag.start()));
        tag.items().forEach(item -> parts.add("APE item " + item.key(), item.whole()));
        parts.add("end", file.slice(tag.end(), file.size()));
    }

    @Override
    public List<Splice> add(TagAdditions additions) {
        List<byte[]> items = new ArrayList<>(
                tag.items().stream().map(item -> Bytes.of(item.whole())).toList());
        additions
                .present()
                .filter(field -> !field.isTotal())
                .forEach(field -> items.add(
                        item(field.nameIn(scheme()), 0, Bytes.utf8(String.join("\0", additions.combined(field))))));
        additions
                .picture()
                .ifPresent(cover -> items.add(item(
                        ApeTag.FRONT_COVER,
                        BINARY,
                        Bytes.join(Bytes.latin1("cover." + cover.format() + "\0"), cover.image()))));
        additions.further().forEach((name, text) -> items.add(item(name, 0, Bytes.utf8(text))));
        return holding(items);
    }

    @Override
    public List<Splice> remove(Set<String> keys) {
        return holding(tag.items().stream()
                .filter(item -> !keys.contains(TagNames.keyOf(item.key())))
                .map(item -> Bytes.of(item.whole()))
                .toList());
    }

    private List<Splice> holding(List<byte[]> items) {
        byte[] body = Bytes.join(items);
        return List.of(new Splice(
                tag.start(),
                tag.end() - tag.start(),
                Bytes.join(
                        frame(body.length, items.size(), HAS_HEADER | IS_HEADER),
                        body,
                        frame(body.length, items.size(), HAS_HEADER))));
    }

    private static byte[] item(String key, int flags, byte[] value) {
        return Bytes.join(
                Bytes.littleEndian(value.length, 4), Bytes.littleEndian(flags, 4), Bytes.latin1(key + "\0"), value);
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
