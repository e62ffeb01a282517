package app.reprise.collection.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The XML libraries of iTunes and Rhythmbox. */
final class PlayerLibraries {
    /** Tracks and playlists both lie this deep in iTunes's property list. */
    private static final int ITUNES_DEPTH = 4;

    /** Each of these shows a playlist that iTunes fills by itself. */
    private static final List<String> AUTOMATIC = List.of("Master", "Distinguished Kind", "Smart Info", "Folder");

    private PlayerLibraries() {}

    static void itunes(Path file, Consumer<Reference> sink) throws IOException {
        Map<String, String> locations = new HashMap<>();
        Map<String, List<String>> inPlaylists = new HashMap<>();
        XmlElement.each(file, (name, depth) -> depth == ITUNES_DEPTH && name.equals("dict"), dict -> {
            Map<String, XmlElement> values = valuesOf(dict);
            Function<String, String> text =
                    key -> values.containsKey(key) ? values.get(key).text() : "";
            if (values.containsKey("Location")) {
                locations.put(text.apply("Track ID"), text.apply("Location"));
                boolean rated = (Reference.number(text.apply("Rating")) > 0 && !values.containsKey("Rating Computed"))
                        || values.containsKey("Loved")
                        || values.containsKey("Favorited");
                boolean trimmed = values.containsKey("Start Time") || values.containsKey("Stop Time");
                sink.accept(Reference.entry(List.of(text.apply("Location")), trimmed, rated, (int)
                        Reference.number(text.apply("Play Count"))));
            } else if (values.containsKey("Playlist Items")
                    && AUTOMATIC.stream().noneMatch(values::containsKey)) {
                values.get("Playlist Items")
                        .all("dict")
                        .forEach(item -> inPlaylists
                                .computeIfAbsent(item.child("integer").text(), id -> new ArrayList<>())
                                .add(text.apply("Name")));
            }
        });
        inPlaylists.forEach((id, names) -> Optional.ofNullable(locations.get(id))
                .ifPresent(
                        location -> sink.accept(Reference.inPlaylist(location).named(names.stream()))));
    }

    private static Map<String, XmlElement> valuesOf(XmlElement dict) {
        Map<String, XmlElement> values = new HashMap<>();
        for (int i = 0; i + 1 < dict.children().size(); i += 2) {
            values.put(dict.children().get(i).text(), dict.children().get(i + 1));
        }
        values.values().removeIf(value -> value.name().equals("false"));
        return values;
    }

    static void rhythmbox(Path file, Consumer<Reference> sink) throws IOException {
        XmlElement.each(file, (name, depth) -> depth == 2, element -> {
            if (element.name().equals("playlist")) {
                element.all("location")
                        .forEach(location -> sink.accept(
                                Reference.inPlaylist(location.text()).named(element.attribute("name"))));
            } else {
                sink.accept(Reference.entry(
                        List.of(element.child("location").text()),
                        false,
                        Reference.number(element.child("rating").text()) > 0,
                        (int) Reference.number(element.child("play-count").text())));
            }
        });
    }
}
