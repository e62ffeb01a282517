package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagField;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A WMA file, whose header is a list of objects. */
final class AsfEditor implements TagEditor, TagSlots {

    private static final int HEADER = 30;
    private static final int LONGEST_VALUE = 0xffff;
    private static final String PICTURE = "WM/Picture";
    private static final List<String> DESCRIBED = List.of("Title", "Author", "Copyright", "Description", "Rating");
    private static final int[] RATINGS = {0, 1, 25, 50, 75, 99};

    private final ByteSource file;
    private final ByteBuffer header;
    private final List<AsfObject> objects;
    private final List<Map.Entry<String, ByteBuffer>> parts = new ArrayList<>();

    AsfEditor(ByteSource file) throws AudioException {
        this.file = file;
        header = file.tagBytes(
                        0,
                        file.tagBytes(0, HEADER).order(ByteOrder.LITTLE_ENDIAN).getLong(16))
                .order(ByteOrder.LITTLE_ENDIAN);
        try {
            objects = AsfObject.in(header, HEADER);
            objects.forEach(this::note);
        } catch (IndexOutOfBoundsException e) {
            throw new AudioException(Failure.ODD_ASF_HEADER.with());
        }
    }

    private void note(AsfObject object) {
        switch (object.id()) {
            case AsfObject.EXTENSION ->
                AsfObject.in(object.body(), AsfObject.EXTENSION_HEADER).stream()
                        .filter(inner -> !inner.id().equals(object.id()))
                        .forEach(this::note);
            case AsfObject.ATTRIBUTES, AsfObject.METADATA, AsfObject.LIBRARY -> parts.addAll(object.attributes());
            case AsfObject.DESCRIPTION ->
                IntStream.range(0, DESCRIBED.size())
                        .filter(i -> object.texts().get(i).length > 0)
                        .forEach(i -> parts.add(Map.entry(
                                DESCRIBED.get(i), ByteBuffer.wrap(object.texts().get(i)))));
            case AsfObject.FILE_PROPERTIES ->
                parts.add(Map.entry(
                        object.id(), ByteBuffer.wrap(withFileLength(object, 0).bytes())));
            default -> parts.add(Map.entry(object.id(), object.body()));
        }
    }

    @Override
    public TagSlots slots() {
        return this;
    }

    @Override
    public TagField.Scheme scheme() {
        return TagField.Scheme.ASF;
    }

    @Override
    public boolean isFree(TagField field, List<String> values) {
        return lacks(field.nameIn(scheme())) && text(String.join("; ", values)).length <= LONGEST_VALUE;
    }

    @Override
    public boolean takesCover() {
        return lacks(PICTURE) && objects.stream().anyMatch(object -> object.id().equals(AsfObject.EXTENSION));
    }

    private boolean lacks(String name) {
        return parts.stream().noneMatch(part -> part.getKey().equalsIgnoreCase(name));
    }

    @Override
    public void list(PartList list) throws IOException {
        parts.forEach(part -> list.add("attribute " + part.getKey(), part.getValue()));
        list.add("sound", file.slice(header.limit(), file.size()));
    }

    @Override
    public List<Splice> add(TagAdditions additions) {
        List<AsfObject> changed = new ArrayList<>(objects);
        change(changed, AsfObject.DESCRIPTION, 10, old -> described(old, additions));
        change(
                changed,
                AsfObject.ATTRIBUTES,
                2,
                old -> old.withAttributes(additions
                        .present()
                        .filter(field -> !DESCRIBED.contains(field.nameIn(scheme())))
                        .map(field -> attribute(field, additions))
                        .toList()));
        additions.picture().ifPresent(cover -> change(changed, AsfObject.EXTENSION, 0, old -> withPicture(old, cover)));
        long length = HEADER
                + changed.stream().mapToLong(object -> object.bytes().length).sum();
        changed.replaceAll(object -> object.id().equals(AsfObject.FILE_PROPERTIES)
                ? withFileLength(object, file.size() - header.limit() + length)
                : object);
        byte[] body = Bytes.join(changed.stream().map(AsfObject::bytes).toList());
        return List.of(
                Splice.overwrite(
                        16,
                        Bytes.join(
                                Bytes.littleEndian(length, Long.BYTES),
                                Bytes.littleEndian(changed.size(), Integer.BYTES))),
                new Splice(HEADER, (long) header.limit() - HEADER, body));
    }

    /** Changes the first such object, or else a new one of so many zeros. */
    private static void change(List<AsfObject> objects, String id, int emptyBytes, UnaryOperator<AsfObject> change) {
        int at = objects.stream().map(AsfObject::id).toList().indexOf(id);
        if (at < 0) {
            objects.add(change.apply(new AsfObject(id, ByteBuffer.allocate(emptyBytes))));
        } else {
            objects.set(at, change.apply(objects.get(at)));
        }
    }

    private AsfObject described(AsfObject old, TagAdditions additions) {
        List<byte[]> texts = old.texts();
        additions
                .present()
                .filter(field -> DESCRIBED.contains(field.nameIn(scheme())))
                .forEach(field -> texts.set(DESCRIBED.indexOf(field.nameIn(scheme())), text(additions.joined(field))));
        return new AsfObject(
                old.id(),
                ByteBuffer.wrap(Bytes.join(
                        Bytes.join(texts.stream()
                                .map(text -> Bytes.littleEndian(text.length, 2))
                                .toList()),
                        Bytes.join(texts))));
    }

    private byte[] attribute(TagField field, TagAdditions additions) {
        byte[] name = text(field.nameIn(scheme()));
        boolean rating = field == TagField.RATING;
        byte[] value = rating ? Bytes.littleEndian(RATINGS[additions.number(field)], 4) : text(additions.joined(field));
        return Bytes.join(
                Bytes.littleEndian(name.length, 2),
                name,
                Bytes.littleEndian(rating ? 3 : 0, 2),
                Bytes.littleEndian(value.length, 2),
                value);
    }

    /** Only the library, which lies in the extension, takes values over 64 kB. */
    private static AsfObject withPicture(AsfObject extension, TagAdditions.Picture cover) {
        byte[] name = text(PICTURE);
        byte[] value = Bytes.join(
                cover.type(1),
                Bytes.littleEndian(cover.image().length, 4),
                text(cover.mimeType()),
                text(""),
                cover.image());
        byte[] attribute = Bytes.join(
                new byte[4],
                Bytes.littleEndian(name.length, 2),
                Bytes.littleEndian(1, 2),
                Bytes.littleEndian(value.length, 4),
                name,
                value);
        List<AsfObject> inner = AsfObject.in(extension.body(), AsfObject.EXTENSION_HEADER);
        change(inner, AsfObject.LIBRARY, 2, library -> library.withAttributes(List.of(attribute)));
        byte[] body = Bytes.join(inner.stream().map(AsfObject::bytes).toList());
        return new AsfObject(
                extension.id(),
                ByteBuffer.wrap(Bytes.join(
                        Bytes.of(extension.body().slice(0, AsfObject.EXTENSION_HEADER - 4)),
                        Bytes.littleEndian(body.length, 4),
                        body)));
    }

    private static AsfObject withFileLength(AsfObject properties, long length) {
        return new AsfObject(
                properties.id(),
                ByteBuffer.wrap(Bytes.of(properties.body())).put(16, Bytes.littleEndian(length, Long.BYTES)));
    }

    private static byte[] text(String text) {
        return (text + "\0").getBytes(StandardCharsets.UTF_16LE);
    }
}
