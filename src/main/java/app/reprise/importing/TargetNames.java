package app.reprise.importing;

import app.reprise.scan.walk.Exclusions;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.OperatingSystem;
import app.reprise.support.text.TitleFolding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives out names in the library that are free, and that its file system takes. */
final class TargetNames {
    private static final Pattern STRICT_VOLUME = Pattern.compile("(?i).*(fat|msdos|ntfs|fuseblk|cifs|smb).*");
    private static final Pattern REFUSED = Pattern.compile("[<>:\"|?*\\\\\\p{Cntrl}]|[. ]$");
    private static final Pattern DEVICE = Pattern.compile("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)");
    private static final int LONGEST_NAME_BYTES = 240;

    private final List<Path> sources;
    private final Path library;
    private final boolean isStrict;

    /** Without case and accents' forms, which some file systems ignore. */
    private final Set<String> reserved = new HashSet<>();

    /** For each folder, those that are in it or about to be, by their folded names. */
    private final Map<Path, Map<String, Path>> folders = new HashMap<>();

    TargetNames(List<Path> sources, Path library, boolean isStrict) {
        this.sources = sources;
        this.library = library;
        this.isStrict = isStrict;
    }

    /** Whether the folder is on a volume with the rules of Windows. */
    static boolean isStrict(Path folder) {
        try {
            return OperatingSystem.isWindows()
                    || STRICT_VOLUME
                            .matcher(Files.getFileStore(RealPath.nearestExisting(folder))
                                    .type())
                            .matches();
        } catch (IOException unknown) {
            return true;
        }
    }

    /** The folder's own path below its source, in the library. */
    Path mirrorOf(Path folder) {
        return sources.stream()
                .filter(folder::startsWith)
                .findFirst()
                .map(source -> below(library, source, folder))
                .orElse(library);
    }

    /** The path that leads from {@code base} to {@code path}, from {@code target} on. */
    Path below(Path target, Path base, Path path) {
        Path from = base;
        Path to = target;
        for (int name = base.getNameCount(); name < path.getNameCount(); name++) {
            from = from.resolve(path.getName(name));
            to = in(to, from);
        }
        return to;
    }

    /** The name of that file in the folder, free or not. */
    Path in(Path folder, Path file) {
        String name = PathText.nameOf(file);
        String allowed = allowed(name, FileNames.extension(file));
        // Only Linux's own file systems take a name that is no UTF-8.
        boolean asItIs = allowed.equals(name) && !isStrict && !OperatingSystem.isMac();
        return outsideTheSources(FileNames.child(folder, asItIs ? FileNames.escapedName(file) : escaped(allowed)));
    }

    /** A name in the folder, free or not. */
    Path file(Path folder, String stem, String extension) {
        return outsideTheSources(FileNames.child(folder, escaped(allowed(stem + extension, extension))));
    }

    /** The folder that is there, whatever its case, accents, signs or article; or else a new one. */
    Path folder(Path parent, String name) {
        Path exact = file(parent, name, "");
        return Files.isDirectory(exact) && !isStrict && !OperatingSystem.isMac()
                ? exact
                : folders.computeIfAbsent(parent, this::list)
                        .computeIfAbsent(
                                folded(name),
                                key -> Files.exists(exact) && !Files.isDirectory(exact)
                                        ? FileNames.free(parent, exact, this::isTaken)
                                        : exact);
    }

    /** A tag's text as one name that any system takes, and that hides nothing. */
    static String clean(String text) {
        String name = REFUSED.matcher(
                        Normalizer.normalize(text, Normalizer.Form.NFC).strip())
                .replaceAll("_")
                .replace('/', '_')
                .replaceFirst("^\\.", "_");
        return name.isEmpty() ? "_" : DEVICE.matcher(name).replaceFirst("$1_");
    }

    private Map<String, Path> list(Path parent) {
        Map<String, Path> found = new HashMap<>();
        try (Stream<Path> entries = Files.list(parent)) {
            entries.sorted()
                    .filter(entry -> Files.isDirectory(entry)
                            && !Exclusions.isSystemClutter(entry)
                            && outsideTheSources(entry).equals(entry))
                    .forEach(entry -> found.putIfAbsent(folded(PathText.nameOf(entry)), entry));
        } catch (IOException | UncheckedIOException notThereYet) {
            Cancellation.check();
        }
        return found;
    }

    private static String folded(String name) {
        String key = TitleFolding.fold(name.replaceFirst("(?i)^the |, the$", ""));
        return key.isEmpty() ? name : key;
    }

    private String allowed(String name, String extension) {
        String allowed =
                isStrict ? DEVICE.matcher(REFUSED.matcher(name).replaceAll("_")).replaceFirst("$1_") : name;
        while (allowed.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
            int end = Math.min(LONGEST_NAME_BYTES, allowed.length() - extension.length());
            allowed = allowed.substring(0, allowed.offsetByCodePoints(end, -1)) + extension;
        }
        return allowed;
    }

    private static String escaped(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Path outsideTheSources(Path place) {
        return sources.contains(place) || (Files.isSymbolicLink(place) && isInASource(RealPath.of(place)))
                ? FileNames.free(FileNames.folderOf(place), place, this::isTaken)
                : place;
    }

    boolean isInASource(Path path) {
        return sources.stream().anyMatch(path::startsWith);
    }

    /** The wanted name, or the first numbered one that is free. Nothing else gets it. */
    Path reserve(Path wanted) {
        Path free = FileNames.free(FileNames.folderOf(wanted), wanted, this::isTaken);
        reserved.add(keyOf(free));
        return free;
    }

    boolean isTaken(Path path) {
        return reserved.contains(keyOf(path)) || Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static String keyOf(Path path) {
        return Normalizer.normalize(PathText.of(path), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
