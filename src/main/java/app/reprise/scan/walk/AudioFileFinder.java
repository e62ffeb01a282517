package app.reprise.scan.walk;

import app.reprise.audio.AudioExtensions;
import app.reprise.collection.Surroundings;
import app.reprise.model.track.FileStamp;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.Causes;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the audio files, and all other files, under some roots. */
public final class AudioFileFinder implements FolderWalker.Visitor {
    private static final Cause DESTINATION = Failure.DESTINATION.with();

    /** What macOS before 14 leaves in place of a file that is only in iCloud. */
    private static final Pattern ICLOUD_STUB = Pattern.compile("\\..+(\\.\\w+)\\.icloud");

    private static final Comparator<FoundFile> PROTECTED_THEN_BY_PATH =
            Comparator.comparing((FoundFile file) -> !file.isProtected()).thenComparing(FoundFile::path);

    private final Exclusions exclusions;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final ProgressTracker progress;
    private final boolean downloads;
    private Set<Path> namedRoots = Set.of();
    private final Map<Path, FileStamp> files = new ConcurrentHashMap<>();
    private final Set<Path> otherFiles = ConcurrentHashMap.newKeySet();

    private final Map<String, Integer> unopened = new ConcurrentHashMap<>();
    private final StampDigest stamps = new StampDigest();

    /** @param downloads whether to fetch the files that are only in the cloud */
    public AudioFileFinder(
            Exclusions exclusions, boolean downloads, WorkerPool workers, SkipLog skipped, ProgressTracker progress) {
        this.downloads = downloads;
        this.exclusions = exclusions;
        this.workers = workers;
        this.skipped = skipped;
        this.progress = progress;
    }

    public WalkResult walk(List<Path> roots, List<Path> protectedFolders, Set<Path> destinations) {
        return walk(roots, protectedFolders, destinations, file -> false);
    }

    /** @param byEveryName the files of which each hard link counts */
    public WalkResult walk(
            List<Path> roots, List<Path> protectedFolders, Set<Path> destinations, Predicate<Path> byEveryName) {
        List<Path> realRoots = resolve(roots);
        namedRoots = Set.copyOf(realRoots);
        FolderWalker walker =
                new FolderWalker(path -> exclusions.excludes(path) || isDestination(path, destinations), workers, this);
        walker.walk(realRoots.stream().filter(root -> !skipped.has(root)).toList());
        LinkedFolders protection = new LinkedFolders(resolve(protectedFolders), walker.linkTargets());
        return new WalkResult(
                realRoots,
                physicalFiles(protection, byEveryName),
                otherFiles.stream().sorted().toList(),
                walker.linkTargets(),
                protection.places(),
                new TreeMap<>(unopened),
                stamps.value());
    }

    /** A path on a share that does not answer stays as it was given. */
    private List<Path> resolve(List<Path> paths) {
        List<Path> absolute = paths.stream().map(Path::toAbsolutePath).toList();
        Map<Path, Path> real = new ConcurrentHashMap<>();
        workers.each(
                absolute, path -> real.put(path, RealPath.of(path)), path -> skipped.add(path, Failure.HUNG.with()));
        return absolute.stream()
                .map(path -> real.getOrDefault(path, path))
                .distinct()
                .toList();
    }

    @Override
    public void file(Path entry, Path real, FileStamp stamp) {
        stamps.add(real, stamp);
        Matcher stub = ICLOUD_STUB.matcher(PathText.nameOf(entry));
        if (stub.matches() && AudioExtensions.hasAudioName(entry.resolveSibling("name" + stub.group(1)))) {
            skipped.add(entry, Failure.IN_THE_CLOUD.with());
        } else if (isAudio(entry)) {
            progress.advance(files.put(real, stamp) == null ? 1 : 0, 0);
        } else {
            otherFiles.add(real);
            if (AudioExtensions.isUnopenedMusic(entry)) {
                unopened.merge(AudioExtensions.extension(entry), 1, Integer::sum);
            }
        }
    }

    @Override
    public void placeholder(Path entry, Path real) {
        if (!isAudio(entry) && !Surroundings.matters(real)) {
            return;
        }
        try {
            if (downloads) {
                download(real);
                file(entry, real, FileStampReader.of(real));
            } else {
                skipped.add(entry, Failure.IN_THE_CLOUD.with());
            }
        } catch (IOException e) {
            skipped.add(entry, Causes.of(e));
        }
    }

    /** Before its stamp is taken, which downloading changes. */
    private static void download(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = new byte[1 << 16];
            while (in.read(block) >= 0) {
                Cancellation.check();
            }
        }
    }

    @Override
    public void special(Path entry) {
        if (isAudio(entry)) {
            skipped.add(entry, Failure.IS_A_DEVICE.with());
        }
    }

    @Override
    public void unreadableEntry(Path entry, IOException failure) {
        // It may be a folder, or a link to one on a drive that is not plugged in.
        boolean mayBeFolder = !(failure instanceof NoSuchFileException)
                || (Files.isSymbolicLink(entry) && FileNames.extension(entry).isEmpty());
        if (isAudio(entry) || mayBeFolder) {
            Cause cause = Causes.of(failure);
            skipped.add(entry, Files.isSymbolicLink(entry) ? Failure.DEAD_LINK.with(cause) : cause);
        }
    }

    @Override
    public void unreadableFolder(Path folder, Cause cause) {
        skipped.add(folder, cause);
    }

    /** A file that the user named is opened whatever its extension. */
    private boolean isAudio(Path entry) {
        return AudioExtensions.hasAudioName(entry) || (namedRoots.contains(entry) && !Surroundings.matters(entry));
    }

    private boolean isDestination(Path path, Set<Path> destinations) {
        boolean leftOut = destinations.contains(path) && !namedRoots.contains(path);
        if (leftOut) {
            skipped.add(path, DESTINATION);
        }
        return leftOut;
    }

    /** Of the hard links to one file, a protected one stands for all, or else the first by path. */
    private List<FoundFile> physicalFiles(LinkedFolders protection, Predicate<Path> byEveryName) {
        Map<Object, FoundFile> byIdentity = new HashMap<>();
        for (Map.Entry<Path, FileStamp> entry : files.entrySet()) {
            FoundFile file = new FoundFile(entry.getKey(), entry.getValue(), protection.covers(entry.getKey()));
            Object identity =
                    file.stamp().fileKey().isEmpty() || byEveryName.test(file.path()) ? file.path() : file.stamp();
            byIdentity.merge(identity, file, BinaryOperator.minBy(PROTECTED_THEN_BY_PATH));
        }
        return List.copyOf(byIdentity.values());
    }
}
