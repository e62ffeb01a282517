package app.reprise.cleanup.upgrade;

import app.reprise.audio.edit.TagFile;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.action.Departure;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.FilePlacer;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.NewContent;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.collection.Holdings;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.ExtendedAttributes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Carries out upgrades and additions. Nothing goes before the new file is whole on the disk. */
public final class ArrivalWriter {
    private static final int OWNER_MAY_WRITE = 0200;

    private final EngineAccess access;
    private final RemovalChecks checks;
    private final ActionHandler handler;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final FilePlacer placer;

    public ArrivalWriter(
            EngineAccess access, RemovalChecks checks, ActionHandler handler, JournalingExecutor executor, Disk disk) {
        this.access = access;
        this.checks = checks;
        this.handler = handler;
        this.executor = executor;
        this.disk = disk;
        placer = new FilePlacer(executor, disk);
    }

    /** @param places where the run has put files */
    public void add(Addition addition, Map<Path, Path> places) throws IOException {
        Path source = addition.source();
        FileStamp now = FileStampReader.of(source);
        NewContent content = addition.content();
        if (now.bytes() != addition.stamp().bytes()
                || now.modifiedNanos() != addition.stamp().modifiedNanos()) {
            throw new RefusedException(Failure.CHANGED_SINCE_READ.with());
        } else if (content != null && !content.isReady(places)) {
            throw new RefusedException(Failure.SONGS_NOT_THERE.with());
        }
        ContentHash hash = addition.hash() != null ? addition.hash() : disk.hash(source);
        Change.Original was = FileFacts.original(source, hash);
        if (addition.moves() && content == null) {
            placer.move(new Change.Moved(
                    source, was, addition.target(), addition.target(), null, Change.Moved.Role.IMPORTED));
            return;
        }
        byte[] bytes = content == null ? null : content.bytes(FileNames.folderOf(addition.target()), places);
        SourceFacts.Original original = checks.sources().originalOf(source, hash);
        // What comes from a disc is read-only, and belongs to nobody here.
        Change.Added change = new Change.Added(
                addition.target(),
                new Change.Original(
                        bytes == null ? hash : ContentHash.of(ByteBuffer.wrap(bytes)),
                        bytes == null ? was.bytes() : bytes.length,
                        was.modifiedNanos(),
                        was.mode() < 0 ? -1 : was.mode() | OWNER_MAY_WRITE,
                        -1,
                        -1),
                original.file(),
                original.hash(),
                null);
        if (bytes != null) {
            placer.add(change, out -> out.write(bytes));
        } else if (addition.transfer() == Transfer.LINK) {
            placer.link(change);
        } else {
            placer.add(change, original.file().equals(source) ? null : out -> Files.copy(source, out));
        }
    }

    public void replace(Arrivals.Replacement upgrade) throws IOException {
        Track old = checks.current(upgrade.replaced());
        checks.verify(upgrade.old().removal());
        // The old file holds its name until the new one is whole.
        Path first = upgrade.target().equals(old.path())
                ? FileNames.free(
                        FileNames.folderOf(old.path()),
                        old.path(),
                        name -> Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                : upgrade.target();
        Change.Original was = FileFacts.original(old.path(), old.content().hash());
        Change.Original made = write(upgrade, first, was);
        if (made.hash().equals(was.hash()) && upgrade.target().equals(old.path())) {
            return;
        }
        FileStampReader.requireUnchanged(old.path(), checks.stampOf(old));
        handler.take(
                new Departure(
                        old.path(), was, first, upgrade.target(), upgrade.old().target(), Change.Moved.Role.COPY),
                executor);
        if (!first.equals(upgrade.target())) {
            placer.move(
                    new Change.Moved(first, made, upgrade.target(), upgrade.target(), null, Change.Moved.Role.RENAMED));
        }
    }

    private Change.Original write(Arrivals.Replacement upgrade, Path place, Change.Original old) throws IOException {
        Track better = checks.current(upgrade.better());
        try (TagFile file = TagFile.open(better.path())) {
            ByteSource retagged = UpgradeTags.of(file, upgrade.old().removal(), access, checks)
                    .orElse(null);
            if (retagged != null) {
                file.requireWholeIn(retagged);
            }
            Change.Original made = new Change.Original(
                    retagged == null ? better.content().hash() : Bytes.hash(retagged),
                    retagged == null ? better.bytes() : retagged.size(),
                    retagged == null
                            ? better.stamp().modifiedNanos()
                            : TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()),
                    old.mode(),
                    old.owner(),
                    old.group());
            // The tags were read from bytes that must still be those which were verified.
            FileStampReader.requireUnchanged(better.path(), checks.stampOf(better));
            // With the old file's tags it may be the old file, which the journal could not tell from it.
            if (!made.hash().equals(old.hash())
                    || !upgrade.target().equals(upgrade.replaced().path())) {
                SourceFacts.Original original = checks.sources()
                        .originalOf(better.path(), better.content().hash());
                placer.add(
                        new Change.Added(
                                /* path= */ place,
                                made,
                                original.file(),
                                original.hash(),
                                /* replaces= */ upgrade.replaced().path()),
                        retagged != null
                                ? retagged::copyTo
                                : original.file().equals(better.path()) ? null : out -> Files.copy(better.path(), out));
            }
            return made;
        }
    }

    /** Takes the better file from its own place, unless it holds anything that its copy in the library has not got. */
    public void takeSource(Plan.Step source, Path copy) throws IOException {
        Track file = checks.current(source.removal().copy());
        checks.requireUnneeded(source.removal());
        FileStampReader.requireUnchanged(file.path(), checks.stampOf(file));
        RemovalChecks.refuseFor(
                source.removal(),
                checks.carryRules()
                        .mergeIfWritable(access.tags(copy), access.tags(file.path()), 0)
                        .withoutCarrying());
        RemovalChecks.refuseFor(
                source.removal(),
                Holdings.attributesLost(ExtendedAttributes.of(file.path()), ExtendedAttributes.of(copy)));
        handler.take(
                new Departure(
                        file.path(),
                        FileFacts.original(file.path(), file.content().hash()),
                        copy,
                        copy,
                        source.target(),
                        Change.Moved.Role.COPY),
                executor);
    }
}
