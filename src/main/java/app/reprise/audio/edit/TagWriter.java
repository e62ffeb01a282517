package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Chunk;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.tags.ApeTag;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.Tags;
import app.reprise.support.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes a copy of a file with further or fewer tags. Its bytes decide how, and a failure gives the cause in words. */
public final class TagWriter implements AutoCloseable {

    private final Path file;
    private final FileByteSource bytes;
    private final TagEditor editor;

    /** Where the part that the editor sees begins, after any tags and junk before it. */
    private final long start;

    private TagWriter(Path file, FileByteSource bytes) throws AudioException {
        this.file = file;
        this.bytes = bytes;
        DetectedFormat format = DetectedFormat.of(bytes);
        // Many programs take any other stream that begins with ID3 for an MP3.
        boolean bare = Set.of("mp3", "tta").contains(format.demuxer())
                || (format.demuxer().equals("aac") && new ByteWindow(bytes).has(0, "ID3"));
        start = bare ? 0 : format.start();
        if (format.demuxer().equals("ogg") && new ByteWindow(bytes).has(0, "RIFF")) {
            throw new AudioException(Failure.TAKES_NO_TAGS.with());
        }
        editor = bare ? editorOfBareStream(bytes) : editorOf(format.demuxer(), bytes.slice(start, bytes.size()));
    }

    /** Fails if tags cannot safely be added to it. */
    public static TagWriter of(Path file) throws AudioException {
        FileByteSource bytes = FileByteSource.open(file);
        try {
            return new TagWriter(file, bytes);
        } catch (AudioException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    private static TagEditor editorOfBareStream(ByteSource bytes) throws AudioException {
        Id3Tag id3 = Id3Tag.at(bytes, 0);
        // MP3Gain leaves its notes in an APE tag, where most players would not look for a title.
        return id3.length() == 0
                        && ApeTag.of(bytes).stream()
                                .flatMap(tag -> tag.items().stream())
                                .anyMatch(item -> !item.key().matches("(?i)(mp3|replay)gain_.*"))
                ? ApeEditor.of(bytes)
                : new LeadingId3Editor(bytes, id3);
    }

    private static TagEditor editorOf(String demuxer, ByteSource bytes) throws AudioException {
        return switch (demuxer) {
            case "flac" -> FlacEditor.of(bytes);
            case "ogg" -> new OggEditor(bytes);
            case "mov" -> Mp4Editor.of(bytes);
            case "asf" -> new AsfEditor(bytes);
            case "dsf" -> DsfEditor.of(bytes);
            case "ape", "wv", "mpc", "mpc8", "tak" -> ApeEditor.of(bytes);
            default -> ChunkEditor.of(bytes, formOf(new ByteWindow(bytes)));
        };
    }

    private static Chunk.Form formOf(ByteWindow file) throws AudioException {
        if (file.has(0, "RIFF????WAVE")) {
            return Chunk.Form.RIFF;
        } else if (file.has(0, "FORM????AIF")) {
            return Chunk.Form.AIFF;
        } else if (file.has(0, "FRM8")) {
            return Chunk.Form.DFF;
        }
        throw new AudioException(Failure.TAKES_NO_TAGS.with());
    }

    /** Those of the fields for which it has a free place. */
    public Set<TagField> writable(Map<TagField, List<String>> wanted) {
        TagSlots slots = editor.slots();
        Predicate<TagField> free = field -> Optional.ofNullable(wanted.get(field))
                .filter(values -> slots.isFree(field, values))
                .isPresent();
        // A total that shares its place with the number can come only with it.
        return wanted.keySet().stream()
                .filter(free)
                .filter(field -> !field.isTotal()
                        || free.test(field.counterpart())
                        || !field.nameIn(slots.scheme())
                                .equals(field.counterpart().nameIn(slots.scheme())))
                .collect(Collectors.toSet());
    }

    public boolean takesCover() {
        return editor.slots().takesCover();
    }

    /** @param known the file's present tags */
    public void write(TagAdditions additions, Tags known, OutputStream out) throws IOException {
        Map<TagField, List<String>> fields = new HashMap<>();
        if (editor.hidesOtherTags()) {
            fields.putAll(TagReader.fields(file, known));
            fields.putAll(editor instanceof LeadingId3Editor ? TagReader.id3v1(bytes) : Map.of());
        }
        additions.fields().forEach(fields::putIfAbsent);
        fields.keySet().retainAll(writable(fields));
        apply(editor.add(new TagAdditions(fields, additions.cover(), additions.further())), out);
    }

    /** @param keys as {@link TagNames} gives them */
    public void writeWithout(Set<String> keys, OutputStream out) throws IOException {
        apply(editor.remove(keys), out);
    }

    /** Fails if {@link #writeWithout} would. */
    public void requireRemovable(Set<String> keys) throws AudioException {
        editor.remove(keys);
    }

    private void apply(List<Splice> splices, OutputStream out) throws IOException {
        Splice.apply(splices.stream().map(splice -> splice.movedBy(start)).toList(), bytes, out);
    }

    /** Fails unless all that this file holds is in the written one, byte for byte and as FFmpeg reads the two. */
    public void requireWholeIn(Path written) throws IOException {
        try (TagWriter other = of(written)) {
            Optional<String> lost = parts().firstMissingIn(other.parts());
            Set<String> readByFfmpeg = other.readByFfmpeg();
            lost = lost.isPresent()
                    ? lost
                    : readByFfmpeg().stream()
                            .filter(entry -> !readByFfmpeg.contains(entry))
                            .map(entry -> entry.split("=", 2)[0])
                            .findFirst();
            if (lost.isPresent()) {
                throw new AudioException(Failure.WOULD_CHANGE.with(lost.get()));
            }
        }
    }

    private PartList parts() throws IOException {
        PartList parts = new PartList();
        parts.add("start", bytes.slice(0, start));
        editor.list(parts);
        return parts;
    }

    private Set<String> readByFfmpeg() throws AudioException {
        Set<String> entries = new TreeSet<>();
        try (Container container = DetectedFormat.of(bytes).container()) {
            // FFmpeg reads only one kind of tag, so a new one hides the old, which the list of parts answers for.
            if (!editor.hidesOtherTags()) {
                ContainerMetadata.forEachField(container, (name, text) -> entries.add("tag " + name + "=" + text));
            }
            ContainerMetadata.chapters(container).forEach(chapter -> entries.add("chapters=" + chapter));
        } catch (AudioException e) {
            if (!e.isLasting()) {
                throw e;
            }
        }

        return entries;
    }

    @Override
    public void close() {
        bytes.close();
    }
}
