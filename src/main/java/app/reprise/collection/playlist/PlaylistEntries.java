package app.reprise.collection.playlist;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads which files a playlist names, and writes a new one. */
public final class PlaylistEntries {
    /** @param files those that it may mean; none for a stream, or a file that is gone */
    public record Entry(String text, List<Path> files) {}

    private PlaylistEntries() {}

    /**
     * @param roots from which MPD and its like count their entries
     * @param lookup has the files that an entry from another computer may mean
     */
    public static List<Entry> read(Path playlist, List<Path> roots, PathLookup lookup) throws IOException {
        ListText list = ListText.read(playlist);
        ListFormat format = ListFormat.of(playlist).orElseThrow().orAsWritten(list.text());
        XmlBases bases = new XmlBases(format == ListFormat.XSPF ? list.text() : "");
        Path home = RealPath.of(FileNames.folderOf(playlist));
        List<Entry> entries = new ArrayList<>();
        for (ListFormat.Span span : format.entries(list.text())) {
            String text = span.in(list.text());
            List<EntryLocation> locations = EntryInterpretation.of(text, list, format).stream()
                    .map(EntryInterpretation::location)
                    .toList();
            Stream<List<Path>> here = Stream.concat(bases.folderAt(span.start(), home, lookup).stream(), roots.stream())
                    .flatMap(folder -> locations.stream().map(location -> lookup.find(location, folder)));
            entries.add(new Entry(
                    format.plain(list.readings(text).stream()
                            .map(reading -> reading.text())
                            .findFirst()
                            .orElse(text)),
                    Stream.concat(here, locations.stream().map(lookup::endingLike))
                            .filter(files -> !files.isEmpty())
                            .findFirst()
                            .orElse(List.of())));
        }
        return entries;
    }

    /** A line of an M3U playlist in that folder. */
    public static String lineFor(Path file, Path folder) {
        return new EntryLocation("", "", false).pointedAt(file, folder, "/");
    }

    /** A stream stays an entry. Anything else that leads nowhere becomes a comment, so that it is neither dead nor lost. */
    public static String lineFor(String entry) {
        String line = entry.replaceAll("\\p{Cntrl}", " ");
        return isStream(entry) ? line : "# " + line;
    }

    public static boolean isStream(String entry) {
        return EntryLocation.of(entry, ListFormat.M3U).isEmpty();
    }
}
