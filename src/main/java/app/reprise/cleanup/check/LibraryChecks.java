package app.reprise.cleanup.check;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.collection.relink.Library;
import app.reprise.collection.relink.Relinks;
import app.reprise.collection.relink.Succession;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** What other programs' libraries say to the files that go in one run, as they are now. */
public final class LibraryChecks {
    /** Listing the system's processes takes too long to do it for each file. */
    private static final long RECHECK_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final ReferenceIndex references;
    private final Relinks relinks;
    private final Successions successions;
    private final Set<Path> leaving = new HashSet<>();
    private final Map<Path, List<Library>> followers = new HashMap<>();
    private final Map<Library, Long> seenClosed = new ConcurrentHashMap<>();

    /** @param overruled the files that go whatever their entries lose */
    LibraryChecks(ReferenceIndex references, Successions successions, Set<Path> overruled, Scope scope, Disk disk) {
        this.references = references;
        this.successions = successions;
        successions.all().stream().filter(files -> !files.keepsItsPath()).forEach(files -> leaving.add(files.copy()));
        relinks = new Relinks(
                references,
                successions.all(),
                (files, fate) -> fate.loss().isEmpty() || files.isResumed() || overruled.contains(files.copy()),
                library -> {
                    if (!successions.relinks()) {
                        throw new RefusedException(Failure.RELINKING_OFF.with());
                    }
                    Relinks.requireWritable(library.file(), scope::protects);
                    // A text is written anew beside itself, and SQLite's own journal is no larger.
                    if (disk.usableBytes(FileNames.folderOf(library.file())) < 2 * Files.size(library.file())) {
                        throw new RefusedException(Failure.DISK_FULL.with());
                    }
                    library.requireUnlocked();
                });
        relinks.following()
                .forEach((library, all) -> all.forEach(files -> followers
                        .computeIfAbsent(files.copy(), any -> new ArrayList<>())
                        .add(library)));
    }

    /** A program that was started since the libraries were read counts too. */
    List<Spared> needsOf(Path file) {
        List<Spared> needs = new ArrayList<>(references.needsOf(file));
        needs.addAll(relinks.needsOf(file));
        for (Library library : followers.getOrDefault(file, List.of())) {
            Long seen = seenClosed.get(library);
            try {
                if (seen == null || System.nanoTime() - seen > RECHECK_NANOS) {
                    library.requireClosed();
                    seenClosed.put(library, System.nanoTime());
                }
            } catch (RefusedException e) {
                needs.add(Relinks.obstacle(library.program(), library.file(), e.why()));
            }
        }
        return needs;
    }

    /** The rating and the plays that a file has only in a library which will lose it, as the user has overruled that. */
    public TagSet tagsFor(Removal removal) {
        Path file = removal.copy().path();
        return removal.overruled().contains(SpareCause.REFERENCED) && leaving.contains(file)
                ? references.tagsOf(file)
                : TagSet.EMPTY;
    }

    public ReferenceIndex references() {
        return references;
    }

    public Relinks relinks() {
        return relinks;
    }

    public List<Succession> successions() {
        return successions.all();
    }
}
