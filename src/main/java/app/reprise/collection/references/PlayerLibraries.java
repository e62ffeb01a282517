package app.reprise.collection.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The XML libraries of iTunes and Rhythmbox. */
final class PlayerLibraries {
    /** Tracks and playlists both lie this deep in iTunes's property list. */
    private static final int ITUNES_DEPTH = 4;

    /** Each of these shows a playlist that iTunes fills by itself. */
    private static final List<String> AUTOMATIC = List.of("Master", "Distinguished Kind", "Smart Info", "Folder");

    private PlayerLibraries() {}

    static void itunes(Path file, LibrarySink sink) throws IOException {
        Map<String, LibraryEntry> tracks = new HashMap<>();
        ListTree lists = new ListTree();
        XmlElement.each(file, (name, depth) -> depth == ITUNES_DEPTH && name.equals("dict"), dict -> {
            Map<String, XmlElement> values = valuesOf(dict);
            Function<String, String> text =
                    key -> values.containsKey(key) ? values.get(key).text() : "";
            if (values.containsKey("Location")) {
                LibraryEntry entry = LibraryEntry.of(text.apply("Location"))
                        .rated(values.containsKey("Rating Computed") ? "" : text.apply("Rating"), 100)
                        .loved(values.containsKey("Loved") || values.containsKey("Favorited"))
                        .played(text.apply("Play Count"))
                        .cued(Stream.of("Start Time", "Stop Time")
                                .filter(values::containsKey)
                                .map(key -> "")
                                .toList());
                tracks.put(text.apply("Track ID"), entry);
                sink.add(entry);
            } else if (!values.containsKey("Track ID")) {
                String id = values.containsKey("Playlist Persistent ID")
                        ? text.apply("Playlist Persistent ID")
                        : "named " + text.apply("Name");
                lists.name(id, text.apply("Name"), text.apply("Parent Persistent ID"));
                if (values.containsKey("Playlist Items") && AUTOMATIC.stream().noneMatch(values::containsKey)) {
                    values.get("Playlist Items")
                            .all("dict")
                            .forEach(item -> lists.add(id, item.child("integer").text(), ""));
                }
            }
        });
        lists.giveTo(sink, tracks);
    }

    private static Map<String, XmlElement> valuesOf(XmlElement dict) {
        Map<String, XmlElement> values = new HashMap<>();
        for (int i = 0; i + 1 < dict.children().size(); i += 2) {
            values.put(dict.children().get(i).text(), dict.children().get(i + 1));
        }
        values.values().removeIf(value -> value.name().equals("false"));
        return values;
    }

    static void rhythmbox(Path file, LibrarySink sink) throws IOException {
        XmlElement.each(file, (name, depth) -> depth == 2, element -> {
            if (element.name().equals("playlist")) {
                sink.add(new LibraryList(
                        List.of(),
                        element.attribute("name"),
                        element.all("location")
                                .map(location -> LibraryEntry.of(location.text()))
                                .toList()));
            } else {
                sink.add(LibraryEntry.of(element.child("location").text())
                        .rated(element.child("rating").text(), 5)
                        .played(element.child("play-count").text()));
            }
        });
    }
}
