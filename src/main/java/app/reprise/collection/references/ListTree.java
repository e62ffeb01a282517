package app.reprise.collection.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts playlists together from rows that name their tracks and their folders by ids. */
final class ListTree {
    /** Folders that hold each other would have no end. */
    private static final int DEEPEST = 32;

    private record Node(String name, String parent) {}

    private record Place(String track, double order) {}

    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, List<Place>> places = new LinkedHashMap<>();

    void name(String list, String name, String parent) {
        nodes.put(list, new Node(name, parent));
    }

    /** Of equal orders, the first to be added comes first. */
    void add(String list, String track, String order) {
        places.computeIfAbsent(list, id -> new ArrayList<>()).add(new Place(track, LibraryEntry.number(order)));
    }

    void giveTo(LibrarySink sink, Map<String, LibraryEntry> tracks) {
        places.forEach((list, members) -> sink.add(LibraryList.at(
                pathOf(list),
                members.stream()
                        .sorted(Comparator.comparingDouble(Place::order))
                        .map(place -> tracks.get(place.track))
                        .filter(Objects::nonNull)
                        .toList())));
    }

    private List<String> pathOf(String list) {
        List<String> path = new ArrayList<>();
        for (Node node = nodes.get(list); node != null && path.size() < DEEPEST; node = nodes.get(node.parent)) {
            path.add(0, node.name);
        }
        return path;
    }
}
