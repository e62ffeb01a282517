package app.reprise.collection.playlist;

import java.nio.charset.Charset;
import java.util.List;

/** One way to read an entry of a list. */
record EntryInterpretation(EntryLocation location, Charset charset) {
    /** The likeliest first. */
    static List<EntryInterpretation> of(String entry, ListText list, ListFormat format) {
        return list.readings(entry).stream()
                .flatMap(reading -> EntryLocation.of(format.plain(reading.text()), format).stream()
                        .map(location -> new EntryInterpretation(location, reading.charset())))
                .toList();
    }
}
