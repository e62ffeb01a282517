package app.reprise.collection.playlist;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the file that an entry means, as Windows and macOS would: whatever the letter case and however accents are
 * composed. An exact name wins. The copies count as being in their places, even once they have gone.
 */
public final class PathLookup {
    private final Set<Path> copies;
    private final Map<Path, List<Path>> copiesByFolder;
    private final Map<String, List<Path>> copiesByName;
    private final Map<Path, Map<String, List<Path>>> listings = new ConcurrentHashMap<>();

    public PathLookup(Set<Path> copies) {
        this.copies = copies;
        copiesByFolder = copies.stream().collect(Collectors.groupingBy(FileNames::folderOf));
        copiesByName = copies.stream().collect(Collectors.groupingBy(PathLookup::foldedName));
    }

    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    static String foldedName(Path path) {
        return fold(PathText.nameOf(path));
    }

    /** The copies that have the entry's file name, in whichever folder. */
    List<Path> namesakes(EntryLocation location) {
        List<String> names = location.names();
        return names.isEmpty() ? List.of() : copiesByName.getOrDefault(fold(names.get(names.size() - 1)), List.of());
    }

    /**
     * For an entry that leads to no file here, as one from another computer: the copies whose paths end most like it. Its
     * name alone is enough only if it has no folder.
     */
    List<Path> endingLike(EntryLocation location) {
        List<String> names = location.names().stream()
                .filter(name -> !name.equals(".") && !name.equals(".."))
                .toList();
        ToIntFunction<Path> shared = copy -> (int) IntStream.rangeClosed(1, Math.min(names.size(), copy.getNameCount()))
                .takeWhile(back -> fold(names.get(names.size() - back))
                        .equals(foldedName(copy.getName(copy.getNameCount() - back))))
                .count();
        int most = namesakes(location).stream().mapToInt(shared).max().orElse(0);
        return most < Math.min(2, names.size())
                ? List.of()
                : namesakes(location).stream()
                        .filter(copy -> shared.applyAsInt(copy) == most)
                        .toList();
    }

    /** The copies that another program may mean by one of these paths or URLs, given from that folder. */
    public List<Path> copiesNamedBy(List<String> entries, Path folder) {
        List<EntryLocation> locations = entries.stream()
                .flatMap(entry -> EntryLocation.of(entry, ListFormat.M3U).stream())
                .filter(location -> !namesakes(location).isEmpty())
                .toList();
        List<Path> found = locations.stream()
                .flatMap(location -> find(location, folder).stream())
                .distinct()
                .toList();
        return found.isEmpty()
                ? locations.stream()
                        .flatMap(location -> endingLike(location).stream())
                        .distinct()
                        .toList()
                : found.stream().filter(this::isCopy).toList();
    }

    /** Likewise, but only those that they lead to on this computer. */
    public List<Path> copiesAt(List<String> entries, Path folder) {
        return entries.stream()
                .flatMap(entry -> EntryLocation.of(entry, ListFormat.M3U).stream())
                .flatMap(location -> find(location, folder).stream())
                .filter(this::isCopy)
                .toList();
    }

    private boolean isCopy(Path file) {
        return copies.contains(file);
    }

    List<Path> copiesIn(Path folder) {
        return copiesByFolder.getOrDefault(folder, List.of());
    }

    /** The files that the entry may mean: more than one only where names differ in nothing but case or accents. */
    List<Path> find(EntryLocation location, Path folder) {
        List<Path> found = start(location.root(), folder).stream().toList();
        for (String name : location.names()) {
            found = found.stream()
                    .flatMap(parent -> step(parent, name).stream())
                    .distinct()
                    .toList();
        }
        return found;
    }

    private static Optional<Path> start(String root, Path folder) {
        if (root.length() <= 1) {
            return Optional.ofNullable(root.isEmpty() ? folder : folder.getRoot());
        }
        boolean hasDrives = folder.getFileSystem().getSeparator().equals("\\");
        try {
            return hasDrives || root.startsWith("//")
                    ? Optional.of(RealPath.of(folder.getFileSystem().getPath(root)))
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<Path> step(Path folder, String name) {
        if (name.equals(".") || name.equals("..")) {
            return List.of(name.equals(".") ? folder : Objects.requireNonNullElse(folder.getParent(), folder));
        }
        List<Path> alike = listings.computeIfAbsent(folder, this::list).getOrDefault(fold(name), List.of());
        List<Path> exact = alike.stream()
                .filter(child -> PathText.nameOf(child).equals(name))
                .toList();
        return (exact.isEmpty() ? alike : exact)
                .stream()
                        .map(child -> Files.isSymbolicLink(child) ? RealPath.of(child) : child)
                        .toList();
    }

    private Map<String, List<Path>> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return byName(Stream.concat(children, copiesIn(folder).stream()));
        } catch (IOException | UncheckedIOException unlistable) {
            // The way to the copies is known even through a folder that may be entered but not read.
            return byName(copiesByFolder.values().stream()
                    .flatMap(List::stream)
                    .filter(copy -> copy.startsWith(folder) && !copy.equals(folder))
                    .map(copy -> folder.resolve(copy.getName(folder.getNameCount()))));
        }
    }

    private static Map<String, List<Path>> byName(Stream<Path> paths) {
        return paths.distinct().collect(Collectors.groupingBy(PathLookup::foldedName));
    }
}
