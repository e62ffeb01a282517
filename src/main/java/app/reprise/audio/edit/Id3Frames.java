package app.reprise.audio.edit;

import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes the frames of one version of ID3v2. */
record Id3Frames(int version) {

    /** Windows and most players read the ratings under this name. */
    private static final String RATER = "Windows Media Player 9 Series";

    static final String MUSICBRAINZ = "http://musicbrainz.org";

    private static final int[] RATINGS = {0, 1, 64, 128, 196, 255};

    String idOf(TagField field) {
        return version == 3 && field == TagField.YEAR ? "TYER" : field.nameIn(scheme());
    }

    TagField.Scheme scheme() {
        return version == 2 ? TagField.Scheme.ID3_V22 : TagField.Scheme.ID3;
    }

    String pictureId() {
        return version == 2 ? "PIC" : "APIC";
    }

    /** @param stored turns each frame's body into what is stored */
    byte[] of(TagAdditions additions, UnaryOperator<byte[]> stored, int flags) {
        Stream<byte[]> fields = additions
                .present()
                .filter(field -> !field.isTotal())
                .map(field -> frame(idOf(field), stored.apply(body(field, additions)), flags));
        Stream<byte[]> picture =
                additions.picture().stream().map(cover -> frame(pictureId(), stored.apply(body(cover)), flags));
        Stream<byte[]> further = additions.further().entrySet().stream()
                .map(tag -> further(tag.getKey(), tag.getValue()))
                .map(made -> frame(made.getKey(), stored.apply(made.getValue()), flags));
        return Bytes.join(
                Stream.of(fields, further, picture).flatMap(frames -> frames).toList());
    }

    /** The frame's id and its body. */
    private Map.Entry<String, byte[]> further(String tag, String value) {
        String name = TagNames.nameIn(scheme(), tag);
        int idLength = version == 2 ? 3 : 4;
        if (tag.equals(TagNames.RECORDING_ID)) {
            return Map.entry("UFID".substring(0, idLength), Bytes.latin1(MUSICBRAINZ + "\0" + value));
        }
        return !name.equals(tag) && name.length() == idLength
                ? Map.entry(name, Bytes.join(encoding(), text(value)))
                : Map.entry("TXXX".substring(0, idLength), Bytes.join(encoding(), text(name + "\0"), text(value)));
    }

    private byte[] encoding() {
        return new byte[] {(byte) (version == 4 ? 3 : 1)};
    }

    private byte[] frame(String id, byte[] body, int flags) {
        return version == 2
                ? Bytes.join(Bytes.latin1(id), Bytes.bigEndian(body.length, 3), body)
                : Bytes.join(
                        Bytes.latin1(id),
                        version == 4 ? syncSafe(body.length) : Bytes.bigEndian(body.length, 4),
                        Bytes.bigEndian(flags, 2),
                        body);
    }

    private byte[] body(TagField field, TagAdditions additions) {
        byte[] encoding = encoding();
        return switch (field) {
            case RATING -> Bytes.join(Bytes.latin1(RATER + "\0"), new byte[] {(byte) RATINGS[additions.number(field)]});
            case PLAY_COUNT -> Bytes.bigEndian(additions.number(field), 4);
            case COMMENT, LYRICS ->
                Bytes.join(encoding, Bytes.latin1("eng"), text("\0"), text(String.join("\n", additions.values(field))));
            case YEAR ->
                Bytes.join(
                        encoding,
                        text(
                                version == 4
                                        ? additions.joined(field)
                                        : additions.joined(field).replaceFirst("^(\\d{4})\\D.*", "$1")));
            default -> Bytes.join(encoding, text(String.join(version == 4 ? "\0" : "; ", additions.combined(field))));
        };
    }

    private byte[] body(TagAdditions.Picture cover) {
        String format = version == 2
                ? cover.format().replace("jpeg", "jpg").substring(0, 3).toUpperCase(Locale.ROOT)
                : cover.mimeType() + "\0";
        return Bytes.join(new byte[1], Bytes.latin1(format), cover.type(1), new byte[1], cover.image());
    }

    private byte[] text(String text) {
        return version == 4 ? Bytes.utf8(text) : ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE);
    }

    static byte[] syncSafe(int length) {
        return new byte[] {
            (byte) (length >> 21 & 0x7f),
            (byte) (length >> 14 & 0x7f),
            (byte) (length >> 7 & 0x7f),
            (byte) (length & 0x7f)
        };
    }
}
