package app.reprise.collection.references;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The libraries of Rekordbox, Traktor, VirtualDJ and Serato. What their analysis makes by itself is no cue point. */
final class DjLibraries {
    private static final String TRAKTOR_PLAIN_CUE = "0";
    private static final String TRAKTOR_GRID_CUE = "4";
    private static final Set<String> VIRTUAL_DJ_CUES = Set.of("", "cue", "loop", "action");
    private static final int BEST_BYTE = 255;
    private static final int SERATO_HEADER = 8;

    private DjLibraries() {}

    static void rekordbox(Path file, LibrarySink sink) throws IOException {
        Map<String, LibraryEntry> tracks = new HashMap<>();
        List<XmlElement> roots = new ArrayList<>();
        XmlElement.each(file, (name, depth) -> name.equals("TRACK") || name.equals("NODE"), element -> {
            if (element.name().equals("NODE")) {
                roots.add(element);
            } else {
                LibraryEntry entry = LibraryEntry.of(element.attribute("Location"))
                        .rated(element.attribute("Rating"), BEST_BYTE)
                        .played(element.attribute("PlayCount"))
                        .cued(element.all("POSITION_MARK")
                                .map(cue -> cue.attribute("Name"))
                                .toList());
                // A playlist names its tracks either by id or by location.
                tracks.put(element.attribute("TrackID"), entry);
                tracks.put(element.attribute("Location"), entry);
                sink.add(entry);
            }
        });
        roots.forEach(root -> addRekordboxLists(
                root,
                root.attribute("Name").equals("ROOT") ? List.of() : List.of(root.attribute("Name")),
                tracks,
                sink));
    }

    private static void addRekordboxLists(
            XmlElement node, List<String> path, Map<String, LibraryEntry> tracks, LibrarySink sink) {
        sink.add(LibraryList.at(
                path,
                node.all("TRACK")
                        .map(track -> track.attribute("Key"))
                        .map(key -> tracks.getOrDefault(key, LibraryEntry.of(key)))
                        .toList()));
        node.all("NODE").forEach(child -> addRekordboxLists(child, below(path, child.attribute("Name")), tracks, sink));
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    static void traktor(Path file, LibrarySink sink) throws IOException {
        Map<String, LibraryEntry> tracks = new HashMap<>();
        XmlElement.each(
                file,
                (name, depth) -> name.equals("NODE") || name.equals("PLAYLIST") || name.equals("ENTRY"),
                element -> {
                    if (element.name().equals("ENTRY")) {
                        XmlElement location = element.child("LOCATION");
                        String key =
                                location.attribute("VOLUME") + location.attribute("DIR") + location.attribute("FILE");
                        LibraryEntry entry = LibraryEntry.of(traktorPaths(key))
                                .rated(element.child("INFO").attribute("RANKING"), BEST_BYTE)
                                .played(element.child("INFO").attribute("PLAYCOUNT"))
                                .cued(element.all("CUE_V2")
                                        .filter(cue -> !isTraktorsOwn(cue, element))
                                        .map(cue -> cue.attribute("NAME").replaceAll("^(AutoGrid|n\\.n\\.)$", ""))
                                        .toList());
                        tracks.put(key, entry);
                        sink.add(entry);
                    } else {
                        addTraktorLists(element, List.of(), tracks, sink);
                    }
                });
    }

    /** Traktor 4 puts a hot cue on its grid marker. One that lies elsewhere was moved by the user. */
    private static boolean isTraktorsOwn(XmlElement cue, XmlElement entry) {
        return isAutoGrid(cue, TRAKTOR_GRID_CUE)
                || (isAutoGrid(cue, TRAKTOR_PLAIN_CUE)
                        && entry.all("CUE_V2")
                                .anyMatch(grid -> isAutoGrid(grid, TRAKTOR_GRID_CUE)
                                        && grid.attribute("START").equals(cue.attribute("START"))));
    }

    private static boolean isAutoGrid(XmlElement cue, String type) {
        return cue.attribute("NAME").equals("AutoGrid") && cue.attribute("TYPE").equals(type);
    }

    private static void addTraktorLists(
            XmlElement element, List<String> path, Map<String, LibraryEntry> tracks, LibrarySink sink) {
        if (!element.name().equals("PLAYLIST")) {
            boolean isNamed =
                    element.name().equals("NODE") && !element.attribute("NAME").equals("$ROOT");
            List<String> inner = isNamed ? below(path, element.attribute("NAME")) : path;
            element.children().forEach(child -> addTraktorLists(child, inner, tracks, sink));
        } else if (!element.attribute("TYPE").equals("PROTOCOL")) {
            sink.add(LibraryList.at(
                    path,
                    element.all("ENTRY")
                            .map(entry -> entry.child("PRIMARYKEY").attribute("KEY"))
                            .map(key -> tracks.getOrDefault(key, LibraryEntry.of(traktorPaths(key))))
                            .toList()));
        }
    }

    /** A key begins with a drive letter, or with the name of a Mac's volume, which may be its system volume. */
    private static List<String> traktorPaths(String key) {
        String path = key.replace("/:", "/");
        return path.matches("(?s)\\w:.*")
                ? List.of(path)
                : List.of(path.substring(Math.max(0, path.indexOf('/'))), "/Volumes/" + path);
    }

    static void virtualDj(Path file, LibrarySink sink) throws IOException {
        List<XmlElement> listed = new ArrayList<>();
        XmlElement.each(file, (name, depth) -> name.equalsIgnoreCase("song"), song -> {
            if (song.attribute("FilePath").isEmpty()) {
                listed.add(song);
            } else {
                sink.add(LibraryEntry.of(song.attribute("FilePath"))
                        .rated(song.child("Tags").attribute("Stars"), 5)
                        .played(song.child("Infos").attribute("PlayCount"))
                        .cued(song.all("Poi")
                                .filter(point -> VIRTUAL_DJ_CUES.contains(point.attribute("Type")))
                                .map(point -> point.attribute("Name"))
                                .toList()));
            }
        });
        sink.add(new LibraryList(
                virtualDjFolders(file),
                PathText.nameOf(file).replaceFirst("(?i)\\.(vdjfolder|xml)$", ""),
                listed.stream()
                        .sorted(Comparator.comparingDouble(song -> LibraryEntry.number(song.attribute("idx"))))
                        .map(song -> LibraryEntry.of(song.attribute("path")))
                        .toList()));
    }

    private static List<String> virtualDjFolders(Path list) {
        List<String> names = new ArrayList<>();
        FileNames.folderOf(list).forEach(name -> names.add(PathText.nameOf(name).replaceFirst("\\.subfolders$", "")));
        int top = Math.max(names.lastIndexOf("MyLists"), names.lastIndexOf("Folders"));
        return top < 0 ? List.of() : List.copyOf(names.subList(top + 1, names.size()));
    }

    /** Its ratings and cue points are in the audio files' own tags. */
    static void serato(Path file, LibrarySink sink) throws IOException {
        List<LibraryEntry> listed = new ArrayList<>();
        for (ByteBuffer track : seratoFields(ByteBuffer.wrap(BoundedInput.bytes(file)), "otrk")) {
            int plays = seratoFields(track.duplicate(), "utpc").stream()
                    .filter(count -> count.remaining() == Integer.BYTES)
                    .mapToInt(ByteBuffer::getInt)
                    .sum();
            seratoFields(track.duplicate(), "pfil")
                    .forEach(path -> sink.add(seratoEntry(file, path).played(String.valueOf(plays))));
            seratoFields(track.duplicate(), "ptrk").forEach(path -> listed.add(seratoEntry(file, path)));
        }
        sink.add(LibraryList.at(List.of(FileNames.stem(file).split("%%", -1)), listed));
    }

    private static LibraryEntry seratoEntry(Path library, ByteBuffer path) {
        return LibraryEntry.of(
                seratoPaths(library, StandardCharsets.UTF_16BE.decode(path).toString()));
    }

    /** Paths start at the top of the volume, where the folder of an external drive's library lies too. */
    static List<String> seratoPaths(Path library, String path) {
        Path volume = Stream.iterate(library, Objects::nonNull, Path::getParent)
                .filter(folder -> PathText.nameOf(folder).equals("_Serato_"))
                .findFirst()
                .map(FileNames::folderOf)
                .orElse(FileNames.folderOf(library));
        return List.of("/" + path, PathText.of(volume) + "/" + path);
    }

    private static List<ByteBuffer> seratoFields(ByteBuffer fields, String wanted) throws RefusedException {
        List<ByteBuffer> found = new ArrayList<>();
        while (fields.remaining() >= SERATO_HEADER) {
            byte[] tag = new byte[Integer.BYTES];
            int length = fields.get(tag).getInt();
            if (length < 0 || length > fields.remaining()) {
                throw new RefusedException(Failure.CUT_OFF.with());
            }
            if (new String(tag, StandardCharsets.ISO_8859_1).equals(wanted)) {
                found.add(fields.slice(fields.position(), length));
            }
            fields.position(fields.position() + length);
        }
        return found;
    }
}
