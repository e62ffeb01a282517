package app.reprise.collection.playlist;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.FileKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A playlist or CUE sheet as text that turns back into exactly its bytes. Unless it is UTF-16 or UTF-32, each char of
 * {@code text} is one byte, and an entry is decoded only when it is looked at: so a mix of encodings does no harm.
 *
 * @param declared the encoding, where the file or its format states one
 */
record ListText(
        byte[] byteOrderMark,
        String text,
        Charset storage,
        @Nullable Charset declared) {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int MAX_BYTES = 64_000_000;
    private static final Charset BYTES = StandardCharsets.ISO_8859_1;
    /** The likeliest first. One is believed only if, read in it, an entry names a file that is there. */
    private static final List<Charset> UNDECLARED = supported(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-31j",
            "GBK",
            "Big5",
            "x-windows-949",
            "x-MacRoman",
            "IBM850",
            "IBM437");

    private static final Pattern DECLARATION =
            Pattern.compile("\\A<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w-]*)|(?m)^#EXTENC: *(\\w[\\w-]*)");

    /** An entry's text, and the encoding in which it reads so. */
    record Reading(String text, Charset charset) {}

    static ListText read(Path file) throws IOException {
        if (!FileKind.isFile(file)) {
            throw new RefusedException(Failure.NOT_ORDINARY.with());
        }
        if (Files.size(file) > MAX_BYTES) {
            throw new RefusedException(Failure.TOO_LARGE.with("64 MB"));
        }
        byte[] bytes = Files.readAllBytes(file);
        ListText list = decode(bytes);
        if (list.text.indexOf('\0') >= 0 || !Arrays.equals(list.bytesWith(list.text), bytes)) {
            throw new RefusedException(Failure.NOT_TEXT.with());
        }
        return list;
    }

    private static ListText decode(byte[] bytes) throws IOException {
        BOMInputStream in = MarkedInput.of(new ByteArrayInputStream(bytes));
        if (in.hasBOM()) {
            Charset unicode = Charset.forName(in.getBOMCharsetName());
            Charset storage = unicode.equals(StandardCharsets.UTF_8) ? BYTES : unicode;
            return new ListText(in.getBOM().getBytes(), new String(in.readAllBytes(), storage), storage, unicode);
        }
        String text = new String(bytes, BYTES);
        long evenZeros = zeros(bytes, 0);
        long oddZeros = zeros(bytes, 1);
        if (evenZeros + oddZeros > bytes.length / 8 && bytes.length % 2 == 0) {
            Charset unmarked = oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            return new ListText(new byte[0], new String(bytes, unmarked), unmarked, unmarked);
        }
        return new ListText(new byte[0], text, BYTES, declaredIn(text));
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length / 2)
                .filter(pair -> bytes[2 * pair + parity] == 0)
                .count();
    }

    private static @Nullable Charset declaredIn(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.find()) {
            return null;
        }
        // Some programs declare UTF-16 and then write single bytes.
        return supported(Objects.requireNonNullElse(declaration.group(1), declaration.group(2))).stream()
                .filter(charset -> charset.canEncode() && "a".getBytes(charset).length == 1)
                .findFirst()
                .orElse(null);
    }

    private static List<Charset> supported(String... names) {
        return Stream.of(names)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    /** The ways to read a part of the text, the likeliest first. */
    List<Reading> readings(String part) {
        if (!storage.equals(BYTES) || isAscii(part)) {
            return List.of(new Reading(part, declared == null ? StandardCharsets.UTF_8 : declared));
        }
        return Stream.concat(Stream.ofNullable(declared), UNDECLARED.stream())
                .flatMap(charset -> readAs(part, charset).stream())
                .toList();
    }

    /** The encoding for an entry that was plain ASCII, which says nothing of its own. */
    Charset defaultCharset() {
        if (declared != null) {
            return declared;
        }
        return readAs(text, StandardCharsets.UTF_8).isPresent() ? StandardCharsets.UTF_8 : WESTERN;
    }

    private static Optional<Reading> readAs(String bytes, Charset charset) {
        try {
            return Optional.of(
                    new Reading(charset.newDecoder().decode(BYTES.encode(bytes)).toString(), charset));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** An entry as it stands in {@link #text}. */
    String stored(String entry, Charset charset) throws RefusedException {
        if (!charset.newEncoder().canEncode(entry)) {
            throw new RefusedException(Failure.ENCODING_CANNOT_SPELL.with(entry, charset.name()));
        }
        return storage.equals(BYTES) ? new String(entry.getBytes(charset), BYTES) : entry;
    }

    byte[] bytesWith(String newText) {
        byte[] body = newText.getBytes(storage);
        return ByteBuffer.allocate(byteOrderMark.length + body.length)
                .put(byteOrderMark)
                .put(body)
                .array();
    }

    static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }
}
