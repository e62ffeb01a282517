package app.reprise.scan.walk;

import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The system folders whose names an album may have too. What they hold tells them apart, wherever a drive was copied to. */
public final class SystemFolders {
    /** Up to Windows XP: a folder for each user, or an index and files renamed by their drive and a number. */
    private static final Pattern RECYCLED = Pattern.compile("(?i)S-1-\\d+(-\\d+)+|INFO2|D[a-z]\\d+(\\.\\w+)?");

    private static final Pattern NOTES = Pattern.compile("(?i)desktop\\.ini|\\.DS_Store");

    /** A repair names what it finds by its inode. */
    private static final Pattern RECOVERED = Pattern.compile("#\\d+");

    private SystemFolders() {}

    static boolean includes(Path folder) {
        return switch (PathText.nameOf(folder).toLowerCase(Locale.ROOT)) {
            case "recycler", "recycled" -> holds(folder, RECYCLED);
            case "trash" -> Files.isDirectory(folder.resolve("files")) && Files.isDirectory(folder.resolve("info"));
            // Some repairs keep the files' names, but all spell the folder's in small letters.
            case "lost+found" -> PathText.nameOf(folder).equals("lost+found") || holds(folder, RECOVERED);
            default -> false;
        };
    }

    /** Whether it is an old Windows's recycle bin with nothing in it but what was thrown away. */
    public static boolean isOnlyRecycleBin(Path folder) {
        return PathText.nameOf(folder).matches("(?i)recycle[rd]")
                && namesIn(folder)
                        .filter(names -> names.stream()
                                .allMatch(RECYCLED.asMatchPredicate().or(NOTES.asMatchPredicate())))
                        .isPresent();
    }

    private static boolean holds(Path folder, Pattern name) {
        return namesIn(folder).orElse(List.of()).stream().anyMatch(name.asMatchPredicate());
    }

    /** Empty if it cannot be listed, which the walk then meets and reports itself. */
    private static Optional<List<String>> namesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return Optional.of(entries.map(PathText::nameOf).toList());
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.empty();
        }
    }
}
