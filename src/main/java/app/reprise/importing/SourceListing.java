package app.reprise.importing;

import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.SystemFolders;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.path.PathText;
import app.reprise.support.system.AppleDouble;
import app.reprise.support.system.Causes;
import app.reprise.support.system.FileKind;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that would be lost with some folders, whatever a scan makes of it. It follows no link, and leaves out the trash and what
 * systems note for themselves.
 *
 * @param unsearched the folders that could not be listed, each with the cause
 * @param archives the folders of snapshots and recovered files, which no scan enters
 */
record SourceListing(Map<Path, FileStamp> files, Map<Path, Cause> unsearched, Set<Path> archives) {
    private static final Pattern HOLDS_NOTHING = Pattern.compile(
            "(?i)\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\.directory|\\.localized|\\.Trash(es|-\\d+)?|\\$RECYCLE\\.BIN"
                    + "|System Volume Information|\\.Spotlight-V100|\\.fseventsd|\\.TemporaryItems|\\.?@(eaDir|__thumb)|\\.stfolder|\\.reprise-.*\\.tmp");

    static SourceListing of(List<Path> sources) {
        SourceListing listing = new SourceListing(new TreeMap<>(), new TreeMap<>(), new TreeSet<>());
        for (Path source : sources) {
            try {
                SourceListing own = StalledVolumes.SYSTEM.guard(List.of(source), () -> of(source));
                listing.files.putAll(own.files);
                listing.unsearched.putAll(own.unsearched);
                listing.archives.addAll(own.archives);
            } catch (IOException stalled) {
                listing.unsearched.put(source, Causes.of(stalled));
            }
        }
        return listing;
    }

    /** Without recursion, as folders may lie thousands deep. */
    private static SourceListing of(Path source) {
        SourceListing found = new SourceListing(new TreeMap<>(), new TreeMap<>(), new TreeSet<>());
        Deque<Path> pending = new ArrayDeque<>(List.of(source));
        while (!pending.isEmpty()) {
            Path entry = pending.pop();
            found.visit(entry, entry.equals(source), pending);
        }
        return found;
    }

    Stream<Path> paths() {
        return Stream.of(files.keySet(), unsearched.keySet(), archives)
                .flatMap(Set::stream)
                .sorted();
    }

    private void visit(Path entry, boolean isSource, Deque<Path> pending) {
        Cancellation.check();
        String name = PathText.nameOf(entry);
        if (!isSource && (HOLDS_NOTHING.matcher(name).matches() || SystemFolders.isOnlyRecycleBin(entry))) {
            return;
        }
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            FileKind kind = FileKind.of(entry, LinkOption.NOFOLLOW_LINKS);
            if (kind == FileKind.FOLDER
                    || (attributes.isDirectory() && entry.toRealPath().equals(entry))) {
                list(entry, !isSource && Exclusions.isSystemClutter(entry), pending);
            } else if (kind == FileKind.PLACEHOLDER) {
                unsearched.put(entry, Failure.IN_THE_CLOUD.with());
            } else if (kind == FileKind.FILE && !AppleDouble.holdsNothing(entry)) {
                files.put(entry, FileStampReader.of(entry));
            }
        } catch (IOException e) {
            unsearched.put(entry, Causes.of(e));
        } catch (UncheckedIOException e) {
            unsearched.put(entry, Causes.of(Objects.requireNonNull(e.getCause())));
        }
    }

    private void list(Path folder, boolean isArchive, Deque<Path> pending) throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.toList();
        }
        if (!isArchive || PathText.nameOf(folder).equalsIgnoreCase("__MACOSX")) {
            pending.addAll(entries);
        } else if (!entries.isEmpty()) {
            archives.add(folder);
        }
    }

    /** Takes them out, and lists them. */
    List<Path> remove(Predicate<Path> isUnneeded) {
        List<Path> removed = paths().filter(isUnneeded).toList();
        for (Path path : removed) {
            files.remove(path);
            unsearched.remove(path);
            archives.remove(path);
        }
        return removed;
    }
}
