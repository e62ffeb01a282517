package app.reprise.testing;

import app.reprise.cleanup.disk.FileFacts;
import app.reprise.model.track.ContentHash;
import app.reprise.support.system.HardLinks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Describes folders so that two states of them can be compared. */
public final class Trees {
    private Trees() {}

    /** Every name, with a file's bytes, time, mode and number of hard links, or a link's target. */
    public static Map<Path, String> snapshot(Path... roots) throws IOException {
        Map<Path, String> names = new TreeMap<>();
        for (Path root : roots) {
            if (Files.exists(root)) {
                try (Stream<Path> paths = Files.walk(root)) {
                    for (Path path : paths.toList()) {
                        names.put(path, describe(path));
                    }
                }
            }
        }
        return names;
    }

    public static void delete(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static String describe(Path path) throws IOException {
        if (Files.isSymbolicLink(path)) {
            return "link to " + Files.readSymbolicLink(path);
        }
        if (Files.isDirectory(path)) {
            return "folder";
        }
        return FileFacts.original(path, ContentHash.of(path)) + " x" + HardLinks.count(path);
    }
}
