package app.reprise.cleanup;

import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagWriter;
import app.reprise.cleanup.disk.Disk;
import app.reprise.quality.measure.Inspector;
import app.reprise.support.FileNames;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries out a tag rescue on a scratch copy, and swaps that in only if its audio is unchanged. */
final class TagRescueWriter {

    private TagRescueWriter() {}

    static void run(TagRescue rescue, Optional<byte[]> cover, JournalingExecutor executor, Disk disk)
            throws IOException {
        Path keep = rescue.keep().path();
        Map<TagField, List<String>> fields = new EnumMap<>(TagField.class);
        rescue.fills().forEach(fill -> fields.put(fill.field(), fill.values()));
        // Away from the music, since the tag library leaves files of its own behind when it is killed.
        Path scratch = Files.createTempFile("reprise-", FileNames.extension(keep));
        try {
            disk.overwrite(scratch, out -> Files.copy(keep, out));
            TagWriter.fill(scratch, fields, cover);
            if (!Inspector.inspect(scratch)
                    .sampleDigest()
                    .equals(Inspector.inspect(keep).sampleDigest())) {
                throw new RefusedException("writing its tags would change its audio");
            }
            executor.perform(RewriteOperation.to(
                    () -> Files.newInputStream(scratch),
                    keep,
                    rescue.keep().content().hash(),
                    rescue.donors(),
                    disk));
        } finally {
            Files.deleteIfExists(scratch);
        }
    }
}
