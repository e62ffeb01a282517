package app.reprise.collection.references;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Tells which encrypted library an XML file is the export of. Only a library's header is read, which is not encrypted. */
final class LibraryIds {
    /** Rekordbox shows no id in either file, so any export of a collection has to do. */
    private static final String REKORDBOX = "rekordbox";

    private static final int HEADER_BYTES = 128;
    private static final int ITUNES_ID_AT = 52;
    private static final int MUSIC_ID_AT = 48;

    /** That of the iTunes library which Music took over, and left lying. */
    private static final int FORMER_ID_AT = 108;

    private LibraryIds() {}

    /** None if its header is not known. */
    static Set<String> ofLibrary(Path library, ReferenceFormat export) throws IOException {
        if (export == ReferenceFormat.REKORDBOX) {
            return Set.of(REKORDBOX);
        }
        ByteBuffer header;
        try (InputStream in = BoundedInput.open(library)) {
            header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(HEADER_BYTES), HEADER_BYTES));
        }
        LongStream ids =
                switch (new String(header.array(), 0, 4, StandardCharsets.ISO_8859_1)) {
                    case "hdfm" -> LongStream.of(header.getLong(ITUNES_ID_AT));
                    case "hfma" -> LongStream.of(header.getLong(MUSIC_ID_AT), header.getLong(FORMER_ID_AT));
                    default -> LongStream.empty();
                };
        // The two programs differ in byte order, and 64 random bits fit no other library either way round.
        return ids.filter(id -> id != 0)
                .flatMap(id -> LongStream.of(id, Long.reverseBytes(id)))
                .mapToObj(HexFormat.of()::toHexDigits)
                .collect(Collectors.toSet());
    }

    /** Empty unless it is the export of a whole library. */
    static Optional<String> ofExport(Path file, ReferenceFormat format) throws IOException {
        return switch (format) {
            case ITUNES -> ofItunes(file);
            case REKORDBOX -> ofRekordbox(file);
            default -> Optional.empty();
        };
    }

    /** An exported playlist has the id too, but not the list of all tracks. */
    private static Optional<String> ofItunes(Path file) throws IOException {
        List<String> head = new ArrayList<>();
        Set<String> listKeys = new HashSet<>();
        XmlElement.each(file, (name, depth) -> depth == 3 && name.matches("key|string"), part -> head.add(part.text()));
        XmlElement.each(file, (name, depth) -> depth == 5 && name.equals("key"), key -> listKeys.add(key.text()));
        return head.stream()
                .dropWhile(text -> !text.equals("Library Persistent ID"))
                .skip(1)
                .findFirst()
                .filter(id -> listKeys.contains("Master"))
                .map(id -> id.toLowerCase(Locale.ROOT));
    }

    /** Other programs write such files too, for Rekordbox to import. */
    private static Optional<String> ofRekordbox(Path file) throws IOException {
        List<String> writers = new ArrayList<>();
        XmlElement.each(file, "PRODUCT", product -> writers.add(product.attribute("Name")));
        return Optional.of(REKORDBOX).filter(writers::contains);
    }
}
