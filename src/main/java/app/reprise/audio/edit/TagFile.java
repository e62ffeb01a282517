package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.PacketSummary;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.StrayBytes;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.tags.ApeTag;
import app.reprise.audio.tags.Id3v2;
import app.reprise.audio.tags.TagSetReader;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** An open audio file: its tags, and its bytes as they would be with other tags. It never writes to the file. */
public final class TagFile implements AutoCloseable {
    private final FileByteSource bytes;
    private final DetectedFormat format;
    private final TagSet tags;

    /** @param start where the part that the editor sees begins, after any tags and junk before it */
    private record Editing(TagEditor editor, long start) {}

    private TagFile(FileByteSource bytes) throws AudioException {
        this.bytes = bytes;
        format = DetectedFormat.of(bytes);
        tags = TagSetReader.read(format).in(writtenFormat());
    }

    public static TagFile open(Path file) throws AudioException {
        FileByteSource bytes = FileByteSource.open(file);
        try {
            return new TagFile(bytes);
        } catch (AudioException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    public static TagSet read(Path file) throws AudioException {
        try (TagFile open = open(file)) {
            return open.tags;
        }
    }

    public TagSet tags() {
        return tags;
    }

    private TagFormat writtenFormat() throws AudioException {
        try {
            return editing(format).editor.writer().format();
        } catch (AudioException e) {
            if (!e.isLasting()) {
                throw e;
            }
            return TagFormat.NONE;
        }
    }

    /** Valid until this is closed. Fails with the cause unless all the wanted tags read back from it. */
    public ByteSource with(TagSet wanted) throws AudioException {
        Editing editing = editing(format);
        ByteSource changed = new SplicedByteSource(
                bytes,
                editing.editor.holding(new ItemChange(editing.editor, tags, wanted).items()).stream()
                        .map(splice -> splice.movedBy(editing.start))
                        .toList());
        Optional<String> missing = wanted.firstMissingIn(TagSetReader.read(DetectedFormat.of(changed)));
        if (missing.isPresent()) {
            throw new AudioException(Failure.DOES_NOT_FIT.with(missing.get()));
        }
        return changed;
    }

    /** Fails unless the other bytes have all of this file but its tag: byte for byte, and as FFmpeg takes the two apart. */
    public void requireWholeIn(ByteSource changed) throws IOException {
        Optional<String> lost = partsOf(format).firstMissingIn(partsOf(DetectedFormat.of(changed)));
        if (lost.isPresent()) {
            throw new AudioException(Failure.WOULD_CHANGE.with(lost.get()));
        } else if (!PacketSummary.of(bytes)
                .map(PacketSummary::digest)
                .equals(PacketSummary.of(changed).map(PacketSummary::digest))) {
            throw new AudioException(Failure.WOULD_CHANGE_AUDIO.with());
        }
    }

    private static PartList partsOf(DetectedFormat format) throws IOException {
        Editing editing = editing(format);
        PartList parts = new PartList();
        parts.add("start", format.file().slice(0, editing.start));
        editing.editor.list(parts);
        return parts;
    }

    private static Editing editing(DetectedFormat format) throws AudioException {
        ByteSource file = format.file();
        String demuxer = format.demuxer();
        // Many programs take any other stream that begins with ID3 for an MP3.
        if (Set.of("mp3", "tta").contains(demuxer) || (demuxer.equals("aac") && new ByteWindow(file).has(0, "ID3"))) {
            return new Editing(editorOfBareStream(file), 0);
        } else if (demuxer.equals("ogg")
                && (new ByteWindow(file).has(0, "RIFF")
                        || !StrayBytes.of(format).isEmpty())) {
            throw new AudioException(Failure.ODD_PAGES.with());
        }
        ByteSource inner = file.slice(format.start(), file.size());
        return new Editing(
                switch (demuxer) {
                    case "flac" -> FlacEditor.of(inner);
                    case "ogg" -> OggEditor.of(file.slice(format.start(), format.end()));
                    case "mov" -> Mp4Editor.of(file.slice(format.start(), format.end()));
                    case "asf" -> AsfEditor.of(inner);
                    case "dsf" -> DsfEditor.of(inner);
                    default -> TagSetReader.APE_FORMATS.contains(demuxer) ? ApeEditor.of(inner) : ChunkEditor.of(inner);
                },
                format.start());
    }

    private static TagEditor editorOfBareStream(ByteSource file) throws AudioException {
        Id3v2 id3 = Id3v2.at(file, 0);
        // MP3Gain leaves its notes in an APE tag, where most players would not look for a title.
        boolean hasOnlyApe = id3.length() == 0
                && ApeTag.of(file).stream()
                        .flatMap(tag -> tag.items().stream())
                        .anyMatch(item -> !item.key().matches("(?i)(mp3|replay)gain_.*"));
        return hasOnlyApe ? ApeEditor.of(file) : new LeadingId3Editor(file, Id3Writer.of(id3));
    }

    @Override
    public void close() {
        bytes.close();
    }
}
