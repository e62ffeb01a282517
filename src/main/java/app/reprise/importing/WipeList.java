package app.reprise.importing;

import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Shortens the list of what only the source holds, by naming a folder in place of its files. */
public final class WipeList {
    /** A file, or a folder of which the library holds nothing. */
    public record Entry(Path path, List<Path> files) {
        public boolean isFolder() {
            return !files.equals(List.of(path));
        }
    }

    private WipeList() {}

    public static List<Entry> of(Import sorted, List<Path> listed) {
        Set<Path> unheld = Set.copyOf(listed);
        Set<Path> mixed = new HashSet<>();
        Stream.concat(
                        sorted.sources().stream(),
                        sorted.items().stream()
                                .map(item -> sorted.shown(item.path()))
                                .filter(path -> !unheld.contains(path)))
                .forEach(path -> {
                    Path folder = path;
                    while (folder != null && mixed.add(folder)) {
                        folder = folder.getParent();
                    }
                });
        Map<Path, List<Path>> byFolder = new TreeMap<>();
        for (Path file : listed) {
            Path top = file;
            while (top.getParent() != null && !mixed.contains(top.getParent())) {
                top = FileNames.folderOf(top);
            }
            byFolder.computeIfAbsent(top, folder -> new ArrayList<>()).add(file);
        }
        return byFolder.entrySet().stream()
                .map(folder -> new Entry(
                        folder.getValue().size() == 1 ? folder.getValue().get(0) : folder.getKey(),
                        List.copyOf(folder.getValue())))
                .toList();
    }
}
