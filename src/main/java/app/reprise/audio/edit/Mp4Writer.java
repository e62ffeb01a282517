package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Mp4Atom;
import app.reprise.audio.tags.Mp4Fields;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.TagNames;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the atoms in an MP4 file's list of tags. */
record Mp4Writer() implements ItemWriter {
    private static final Map<String, Integer> IMAGES =
            Map.of("image/jpeg", 13, "image/png", 14, "image/bmp", 27, "image/gif", 12);

    private static final Pattern POSITION = Pattern.compile("(\\d{1,4})(?:/([1-9]\\d{0,3}))?");

    @Override
    public TagFormat format() {
        return TagFormat.MP4;
    }

    /** A movement and their total have an atom each. */
    @Override
    public String slotOf(String key) {
        return key.startsWith("MOVEMENT") ? key : ItemWriter.numberOf(key);
    }

    @Override
    public TagItem copy(StoredItem stored) {
        return ItemWriter.item("", Bytes.of(stored.bytes()));
    }

    @Override
    public List<TagItem> fields(TagSet slot) throws AudioException {
        List<TagItem> atoms = new ArrayList<>();
        for (Tag field : ItemWriter.joined(slot)) {
            if (TagKeys.isRating(field.key())) {
                for (Tag text : ItemWriter.ratingAsText(field, "FMPS_Rating", "rate")) {
                    atoms.add(text.key().equals("rate") ? item(text.key(), texts(text)) : freeForm(text.key(), text));
                }
            } else {
                atoms.add(atomFor(TagNames.idOf(format(), field.key()).orElse(""), field));
            }
        }
        return atoms;
    }

    private TagItem atomFor(String id, Tag field) throws AudioException {
        String value = field.values().size() == 1 ? field.values().get(0) : "";
        Integer width = Mp4Fields.NUMBER_BYTES.get(id);
        boolean isPosition = id.equals("trkn") || id.equals("disk");
        Matcher position = POSITION.matcher(value);
        if (isPosition && position.matches()) {
            return item(
                    id,
                    data(
                            Mp4Fields.IMPLICIT,
                            Bytes.join(
                                    Bytes.bigEndian(Integer.parseInt(position.group(1)), 4),
                                    Bytes.bigEndian(
                                            position.group(2) == null ? 0 : Integer.parseInt(position.group(2)), 2),
                                    new byte[id.equals("trkn") ? 2 : 0])));
        } else if (width != null
                && value.matches("0|[1-9]\\d{0,8}")
                && Long.parseLong(value) >> (Byte.SIZE * width - 1) == 0) {
            return item(id, data(Mp4Fields.NUMBER, Bytes.bigEndian(Long.parseLong(value), width)));
        }
        return id.isEmpty() || isPosition || width != null
                ? freeForm(TagNames.freeFormName(format(), field), field)
                : item(id, texts(field));
    }

    @Override
    public boolean joinsPictures() {
        return true;
    }

    /** MP4 has no types, and players show the first. */
    @Override
    public List<TagItem> pictures(List<Picture> added, List<Picture> kept) {
        List<byte[]> images = added.stream()
                .sorted(Comparator.comparing(picture -> picture.type() != Picture.FRONT))
                .map(picture ->
                        data(IMAGES.getOrDefault(picture.mime(), Mp4Fields.IMPLICIT), Bytes.of(picture.image())))
                .toList();
        return images.isEmpty() ? List.of() : List.of(item("covr", Bytes.join(images)));
    }

    private static TagItem freeForm(String name, Tag field) throws AudioException {
        return item(
                Mp4Fields.FREE_FORM,
                Bytes.join(
                        atom("mean", new byte[4], Bytes.latin1("com.apple.iTunes")),
                        atom("name", new byte[4], Bytes.utf8(name)),
                        texts(field)));
    }

    private static byte[] texts(Tag field) throws AudioException {
        return Bytes.join(ItemWriter.unicode(field).stream()
                .map(value -> data(Mp4Fields.TEXT, Bytes.utf8(value)))
                .toList());
    }

    private static TagItem item(String type, byte[] body) {
        return ItemWriter.item(type, atom(type, body));
    }

    private static byte[] data(int type, byte[] value) {
        return atom("data", Bytes.bigEndian(type, 4), new byte[4], value);
    }

    static byte[] atom(String type, byte[]... parts) {
        byte[] body = Bytes.join(parts);
        return Bytes.join(Bytes.bigEndian((long) Mp4Atom.HEADER + body.length, 4), Bytes.latin1(type), body);
    }
}
