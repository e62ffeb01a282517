package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the atoms of an MP4 file hold. */
public final class Mp4Fields {
    public static final int IMPLICIT = 0;
    public static final int TEXT = 1;
    public static final int NUMBER = 21;
    public static final String FREE_FORM = "----";

    /** The atoms that hold a number, each with its width. */
    public static final Map<String, Integer> NUMBER_BYTES = Map.of(
            "tmpo", 2, "cpil", 1, "pcst", 1, "shwm", 1, "rtng", 1, "stik", 1, "©mvi", 2, "©mvc", 2, "tvsn", 4, "tves",
            4);

    private static final int WIDE_TEXT = 2;
    private static final int UNSIGNED = 22;
    private static final int XTRA_TEXT = 8;
    private static final int XTRA_NUMBER = 19;

    private static final Pattern STRUCTURE =
            Pattern.compile("ftyp|mdat|free|skip|wide|moof|mfra|sidx|styp|mvhd|trak|iods|mvex|meta|chpl|hdlr|keys");

    /** The tags of QuickTime and 3GP, which FFmpeg reads. */
    private static final Pattern OTHER_TAG = Pattern.compile("©...|titl|auth|perf|gnre|dscp|albm|yrrc|cprt|name|keys");

    private final ByteSource file;
    private final List<TagSet> found = new ArrayList<>();
    private boolean hasOtherTags;

    private Mp4Fields(ByteSource file) {
        this.file = file;
    }

    /** @param byFfmpeg for the kinds of tag that only it reads */
    static TagSet of(ByteSource file, TagSet byFfmpeg) throws AudioException {
        Mp4Fields atoms = new Mp4Fields(file);
        atoms.visit(Mp4Atom.root(file));
        return TagItem.contentOf(itemsOf(file, type -> true))
                .orElse(Fields.all(atoms.found))
                .orElse(atoms.hasOtherTags ? byFfmpeg : TagSet.EMPTY);
    }

    private void visit(Mp4Atom parent) throws AudioException {
        for (Mp4Atom atom : parent.children(file)) {
            String path = parent.type() + "/" + atom.type();
            hasOtherTags |= OTHER_TAG.matcher(atom.type()).matches() || path.equals("moov/meta");
            if (List.of("/moov", "moov/udta", "udta/meta").contains(path)) {
                visit(atom);
            } else if (path.equals("udta/Xtra")) {
                found.add(xtra(file.tagBytes(atom.body(), atom.end())));
            } else if (!path.equals("meta/ilst")
                    && !STRUCTURE.matcher(atom.type()).matches()
                    && !OTHER_TAG.matcher(atom.type()).matches()
                    && atom.end() <= file.size()) {
                found.add(Fields.unknown(atom.type(), file.slice(atom.body(), atom.end())));
            }
        }
    }

    /** Without the pictures, and empty if the atoms are damaged. */
    static TagSet textsOf(ByteSource file) {
        try {
            return TagItem.contentOf(itemsOf(file, type -> !type.equals("covr")));
        } catch (AudioException damaged) {
            return TagSet.EMPTY;
        }
    }

    /** @param wanted by their types */
    public static List<TagItem> itemsOf(ByteSource file, Predicate<String> wanted) throws AudioException {
        List<Mp4Atom> path = Mp4Atom.pathToTags(file);
        List<TagItem> items = new ArrayList<>();
        // With a list of keys, the items go by number.
        boolean hasList = path.size() == 4 && path.get(2).child(file, "keys").isEmpty();
        for (Mp4Atom atom : hasList ? path.get(3).children(file) : List.<Mp4Atom>of()) {
            if (wanted.test(atom.type())) {
                ByteBuffer whole = file.tagBytes(atom.start(), atom.end());
                items.add(new TagItem(atom.type(), whole, read(file, atom, new StoredItem(TagFormat.MP4, "", whole))));
            }
        }
        return items;
    }

    private static TagSet read(ByteSource file, Mp4Atom atom, StoredItem stored) throws AudioException {
        String type = atom.type();
        String name = type;
        String maker = "";
        List<TagSet> pictures = new ArrayList<>();
        List<Optional<Texts>> values = new ArrayList<>();
        for (Mp4Atom part : type.equals("free") ? List.<Mp4Atom>of() : atom.children(file)) {
            ByteBuffer body = file.tagBytes(part.body(), Math.min(part.end(), atom.end()));
            int kind = body.limit() < Integer.BYTES ? 0 : body.getInt();
            if (part.type().equals("mean")) {
                maker = Bytes.latin1(body).contains("serato") ? "SERATO_" : "";
            } else if (part.type().equals("name") && type.equals(FREE_FORM)) {
                name = maker + Texts.ofUtf8(body).get(0);
            } else if (part.type().equals("data") && body.remaining() >= Integer.BYTES) {
                ByteBuffer value = body.slice(Long.BYTES, body.limit() - Long.BYTES);
                if (type.equals("covr")) {
                    pictures.add(Pictures.of(Picture.OTHER, "", "", value));
                } else {
                    values.add(texts(type, kind, value));
                }
            }
        }
        String known = type.equals("gnre")
                ? TagKeys.GENRE
                : TagNames.keyOf(TagFormat.MP4, type).orElse(name.replace("©", ""));
        if (values.isEmpty()) {
            return TagSet.join(pictures);
        } else if (values.stream().anyMatch(Optional::isEmpty)) {
            return Fields.binary(known, stored.bytes(), stored);
        }
        List<Texts> texts = values.stream().flatMap(Optional::stream).toList();
        return Fields.named(
                known,
                new Texts(
                        texts.stream().flatMap(one -> one.values().stream()).toList(),
                        texts.stream().anyMatch(Texts::legacy)),
                stored);
    }

    /** Empty for a value that is neither text nor a number. */
    private static Optional<Texts> texts(String type, int kind, ByteBuffer value) {
        if ((type.equals("trkn") || type.equals("disk")) && kind != TEXT && value.limit() >= 4) {
            int total = value.limit() < 6 ? 0 : value.getChar(4);
            return Optional.of(Texts.of((int) value.getChar(2) + (total == 0 ? "" : "/" + total)));
        } else if (type.equals("gnre") && value.limit() == 2) {
            return Optional.of(Texts.of(Id3Fields.genre(value.getChar(0) - 1)));
        } else if (kind == NUMBER || kind == UNSIGNED || (kind == IMPLICIT && NUMBER_BYTES.containsKey(type))) {
            return Optional.of(Texts.of(new BigInteger(1, Bytes.of(value)).toString()));
        } else if (kind == WIDE_TEXT) {
            return Optional.of(Texts.of(StandardCharsets.UTF_16.decode(value).toString()));
        }
        Texts texts = Texts.ofUtf8(value);
        boolean readsAsText =
                !texts.legacy() && texts.values().size() == 1 && texts.get(0).matches("\\P{Cc}*");
        return kind == TEXT || (kind == IMPLICIT && readsAsText) ? Optional.of(texts) : Optional.empty();
    }

    /** Where Windows keeps the ratings and the other fields of WMA that MP4 lacks. */
    private static TagSet xtra(ByteBuffer atom) {
        List<TagSet> fields = new ArrayList<>();
        try {
            for (ByteBuffer in = atom.slice(); in.remaining() >= Integer.BYTES; ) {
                ByteBuffer entry = Bytes.take(in, in.getInt() - Integer.BYTES);
                String name = Bytes.latin1(Bytes.take(entry, entry.getInt()));
                for (int left = entry.getInt(); left > 0; left--) {
                    int length = entry.getInt();
                    int kind = entry.getChar();
                    ByteBuffer value = Bytes.take(entry, length - 6);
                    fields.add(
                            kind == XTRA_TEXT || kind == XTRA_NUMBER
                                    ? Fields.named(
                                            name,
                                            kind == XTRA_TEXT ? AsfFields.text(value) : AsfFields.number(value),
                                            null)
                                    : Fields.binary(name, value, null));
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
            return Fields.unknown("Xtra", atom);
        }
        return TagSet.join(fields);
    }
}
