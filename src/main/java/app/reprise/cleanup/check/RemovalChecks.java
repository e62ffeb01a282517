package app.reprise.cleanup.check;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Companions;
import app.reprise.collection.Holdings;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.references.ChecksumLists;
import app.reprise.collection.references.NameSearch;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Journal;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.system.FileKind;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What must hold for a copy to go. Each check refuses by throwing, with the cause in words. */
public final class RemovalChecks {
    private final EngineAccess access;
    private final Disk disk;
    private final Scope scope;
    private final Action action;
    private final ActionHandler handler;
    private final Map<Path, Cause> neededBySheets;
    private final Map<Path, Path> links;
    private final AlbumLists albumLists;
    private final Companions companions;
    private final LibraryChecks libraries;
    private final CarryRules carryRules;
    private final Retagged retagged;

    /** For each rip that is to stay whole, the tracks that it has lost. It is looked at once, not for each of its copies. */
    private final Map<List<Path>, List<Path>> lostTracks = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Map<Path, FileStamp> verified = new ConcurrentHashMap<>();

    public RemovalChecks(
            EngineAccess access,
            Disk disk,
            Scope scope,
            Action action,
            ActionHandler handler,
            List<Removal> removals,
            Successions successions,
            Retagged retagged) {
        this.retagged = retagged;
        this.handler = handler;
        this.access = access;
        this.disk = disk;
        this.scope = scope;
        this.action = action;
        Set<Path> copies =
                removals.stream().map(removal -> removal.copy().path()).collect(Collectors.toSet());
        FreshWalk dependents = FreshWalk.of(copies, scope);
        albumLists = new AlbumLists(removals, dependents.cueSheets(), scope);
        Set<Path> sheets = dependents.cueSheets();
        sheets.removeAll(albumLists.going().keySet());
        this.neededBySheets = CueSheets.needing(sheets, copies);
        this.links = dependents.links();
        // A file that was scanned by its name may have any extension.
        List<Path> others = dependents.otherFiles(scope).stream()
                .filter(file -> !copies.contains(file))
                .toList();
        NameSearch search = access.nameSearch();
        companions = new Companions(others, copies);
        carryRules = new CarryRules(
                access.codePage().orElse(null),
                scope::protects,
                new ChecksumLists(
                        others,
                        removals.stream()
                                .map(removal -> removal.heir().path())
                                .distinct()
                                .toList(),
                        search));
        // Libraries are read afresh, as they may have changed since the scan.
        Map<Path, Path> leaving = new HashMap<>();
        removals.stream()
                .filter(removal -> !action.keepsPaths())
                .forEach(removal ->
                        leaving.put(removal.copy().path(), removal.heir().path()));
        successions.all().forEach(files -> leaving.put(files.copy(), files.heir()));
        libraries = new LibraryChecks(
                ReferenceIndex.read(
                        new ReferenceIndex.Sources(scope.referringFiles(), others, search, access.ignoredLibraries()),
                        leaving,
                        scope.roots(),
                        scope::protects,
                        WorkerPool.onAllCores()),
                successions,
                removals.stream()
                        .filter(removal -> removal.overruled().contains(SpareCause.REFERENCED))
                        .map(removal -> removal.copy().path())
                        .collect(Collectors.toSet()),
                scope,
                disk);
    }

    public LibraryChecks libraries() {
        return libraries;
    }

    /** The CUE sheets and playlists that go along, each with the files that it names. */
    public Map<Path, Set<Path>> listsGoing() {
        return albumLists.going();
    }

    /** For a plan: a file is read only if the file system says that it has been touched. */
    public void checkForPlan(Removal removal) throws IOException {
        check(removal, true);
    }

    /** Just before a step: the bytes of both files are the ones that were compared. */
    public void verify(Removal removal) throws IOException {
        check(removal, false);
    }

    /** As the file was when it was last verified. */
    public FileStamp stampOf(Track verifiedFile) {
        return Objects.requireNonNull(verified.get(verifiedFile.path()));
    }

    /** For a copy that gives its tags and stays. */
    public void verifyBytes(Track copy, Track heir) throws IOException {
        requireUnchanged(heir, Failure.OF_COPY::with, false);
        requireUnchanged(
                copy, what -> Failure.OF_FILE.with(PathText.of(copy.path()), Failure.OF_COPY.with(what)), false);
    }

    public CarryRules carryRules() {
        return carryRules;
    }

    /** With the tags that clean-ups have given it since the scan. */
    public Track current(Track scanned) throws IOException {
        return retagged.current(scanned);
    }

    public void noteRewrite(Journal.Rewrite rewrite) {
        retagged.add(rewrite);
    }

    private void check(Removal removal, boolean trustStamps) throws IOException {
        Track copy = removal.copy();
        Track keep = removal.keep();

        requireUnneeded(removal);
        if (Files.exists(copy.path()) && Files.exists(keep.path()) && Files.isSameFile(copy.path(), keep.path())) {
            throw new RefusedException(Failure.SAME_FILE.with(PathText.of(keep.path())));
        }
        FileStamp keepStamp = requireUnchanged(keep, ofKept(keep), trustStamps);
        for (Track other : removal.staying()) {
            requireUnchanged(other, ofKept(other), trustStamps);
        }
        FileStamp copyStamp = requireUnchanged(copy, Failure.OF_COPY::with, trustStamps);
        if (!Files.isWritable(FileNames.folderOf(copy.path()))) {
            throw new RefusedException(Failure.FOLDER_DENIED.with());
        }
        handler.requirePossible(removal);
        if (!removal.byHand() && scope.outdated() && !removal.isOfIdenticalFiles()) {
            throw new RefusedException(Failure.OUTDATED.with());
        } else if (!removal.byHand() && !action.keepsPaths() && !standsIn(removal)) {
            throw new RefusedException(ofKept(keep).apply(Failure.CANNOT_STAND_IN.with()));
        }
        if (!removal.byHand() && !action.keepsPaths()) {
            refuseFor(
                    removal,
                    Holdings.attributesLost(
                            ExtendedAttributes.of(copy.path()),
                            ExtendedAttributes.of(removal.heir().path())));
        }
        if (!FileStampReader.of(keep.path()).equals(keepStamp)
                || !FileStampReader.of(copy.path()).equals(copyStamp)) {
            throw new RefusedException(Failure.EITHER_BEING_CHANGED.with());
        }
    }

    /** Without evidence the user may still want a duplicate to go, but never for one with holes. */
    private boolean standsIn(Removal removal) throws IOException {
        Verdict verdict = access.verdict(removal.keep(), removal.copy());
        boolean keepHasHoles =
                removal.keep().audio().damaged() && !verdict.differences().isEmpty();
        return !keepHasHoles
                && (StandIn.evidence(verdict).isPresent()
                        || (verdict.kind().isDuplicate() && removal.overruled().contains(SpareCause.SOUND)));
    }

    public void requireUnneeded(Removal removal) throws RefusedException {
        Track copy = removal.copy();
        if (scope.protects(copy)) {
            throw new RefusedException(Failure.PROTECTED.with());
        }
        if (action.keepsPaths()) {
            return;
        }
        refuseFor(removal, companions.needsOf(copy.path()));
        if (!removal.byHand() && !removal.overruled().contains(SpareCause.ALBUM)) {
            requireWholeRip(removal);
        }
        if (removal.overruled().contains(SpareCause.REFERENCED)) {
            return;
        }
        albumLists.requireUnnamed(copy.path());
        Cause sheet = neededBySheets.get(copy.path());
        if (sheet != null) {
            throw new RefusedException(sheet);
        }
        Path link = links.get(copy.path());
        if (link != null) {
            throw new RefusedException(
                    Spared.Reason.SYMBOLIC_LINK.with(PathText.of(link)).asCause());
        }
        refuseFor(removal, libraries.needsOf(copy.path()));
    }

    private void requireWholeRip(Removal removal) throws RefusedException {
        List<Path> rip = scope.wholeRips().getOrDefault(removal.copy().path(), List.of());
        for (Path track : lostTracks.computeIfAbsent(
                rip, all -> all.stream().filter(file -> !Files.exists(file)).toList())) {
            if (!track.equals(removal.keep().path())) {
                throw new RefusedException(Failure.RIP_NOT_WHOLE.with(PathText.of(track)));
            }
        }
    }

    public static void refuseFor(Removal removal, List<Spared> needs) throws RefusedException {
        for (Spared need : needs) {
            if (!removal.overruled().contains(need.cause())) {
                throw new RefusedException(need.asCause());
            }
        }
    }

    private static UnaryOperator<Cause> ofKept(Track keep) {
        return what -> Failure.OF_KEPT.with(PathText.of(keep.path()), what);
    }

    /** @param subject says a cause of this file */
    private FileStamp requireUnchanged(Track scanned, UnaryOperator<Cause> subject, boolean trustStamps)
            throws RefusedException {
        Path path = scanned.path();
        try {
            Track track = current(scanned);
            if (Files.isSymbolicLink(path) || !path.toRealPath().equals(path)) {
                throw new RefusedException(subject.apply(Failure.WAS_RENAMED.with()));
            }
            if (FileKind.of(path) == FileKind.PLACEHOLDER) {
                throw new RefusedException(subject.apply(Failure.IS_NOW_IN_THE_CLOUD.with()));
            }
            FileStamp now = FileStampReader.of(path);
            FileStamp then = track.stamp();
            if (!Files.isReadable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            // Where the system keeps no time of change, an equal stamp proves too little.
            boolean known =
                    trustStamps ? now.unchangedSince(then) : now.changedNanos() != 0 && now.equals(verified.get(path));
            boolean looksSame =
                    FileKind.isFile(path) && now.bytes() == then.bytes() && now.modifiedNanos() == then.modifiedNanos();
            if (!looksSame || (!known && !disk.hash(path).equals(track.content().hash()))) {
                throw new RefusedException(subject.apply(Failure.HAS_CHANGED.with()));
            }
            verified.put(path, now);
            return now;
        } catch (RefusedException e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw new RefusedException(subject.apply(Failure.HAS_GONE.with()));
        } catch (IOException e) {
            throw new RefusedException(subject.apply(Failure.IS_UNREADABLE.with(Causes.of(e))));
        }
    }

    public SourceFacts sources() {
        return scope.sources();
    }
}
