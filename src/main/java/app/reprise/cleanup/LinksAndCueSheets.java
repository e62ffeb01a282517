package app.reprise.cleanup;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.model.FileStamp;
import app.reprise.scan.walk.FolderWalker;
import app.reprise.support.FileNames;
import app.reprise.support.WorkerPool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The CUE sheets and symbolic links under some folders. They are looked for afresh, as they may be newer than the scan. */
final class LinksAndCueSheets implements FolderWalker.Visitor {
    private static final Logger LOG = LoggerFactory.getLogger(LinksAndCueSheets.class);

    private final Set<Path> cueSheets = ConcurrentHashMap.newKeySet();
    private final FolderWalker walker = new FolderWalker(path -> false, WorkerPool.onAllCores(), this);

    private LinksAndCueSheets() {}

    /** Looks under the roots, and beside each copy, since a file may have been scanned by itself. */
    static LinksAndCueSheets of(Set<Path> copies, Scope scope) {
        LinksAndCueSheets found = under(copies.isEmpty() ? List.of() : scope.roots());
        found.walker.listOnly(copies.stream().map(FileNames::folderOf).toList());
        scope.referringFiles().stream()
                .filter(CueSheets::isCueSheet)
                .filter(Files::exists)
                .forEach(found.cueSheets::add);
        return found;
    }

    static LinksAndCueSheets under(List<Path> roots) {
        LinksAndCueSheets found = new LinksAndCueSheets();
        found.walker.walk(roots);
        return found;
    }

    Set<Path> cueSheets() {
        return new TreeSet<>(cueSheets);
    }

    /** For each file or folder that a link leads to, such a link. */
    Map<Path, Path> links() {
        return walker.linkTargets().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getValue, Map.Entry::getKey, BinaryOperator.minBy(Path::compareTo)));
    }

    @Override
    public void file(Path entry, Path real, FileStamp stamp) {
        if (CueSheets.isCueSheet(entry)) {
            cueSheets.add(entry);
        }
    }

    @Override
    public void unreadableFolder(Path folder, String cause) {
        LOG.debug("Cannot list {}: {}", folder, cause);
    }
}
