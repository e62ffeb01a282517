package app.reprise.cleanup.repair;

import app.reprise.audio.edit.TagAdditions;
import app.reprise.audio.edit.TagWriter;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RewriteOperation;
import app.reprise.cleanup.plan.TagRescue;
import app.reprise.model.track.Content;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.quality.measure.Inspector;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Carries out a tag rescue on a scratch copy, and swaps that in only if all that the file held is still in it. */
public final class TagRescueWriter {

    private TagRescueWriter() {}

    /** Returns the file to keep as it then is. */
    public static Track run(TagRescue rescue, JournalingExecutor executor, Disk disk) throws IOException {
        Track keep = rescue.keep();
        Optional<byte[]> cover = Optional.ofNullable(rescue.coverFrom()).flatMap(TagReader::cover);
        if (rescue.coverFrom() != null && cover.isEmpty()) {
            throw new RefusedException(Failure.UNREADABLE_COVER.with());
        }
        requireOneName(keep.path());
        Path scratch = Files.createTempFile("reprise-", ".rescue");
        try {
            try (TagWriter writer = TagWriter.of(keep.path())) {
                disk.overwrite(
                        scratch,
                        out -> writer.write(new TagAdditions(rescue.fields(), cover.orElse(null)), keep.tags(), out));
                writer.requireWholeIn(scratch);
            }
            if (!Inspector.inspect(scratch)
                    .sampleDigest()
                    .equals(Inspector.inspect(keep.path()).sampleDigest())) {
                throw new RefusedException(Failure.WOULD_CHANGE_AUDIO.with());
            }
            if (!TagReader.fields(scratch, Tags.NONE)
                    .keySet()
                    .containsAll(rescue.fields().keySet())) {
                throw new RefusedException(Failure.HIDDEN_TAGS.with());
            }
            RewriteOperation rewrite = RewriteOperation.to(
                    () -> Files.newInputStream(scratch),
                    keep.path(),
                    keep.content().hash(),
                    rescue.donors(),
                    disk);
            executor.perform(rewrite);
            Content old = keep.content();
            return new Track(
                    keep.path(),
                    FileStampReader.of(keep.path()),
                    new Content(old.id(), rewrite.change().now(), old.audio(), old.tags(), old.inspection()),
                    keep.isProtected());
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    /** A rewritten file is a new one, which the other names would not lead to. */
    static void requireOneName(Path file) throws IOException {
        if (FileStampReader.nameCount(file) > 1) {
            throw new RefusedException(Failure.HAS_HARD_LINK.with());
        }
    }
}
