package app.reprise.scan;

import app.reprise.audio.AudioFiles;
import app.reprise.audio.Cancellation;
import app.reprise.audio.Causes;
import app.reprise.model.FileStamp;
import app.reprise.model.RealPath;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the audio files under some roots. It follows links, but enters no folder twice and opens no file. */
final class Walker {
    private static final Pattern PLAYLIST_NAME =
            Pattern.compile("\\.(m3u8?|pls|xspf|cue)\\z", Pattern.CASE_INSENSITIVE);

    private static final Comparator<FoundFile> PROTECTED_THEN_BY_PATH =
            Comparator.comparing((FoundFile file) -> !file.isProtected()).thenComparing(FoundFile::path);

    private final Exclusions exclusions;
    private final Workers workers;
    private final SkipList skipped;
    private final Meter meter;
    private final Set<Path> seenFolders = ConcurrentHashMap.newKeySet();
    private final Queue<Path> nextFolders = new ConcurrentLinkedQueue<>();
    private final Map<Path, FileStamp> files = new ConcurrentHashMap<>();
    private final Set<Path> playlists = ConcurrentHashMap.newKeySet();
    private final Map<Path, Path> linkTargets = new ConcurrentHashMap<>();

    Walker(Exclusions exclusions, Workers workers, SkipList skipped, Meter meter) {
        this.exclusions = exclusions;
        this.workers = workers;
        this.skipped = skipped;
        this.meter = meter;
    }

    Inventory walk(List<Path> roots, List<Path> protectedFolders) {
        List<Path> realRoots = resolve(roots);
        each(realRoots, this::visitRoot);
        while (!nextFolders.isEmpty()) {
            List<Path> folders = List.copyOf(nextFolders);
            nextFolders.clear();
            each(folders, this::list);
        }
        Protection protection = new Protection(resolve(protectedFolders), linkTargets);
        return new Inventory(
                realRoots,
                physicalFiles(protection),
                playlists.stream().sorted().toList(),
                protection.places());
    }

    private void each(List<Path> paths, Consumer<Path> job) {
        workers.each(paths, job, path -> skipped.add(path, SkipList.HUNG));
    }

    /** A path on a share that does not answer stays as it was given. */
    private List<Path> resolve(List<Path> paths) {
        List<Path> absolute = paths.stream().map(Path::toAbsolutePath).toList();
        Map<Path, Path> real = new ConcurrentHashMap<>();
        each(absolute, path -> real.put(path, RealPath.of(path)));
        return absolute.stream()
                .map(path -> real.getOrDefault(path, path))
                .distinct()
                .toList();
    }

    private void visitRoot(Path root) {
        try {
            if (!skipped.has(root)) {
                accept(root, FileStamps.status(root), !isPlaylist(root));
            }
        } catch (IOException e) {
            skipped.add(root, Causes.of(e));
        }
    }

    private void list(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Cancellation.check();
                if (!exclusions.excludes(entry)) {
                    visit(entry);
                }
            }
        } catch (IOException e) {
            skipped.add(folder, Causes.of(e));
        } catch (DirectoryIteratorException e) {
            skipped.add(folder, Causes.of(Objects.requireNonNull(e.getCause())));
        }
    }

    private void visit(Path entry) {
        boolean hasAudioName = AudioFiles.hasAudioName(entry);
        try {
            FileStamps.Status status = FileStamps.status(entry, LinkOption.NOFOLLOW_LINKS);
            if (status.type() == FileStamps.Type.LINK) {
                follow(entry, hasAudioName);
            } else {
                accept(entry, status, hasAudioName);
            }
        } catch (IOException e) {
            if (hasAudioName || e instanceof AccessDeniedException) {
                skipped.add(
                        entry,
                        Files.isSymbolicLink(entry)
                                ? "it is a link that leads nowhere: " + Causes.of(e)
                                : Causes.of(e));
            }
        }
    }

    private void follow(Path link, boolean hasAudioName) throws IOException {
        Path target = link.toRealPath();
        // A link back up the tree would draw in every neighbour of the folder that was asked for.
        if (!link.startsWith(target)
                && Stream.iterate(target, Objects::nonNull, Path::getParent).noneMatch(exclusions::excludes)) {
            FileStamps.Status status = FileStamps.status(target);
            linkTargets.put(link, target);
            accept(status.type() == FileStamps.Type.SPECIAL ? link : target, status, hasAudioName);
        }
    }

    private void accept(Path path, FileStamps.Status status, boolean isAudio) {
        if (status.type() == FileStamps.Type.FOLDER) {
            if (seenFolders.add(path)) {
                nextFolders.add(path);
            }
        } else if (status.type() != FileStamps.Type.FILE) {
            if (isAudio) {
                skipped.add(path, SkipList.SPECIAL);
            }
        } else if (isAudio) {
            meter.advance(files.put(path, status.stamp()) == null ? 1 : 0);
        } else if (isPlaylist(path)) {
            playlists.add(path);
        }
    }

    private static boolean isPlaylist(Path path) {
        return PLAYLIST_NAME.matcher(String.valueOf(path.getFileName())).find();
    }

    /** Of the hard links to one file, a protected one stands for all, or else the first by path. */
    private List<FoundFile> physicalFiles(Protection protection) {
        Map<Object, FoundFile> byIdentity = new HashMap<>();
        for (Map.Entry<Path, FileStamp> entry : files.entrySet()) {
            FoundFile file = new FoundFile(entry.getKey(), entry.getValue(), protection.covers(entry.getKey()));
            Object identity = file.stamp().fileKey().isEmpty() ? file.path() : file.stamp();
            byIdentity.merge(identity, file, BinaryOperator.minBy(PROTECTED_THEN_BY_PATH));
        }
        return List.copyOf(byIdentity.values());
    }
}
