package app.reprise.scan.walk;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.PatternSyntaxException;

/** What a walk passes over without a word: the user's globs, and what systems leave lying among music. */
public final class Exclusions {
    private static final Set<String> SYSTEM_NAMES = Set.of(
            "$recycle.bin",
            "system volume information",
            ".trash",
            ".trashes",
            "#recycle",
            "@recycle",
            ".recycle",
            "#snapshot",
            "@recently-snapshot",
            ".snapshot",
            ".snapshots",
            ".zfs",
            "@eadir",
            ".@__thumb",
            "@__thumb",
            ".appledouble",
            "__macosx",
            ".spotlight-v100",
            ".fseventsd",
            ".stversions",
            ".dropbox.cache",
            ".sync",
            ".syncarchive",
            ".tmp.drivedownload",
            ".tmp.driveupload",
            ".synologyworkingdirectory",
            ".stfolder",
            ".unison",
            "backups.backupdb",
            ".timemachine");

    private final List<String> patterns = new ArrayList<>();

    /** Each file system has its own rule for letter case and separators. */
    private final Map<FileSystem, List<PathMatcher>> matchers = new ConcurrentHashMap<>();

    private Exclusions() {}

    /** @throws IllegalArgumentException with a message for the user, if a glob is malformed */
    public static Exclusions parse(List<String> globs) {
        Exclusions exclusions = new Exclusions();
        for (String glob : globs) {
            String pattern = glob.replaceFirst("(?<=.)/+$", "");
            try {
                Objects.requireNonNull(FileSystems.getDefault().getPathMatcher("glob:" + pattern));
                exclusions.patterns.addAll(List.of("glob:" + pattern, "glob:**/" + pattern));
            } catch (PatternSyntaxException e) {
                throw new IllegalArgumentException(
                        "'" + glob + "' is not a valid glob: " + e.getDescription() + ".", e);
            }
        }
        return exclusions;
    }

    boolean excludes(Path path) {
        return isSystemClutter(path) || matches(path);
    }

    /** Whether one of the user's globs does. */
    public boolean matches(Path path) {
        return matchers
                .computeIfAbsent(
                        path.getFileSystem(),
                        system -> patterns.stream().map(system::getPathMatcher).toList())
                .stream()
                .anyMatch(matcher -> matcher.matches(path));
    }

    /** What lies in a trash must never be chosen as the copy to keep. */
    public static boolean isSystemClutter(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return name.startsWith("._")
                || name.startsWith(".trash-")
                || name.startsWith(".reprise-")
                || SYSTEM_NAMES.contains(name)
                || SystemFolders.includes(path);
    }
}
