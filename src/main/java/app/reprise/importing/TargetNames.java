package app.reprise.importing;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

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
        String allowed =
                isStrict ? DEVICE.matcher(REFUSED.matcher(name).replaceAll("_")).replaceFirst("$1_") : name;
        String extension = FileNames.extension(file);
        while (allowed.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
            int end = allowed.length() - extension.length();
            allowed = allowed.substring(0, allowed.offsetByCodePoints(end, -1)) + extension;
        }
        // Only Linux's own file systems take a name that is no UTF-8.
        boolean asItIs = allowed.equals(name) && !isStrict && !OperatingSystem.isMac();
        Path place = FileNames.child(
                folder,
                asItIs
                        ? FileNames.escapedName(file)
                        : URLEncoder.encode(allowed, StandardCharsets.UTF_8).replace("+", "%20"));
        return sources.contains(place)
                        || (Files.isSymbolicLink(place) && sources.stream().anyMatch(RealPath.of(place)::startsWith))
                ? FileNames.free(folder, place, this::isTaken)
                : place;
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
