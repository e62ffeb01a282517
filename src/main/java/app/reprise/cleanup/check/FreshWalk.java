package app.reprise.cleanup.check;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.FolderWalker;
import app.reprise.support.Cause;
import app.reprise.support.path.FileNames;
import app.reprise.support.work.StalledVolumes;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The CUE sheets, symbolic links and other files that are not audio under some folders. They are looked for afresh, as they may be newer than the scan. */
public final class FreshWalk implements FolderWalker.Visitor {
    private static final Logger LOG = LoggerFactory.getLogger(FreshWalk.class);

    private final Set<Path> cueSheets = ConcurrentHashMap.newKeySet();
    private final Set<Path> otherFiles = ConcurrentHashMap.newKeySet();
    private final FolderWalker walker = new FolderWalker(path -> false, WorkerPool.onAllCores(), this);

    private FreshWalk() {}

    /** Looks under the roots, and beside each copy, since a file may have been scanned by itself. */
    static FreshWalk of(Set<Path> copies, Scope scope) {
        FreshWalk found = under(copies.isEmpty() ? List.of() : scope.roots());
        found.walker.listOnly(copies.stream().map(FileNames::folderOf).toList());
        scope.referringFiles().stream()
                .filter(CueSheets::isCueSheet)
                .filter(sheet -> !StalledVolumes.SYSTEM.hold(sheet) && Files.exists(sheet))
                .forEach(found.cueSheets::add);
        return found;
    }

    public static FreshWalk under(List<Path> roots) {
        FreshWalk found = new FreshWalk();
        found.walker.walk(roots);
        return found;
    }

    Set<Path> cueSheets() {
        return new TreeSet<>(cueSheets);
    }

    /** Without what lies in a trash or a snapshot, which needs nothing. */
    List<Path> otherFiles(Scope scope) {
        Map<Path, Boolean> passedOver = new HashMap<>();
        return otherFiles.stream()
                .filter(file -> Stream.iterate(
                                file, path -> path != null && !scope.roots().contains(path), Path::getParent)
                        .noneMatch(path -> passedOver.computeIfAbsent(path, Exclusions::isSystemClutter)))
                .toList();
    }

    /** For each file or folder that a link leads to, such a link. */
    public Map<Path, Path> links() {
        return walker.linkTargets().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getValue, Map.Entry::getKey, BinaryOperator.minBy(Path::compareTo)));
    }

    @Override
    public void file(Path entry, Path real, FileStamp stamp) {
        if (CueSheets.isCueSheet(entry)) {
            cueSheets.add(entry);
        } else if (!AudioExtensions.hasAudioName(entry)) {
            otherFiles.add(real);
        }
    }

    @Override
    public void unreadableFolder(Path folder, Cause cause) {
        LOG.debug("Cannot list {}: {}", folder, cause);
    }
}
