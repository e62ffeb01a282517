package app.reprise.cleanup.upgrade;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.action.Departure;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.FilePlacer;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Plan;
import app.reprise.model.need.Spared;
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
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Carries out upgrades and additions. Nothing goes before the new file is whole on the disk. */
public final class ArrivalWriter {
    private static final int OWNER_MAY_WRITE = 0200;

    private final RemovalChecks checks;
    private final ActionHandler handler;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final FilePlacer placer;

    public ArrivalWriter(RemovalChecks checks, ActionHandler handler, JournalingExecutor executor, Disk disk) {
        this.checks = checks;
        this.handler = handler;
        this.executor = executor;
        this.disk = disk;
        placer = new FilePlacer(executor, disk);
    }

    public void add(Addition addition) throws IOException {
        Path source = addition.source();
        FileStamp now = FileStampReader.of(source);
        if (now.bytes() != addition.stamp().bytes()
                || now.modifiedNanos() != addition.stamp().modifiedNanos()) {
            throw new RefusedException(Failure.CHANGED_SINCE_READ.with());
        }
        ContentHash hash = addition.hash() != null ? addition.hash() : disk.hash(source);
        Change.Original was = FileFacts.original(source, hash);
        if (addition.moves()) {
            placer.move(new Change.Moved(
                    source, was, addition.target(), addition.target(), null, Change.Moved.Role.IMPORTED));
        } else {
            // What comes from a disc is read-only, and belongs to nobody here.
            placer.add(
                    new Change.Added(
                            addition.target(),
                            new Change.Original(
                                    hash,
                                    was.bytes(),
                                    was.modifiedNanos(),
                                    was.mode() < 0 ? -1 : was.mode() | OWNER_MAY_WRITE,
                                    -1,
                                    -1),
                            source,
                            hash,
                            null),
                    source);
        }
    }

    public void replace(Arrivals.Replacement upgrade) throws IOException {
        Track old = upgrade.replaced();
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
        FileStampReader.requireUnchanged(old.path(), checks.stampOf(old));
        handler.take(new Departure(old.path(), was, first, upgrade.old().target(), Change.Moved.Role.COPY), executor);
        if (!first.equals(upgrade.target())) {
            placer.move(
                    new Change.Moved(first, made, upgrade.target(), upgrade.target(), null, Change.Moved.Role.RENAMED));
        }
    }

    private Change.Original write(Arrivals.Replacement upgrade, Path place, Change.Original old) throws IOException {
        Track better = upgrade.better();
        Optional<TagTransfer> tags = TagTransfer.between(upgrade.replaced(), better);
        Path scratch = Files.createTempFile("reprise-", ".upgrade");
        try {
            if (tags.isPresent()) {
                tags.get().writeTo(scratch, disk);
            }
            Path content = tags.isPresent() ? scratch : better.path();
            RemovalChecks.refuseFor(
                    upgrade.old().removal(),
                    ExtrasReader.read(upgrade.replaced().path()).lackingIn(ExtrasReader.read(content)));
            Change.Original now = FileFacts.original(
                    content,
                    tags.isPresent() ? disk.hash(scratch) : better.content().hash());
            Change.Original made = new Change.Original(
                    now.hash(), now.bytes(), now.modifiedNanos(), old.mode(), old.owner(), old.group());
            placer.add(
                    new Change.Added(
                            place,
                            made,
                            better.path(),
                            better.content().hash(),
                            upgrade.replaced().path()),
                    content);
            return made;
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    /** Takes the better file from its own place, unless it holds anything that its copy in the library has not got. */
    public void takeSource(Plan.Step source, Path copy) throws IOException {
        Track file = source.removal().copy();
        checks.requireUnneeded(source.removal());
        FileStampReader.requireUnchanged(file.path(), checks.stampOf(file));
        RemovalChecks.refuseFor(source.removal(), ExtrasReader.read(file.path()).lackingIn(ExtrasReader.read(copy)));
        List<String> attributes = ExtendedAttributes.of(file.path()).lackingIn(ExtendedAttributes.of(copy));
        if (!attributes.isEmpty()) {
            RemovalChecks.refuseFor(
                    source.removal(), List.of(Spared.Reason.ATTRIBUTES.with(String.join(", ", attributes))));
        }
        handler.take(
                new Departure(
                        file.path(),
                        FileFacts.original(file.path(), file.content().hash()),
                        copy,
                        source.target(),
                        Change.Moved.Role.COPY),
                executor);
    }
}
