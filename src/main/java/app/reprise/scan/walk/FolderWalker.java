package app.reprise.scan.walk;

import app.reprise.model.track.FileStamp;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import app.reprise.support.system.FileKind;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists folders on worker threads, so that one that hangs can be given up. It follows links, but enters no folder twice
 * and opens no file.
 */
public final class FolderWalker {
    /** Is called from several threads at once. */
    public interface Visitor {
        /** @param real the entry itself, or where it leads if it is a link */
        void file(Path entry, Path real, FileStamp stamp);

        /** A file whose bytes are only in the cloud. */
        default void placeholder(Path entry, Path real) {}

        /** A pipe or a device. */
        default void special(Path entry) {}

        default void unreadableEntry(Path entry, IOException failure) {}

        /** A folder that cannot be listed, or does not answer. */
        void unreadableFolder(Path folder, Cause cause);
    }

    private final Predicate<Path> excluded;
    private final WorkerPool workers;
    private final Visitor visitor;
    private final Set<Path> seenFolders = ConcurrentHashMap.newKeySet();
    private final Queue<Path> nextFolders = new ConcurrentLinkedQueue<>();
    private final Map<Path, Path> linkTargets = new ConcurrentHashMap<>();

    public FolderWalker(Predicate<Path> excluded, WorkerPool workers, Visitor visitor) {
        this.excluded = excluded;
        this.workers = workers;
        this.visitor = visitor;
    }

    /** Visits all under these real paths, which may be files too. */
    public void walk(List<Path> roots) {
        each(roots, this::visitRoot);
        while (!nextFolders.isEmpty()) {
            List<Path> folders = List.copyOf(nextFolders);
            nextFolders.clear();
            each(folders, this::list);
        }
    }

    /** Visits what lies directly in those of the folders that no walk has entered. */
    public void listOnly(Collection<Path> folders) {
        each(folders.stream().filter(seenFolders::add).toList(), this::list);
        nextFolders.clear();
    }

    /** For each link that was followed, where it leads. */
    public Map<Path, Path> linkTargets() {
        return linkTargets;
    }

    private void each(List<Path> paths, Consumer<Path> job) {
        workers.each(paths, job, path -> visitor.unreadableFolder(path, Failure.HUNG.with()));
    }

    private void visitRoot(Path root) {
        try {
            accept(root, root, FileStampReader.status(root));
        } catch (IOException e) {
            visitor.unreadableFolder(root, Causes.of(e));
        }
    }

    private void list(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Cancellation.check();
                if (!excluded.test(entry)) {
                    visit(entry);
                }
            }
        } catch (IOException e) {
            visitor.unreadableFolder(folder, Causes.of(e));
        } catch (DirectoryIteratorException e) {
            visitor.unreadableFolder(folder, Causes.of(Objects.requireNonNull(e.getCause())));
        }
    }

    private void visit(Path entry) {
        try {
            FileStampReader.Status status = FileStampReader.status(entry, LinkOption.NOFOLLOW_LINKS);
            if (status.kind() == FileKind.LINK) {
                follow(entry);
            } else {
                accept(entry, entry, status);
            }
        } catch (IOException e) {
            visitor.unreadableEntry(entry, e);
        }
    }

    private void follow(Path link) throws IOException {
        Path target = link.toRealPath();
        if (target.equals(link)) {
            // A folder of OneDrive has a reparse point, and leads nowhere else.
            accept(link, link, FileStampReader.status(link));
        } else if (link.startsWith(target)) {
            // It would draw in every neighbour of the folder that was asked for.
            if (!seenFolders.contains(target)) {
                visitor.unreadableFolder(link, Failure.LINK_UPWARDS.with());
            }
        } else if (Stream.iterate(target, Objects::nonNull, Path::getParent).noneMatch(excluded)) {
            FileStampReader.Status status = FileStampReader.status(target);
            linkTargets.put(link, target);
            accept(link, target, status);
        }
    }

    private void accept(Path entry, Path real, FileStampReader.Status status) {
        if (status.kind() == FileKind.FILE) {
            visitor.file(entry, real, status.stamp());
        } else if (status.kind() == FileKind.PLACEHOLDER) {
            visitor.placeholder(entry, real);
        } else if (status.kind() != FileKind.FOLDER) {
            visitor.special(entry);
        } else if (seenFolders.add(real)) {
            nextFolders.add(real);
        }
    }
}
