package app.reprise.cleanup.repair;

import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Scope;
import app.reprise.support.Cancellation;
import app.reprise.support.path.PathText;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the folders that a clean-up empties, or leaves with only covers and logs. */
public final class LeftoverFolders {
    private static final Pattern LEFTOVER = Pattern.compile(
            "(?i).*\\.(jpe?g|png|gif|bmp|webp|log|nfo|sfv|md5|ffp|accurip)|\\.DS_Store|Thumbs\\.db|desktop\\.ini");

    /** More pictures than a booklet has are somebody's photographs. */
    private static final int MOST_FILES = 60;

    private final Scope scope;
    private final Set<Path> going;
    private final Set<Path> arriving;
    private final Set<Path> touched = new HashSet<>();

    private LeftoverFolders(Scope scope, Set<Path> going, Set<Path> arriving) {
        this.scope = scope;
        this.going = going;
        this.arriving = arriving;
    }

    /** The deepest first, each with what will be left directly in it. Never a scanned or a protected folder, nor one
     * that a file arrives in. */
    public static List<Plan.Leftover> after(Set<Path> going, Set<Path> arriving, Scope scope) {
        return new LeftoverFolders(scope, going, arriving).find();
    }

    private List<Plan.Leftover> find() {
        going.forEach(file -> Stream.iterate(
                        file.getParent(), folder -> folder != null && isInsideARoot(folder), Path::getParent)
                .forEach(touched::add));
        Map<Path, Plan.Leftover> found = new LinkedHashMap<>();
        for (Path folder : touched.stream()
                .sorted(Comparator.comparingInt(Path::getNameCount).reversed().thenComparing(Comparator.naturalOrder()))
                .toList()) {
            Cancellation.check();
            List<Plan.Leftover> within = new ArrayList<>();
            if (holdsOnlyLeftovers(folder, found.keySet(), within)
                    && within.stream().mapToInt(left -> left.files().size()).sum() <= MOST_FILES) {
                within.forEach(left -> found.put(left.folder(), left));
            }
        }
        return List.copyOf(found.values());
    }

    private boolean holdsOnlyLeftovers(Path folder, Set<Path> removed, List<Plan.Leftover> into) {
        if (scope.protects(folder)
                || scope.roots().contains(folder)
                || arriving.stream().anyMatch(file -> file.startsWith(folder))) {
            return false;
        }
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (going.contains(entry) || removed.contains(entry)) {
                    continue;
                }
                if (FileKind.isFile(entry, LinkOption.NOFOLLOW_LINKS)
                        && LEFTOVER.matcher(PathText.nameOf(entry)).matches()) {
                    files.add(entry);
                } else if (!isArtwork(entry) || !holdsOnlyLeftovers(entry, removed, into)) {
                    return false;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
        return into.add(new Plan.Leftover(folder, List.copyOf(files)));
    }

    /** Any other folder was there for its own sake, even an empty one. */
    private static boolean isArtwork(Path entry) {
        return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                && PathText.nameOf(entry).matches("(?i)art(work)?s?|covers?|scans?|booklet|logs?");
    }

    private boolean isInsideARoot(Path folder) {
        return scope.roots().stream().anyMatch(root -> folder.startsWith(root) && !folder.equals(root));
    }
}
