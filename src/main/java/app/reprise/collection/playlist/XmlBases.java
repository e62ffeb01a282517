package app.reprise.collection.playlist;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code xml:base} attributes of an XSPF playlist, which move the folder that relative entries start from. */
final class XmlBases {
    private static final Pattern TAG = Pattern.compile("<!--[\\s\\S]*?-->|<(/?)[\\w:]+([^>]*?)(/?)>");
    private static final Pattern BASE = Pattern.compile("\\sxml:base\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");

    /** From each position on, the bases in force, outermost first. */
    private final NavigableMap<Integer, List<String>> inForce = new TreeMap<>(Map.of(0, List.of()));

    XmlBases(String text) {
        Deque<List<String>> open = new ArrayDeque<>(List.of(List.of()));
        Matcher tag = TAG.matcher(text.contains("xml:base") ? text : "");
        while (tag.find()) {
            if (tag.group(1) == null || !tag.group(3).isEmpty()) {
                continue;
            }
            if (tag.group(1).isEmpty()) {
                Matcher base = BASE.matcher(tag.group(2));
                Stream<String> own = base.find()
                        ? Stream.of(Objects.requireNonNullElse(base.group(1), base.group(2)))
                        : Stream.empty();
                open.push(Stream.concat(open.element().stream(), own).toList());
            } else if (open.size() > 1) {
                open.pop();
            }
            inForce.put(tag.end(), open.element());
        }
    }

    /** Where an entry at that position starts from; empty if that is no folder of this computer. */
    Optional<Path> folderAt(int position, Path playlistFolder, PathLookup lookup) {
        Optional<Path> folder = Optional.of(playlistFolder);
        for (String base : Objects.requireNonNull(inForce.floorEntry(position)).getValue()) {
            // What follows the last slash of a base is a file's name.
            String place = ListFormat.XSPF.plain(base.substring(0, base.lastIndexOf('/') + 1));
            Path from = folder.orElse(playlistFolder);
            folder = EntryLocation.of(place, ListFormat.XSPF).stream()
                    .flatMap(location -> lookup.find(location, from).stream())
                    .findFirst();
        }
        return folder;
    }
}
