package app.reprise.audio.edit;

import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Mp4Atom;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The tags of an MP4 file, by the names that it has, and the atoms for further ones. */
record Mp4Items(Set<String> names) implements TagSlots {

    private static final int BINARY = 0;
    private static final int TEXT = 1;
    private static final int NUMBER = 21;
    private static final Map<String, Integer> IMAGES = Map.of("jpeg", 13, "png", 14, "bmp", 27, "gif", 12);
    private static final Set<TagField> FREE_FORM =
            Set.of(TagField.CONDUCTOR, TagField.KEY, TagField.ISRC, TagField.RATING, TagField.PLAY_COUNT);

    @Override
    public TagField.Scheme scheme() {
        return TagField.Scheme.MP4;
    }

    @Override
    public boolean isFree(TagField field, List<String> values) {
        int number = TagAdditions.numberIn(values.get(0));
        boolean fits = !(field.isPosition() || field == TagField.BPM) || (number > 0 && number <= Short.MAX_VALUE);
        return fits
                && names.stream()
                        .noneMatch(name -> name.equalsIgnoreCase(field.nameIn(scheme()))
                                || (field == TagField.GENRE && name.equals("gnre")));
    }

    @Override
    public boolean takesCover() {
        return !names.contains("covr");
    }

    byte[] atomsFor(TagAdditions additions) {
        Stream<byte[]> fields =
                additions.present().filter(field -> !field.isTotal()).map(field -> atomFor(field, additions));
        Stream<byte[]> further = additions.further().entrySet().stream()
                .map(tag -> atomFor(TagNames.nameIn(scheme(), tag.getKey()), tag.getValue()));
        Stream<byte[]> picture = additions.picture().stream()
                .map(cover -> atom("covr", data(IMAGES.getOrDefault(cover.format(), BINARY), cover.image())));
        return Bytes.join(
                Stream.of(fields, further, picture).flatMap(atoms -> atoms).toList());
    }

    private static byte[] atomFor(String name, String text) {
        byte[] value = name.equals("cpil")
                ? data(NUMBER, Bytes.bigEndian(TagAdditions.numberIn(text), 1))
                : data(TEXT, Bytes.utf8(text));
        return name.matches("[a-z]{4}") ? atom(name, value) : freeForm(name, value);
    }

    private static byte[] freeForm(String name, byte[] values) {
        return atom(
                "----",
                atom("mean", new byte[4], Bytes.latin1("com.apple.iTunes")),
                atom("name", new byte[4], Bytes.latin1(name)),
                values);
    }

    private byte[] atomFor(TagField field, TagAdditions additions) {
        String name = field.nameIn(scheme());
        if (field.isPosition()) {
            return atom(
                    name,
                    data(
                            BINARY,
                            Bytes.join(
                                    Bytes.bigEndian(additions.number(field), 4),
                                    Bytes.bigEndian(additions.number(field.counterpart()), 2),
                                    new byte[field == TagField.TRACK ? 2 : 0])));
        } else if (field == TagField.BPM) {
            return atom(name, data(NUMBER, Bytes.bigEndian(additions.number(field), 2)));
        }
        byte[] texts = Bytes.join(additions.plain(field).stream()
                .map(value -> data(TEXT, Bytes.utf8(value)))
                .toList());
        return FREE_FORM.contains(field) ? freeForm(name, texts) : atom(name, texts);
    }

    private static byte[] data(int type, byte[] value) {
        return atom("data", Bytes.bigEndian(type, 4), new byte[4], value);
    }

    static byte[] atom(String type, byte[]... parts) {
        byte[] body = Bytes.join(parts);
        return Bytes.join(Bytes.bigEndian((long) Mp4Atom.HEADER + body.length, 4), Bytes.latin1(type), body);
    }
}
