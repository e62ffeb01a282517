package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.AsfFields;
import app.reprise.audio.tags.AsfObject;
import app.reprise.audio.tags.TagItem;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A WMA file, whose header is a list of objects. */
record AsfEditor(ByteSource file, int headerBytes, List<AsfObject> objects, List<TagItem> items) implements TagEditor {
    static AsfEditor of(ByteSource file) throws AudioException {
        ByteBuffer header = AsfFields.headerOf(file);
        List<TagItem> items = AsfFields.itemsOf(header);
        List<AsfObject> objects = AsfObject.in(header, AsfFields.HEADER);
        List<String> ids = objects.stream()
                .flatMap(AsfObject::withInner)
                .map(AsfObject::id)
                .filter(AsfEditor::holdsItems)
                .toList();
        if (Set.copyOf(ids).size() < ids.size()
                || objects.stream()
                                .filter(object -> object.id().equals(AsfObject.EXTENSION))
                                .count()
                        != 1) {
            throw new AudioException(Failure.ODD_ASF_HEADER.with());
        }
        return new AsfEditor(file, header.limit(), objects, items);
    }

    private static boolean holdsItems(String id) {
        return id.equals(AsfObject.DESCRIPTION) || AsfFields.LISTS.contains(id);
    }

    @Override
    public ItemWriter writer() {
        return new AsfWriter();
    }

    @Override
    public void list(PartList parts) throws IOException {
        objects.stream()
                .flatMap(AsfObject::withInner)
                .filter(object -> !holdsItems(object.id()))
                .forEach(object -> parts.add(
                        "object " + object.id(), withFileLength(object, 0).body()));
        parts.add("sound", file.slice(headerBytes, file.size()));
    }

    @Override
    public List<Splice> holding(List<TagItem> wanted) {
        Map<String, List<byte[]>> byPlace = wanted.stream()
                .collect(Collectors.groupingBy(
                        TagItem::place, Collectors.mapping(item -> Bytes.of(item.whole()), Collectors.toList())));
        List<byte[]> texts = AsfFields.DESCRIBED.stream()
                .map(name -> Bytes.join(byPlace.getOrDefault(name, List.of())))
                .toList();
        List<AsfObject> changed = new ArrayList<>(objects);
        put(
                changed,
                AsfObject.DESCRIPTION,
                Bytes.join(
                        Bytes.join(texts.stream()
                                .map(text -> Bytes.littleEndian(text.length, 2))
                                .toList()),
                        Bytes.join(texts)));
        putList(changed, AsfObject.ATTRIBUTES, byPlace);
        changed.replaceAll(object -> object.id().equals(AsfObject.EXTENSION) ? extension(object, byPlace) : object);
        long length = AsfFields.HEADER
                + changed.stream().mapToLong(object -> object.bytes().length).sum();
        changed.replaceAll(object -> withFileLength(object, file.size() - headerBytes + length));
        return List.of(
                Splice.overwrite(
                        16,
                        Bytes.join(
                                Bytes.littleEndian(length, Long.BYTES),
                                Bytes.littleEndian(changed.size(), Integer.BYTES))),
                new Splice(
                        AsfFields.HEADER,
                        (long) headerBytes - AsfFields.HEADER,
                        Bytes.join(changed.stream().map(AsfObject::bytes).toList())));
    }

    private static AsfObject extension(AsfObject old, Map<String, List<byte[]>> byPlace) {
        List<AsfObject> inner = AsfObject.in(old.body(), AsfObject.EXTENSION_HEADER);
        putList(inner, AsfObject.METADATA, byPlace);
        putList(inner, AsfObject.LIBRARY, byPlace);
        byte[] body = Bytes.join(inner.stream().map(AsfObject::bytes).toList());
        return new AsfObject(
                old.id(),
                ByteBuffer.wrap(Bytes.join(
                        Bytes.of(old.body().slice(0, AsfObject.EXTENSION_HEADER - 4)),
                        Bytes.littleEndian(body.length, 4),
                        body)));
    }

    private static void putList(List<AsfObject> objects, String id, Map<String, List<byte[]>> byPlace) {
        List<byte[]> attributes = byPlace.getOrDefault(id, List.of());
        put(objects, id, Bytes.join(Bytes.littleEndian(attributes.size(), 2), Bytes.join(attributes)));
    }

    /** An object that would be empty is not added. */
    private static void put(List<AsfObject> objects, String id, byte[] body) {
        int at = objects.stream().map(AsfObject::id).toList().indexOf(id);
        AsfObject object = new AsfObject(id, ByteBuffer.wrap(body));
        if (at >= 0) {
            objects.set(at, object);
        } else if (!Bytes.areZeros(object.body())) {
            objects.add(object);
        }
    }

    private static AsfObject withFileLength(AsfObject object, long length) {
        return object.id().equals(AsfObject.FILE_PROPERTIES)
                ? new AsfObject(
                        object.id(),
                        ByteBuffer.wrap(Bytes.of(object.body())).put(16, Bytes.littleEndian(length, Long.BYTES)))
                : object;
    }
}
