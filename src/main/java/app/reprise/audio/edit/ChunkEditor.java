package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import app.reprise.audio.tags.ChunkFields;
import app.reprise.audio.tags.Id3v2;
import app.reprise.audio.tags.TagItem;
import app.reprise.support.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A WAV, AIFF or DFF file, which gets its tags in an ID3 chunk. A WAV's own INFO chunk has few fields, no cover and no
 * agreed encoding, and loses only the fields that change, as some programs read it first.
 *
 * @param end of the last chunk, which is short by one where that lacks its padding
 */
record ChunkEditor(
        ByteSource file,
        Chunk.Form form,
        List<Chunk> chunks,
        long end,
        Optional<Chunk> id3,
        Id3Writer writer,
        List<TagItem> texts)
        implements TagEditor {

    private static final int ID_BYTES = 4;

    static ChunkEditor of(ByteSource file) throws AudioException {
        Chunk.Form form = Chunk.Form.of(file).orElseThrow(() -> new AudioException(Failure.TAKES_NO_TAGS.with()));
        Chunk whole = form.at(file, 0).orElseThrow();
        long stated = whole.body() + whole.length();
        List<Chunk> chunks = form.chunksOf(file.slice(0, Math.min(stated, file.size())));
        Chunk last = chunks.isEmpty() ? whole : chunks.get(chunks.size() - 1);
        boolean tidy = stated <= file.size() && (last.end() == stated || last.body() + last.length() == stated);
        // An ID3 chunk beyond the stated end is read by some programs and not by others.
        if (!tidy
                || chunks.isEmpty()
                || form.chunksOf(file).stream().filter(Chunk::isId3).count()
                        > Math.min(1, chunks.stream().filter(Chunk::isId3).count())) {
            throw new AudioException(Failure.ODD_CHUNKS.with());
        }
        Optional<Chunk> id3 = chunks.stream().filter(Chunk::isId3).findFirst();
        Id3v2 tag = id3.isEmpty()
                ? Id3v2.NONE
                : Id3v2.at(
                        file.slice(
                                id3.get().body(), id3.get().body() + id3.get().length()),
                        0);
        List<TagItem> texts = new ArrayList<>();
        for (Chunk chunk : chunks) {
            texts.addAll(ChunkFields.holdsTexts(file, chunk) ? ChunkFields.textsOf(file, chunk) : List.of());
        }
        return new ChunkEditor(
                file,
                form,
                chunks,
                Math.min(last.end(), file.size() == stated + 1 ? file.size() : stated),
                id3,
                Id3Writer.of(tag),
                texts);
    }

    @Override
    public List<TagItem> items() {
        return Stream.concat(writer.items().stream(), texts.stream()).toList();
    }

    @Override
    public boolean hidesOtherTags() {
        return id3.isEmpty();
    }

    @Override
    public void list(PartList parts) throws IOException {
        for (Chunk chunk : chunks) {
            if (!ChunkFields.holdsTexts(file, chunk)) {
                parts.add(
                        "chunk " + chunk.id(),
                        file.slice(
                                chunk.isId3() ? chunk.body() + writer.tag().length() : chunk.start(),
                                chunk.body() + chunk.length()));
            }
        }
        parts.add("end", file.slice(end, file.size()));
    }

    @Override
    public List<Splice> holding(List<TagItem> items) throws AudioException {
        List<Splice> splices = new ArrayList<>();
        for (Chunk chunk : chunks) {
            List<TagItem> own = texts.stream()
                    .filter(text -> text.place().equals(String.valueOf(chunk.start())))
                    .toList();
            if (!items.containsAll(own)) {
                splices.add(replacing(
                        chunk,
                        withOnly(chunk, own.stream().filter(items::contains).toList())));
            }
        }
        byte[] tag = writer.holding(
                items.stream().filter(item -> !texts.contains(item)).toList());
        if (id3.isPresent()) {
            Chunk old = id3.get();
            byte[] rest = Bytes.of(file.tagBytes(old.body() + writer.tag().length(), old.body() + old.length()));
            splices.add(replacing(old, chunk(old.id(), Bytes.join(tag, rest))));
        } else {
            splices.add(Splice.insert(
                    end,
                    Bytes.join(
                            new byte[(int) ((end + growthBy(splices)) % 2)],
                            chunk(form == Chunk.Form.RIFF ? "id3 " : "ID3 ", tag))));
        }
        long total = end + growthBy(splices) - ID_BYTES - length(0).length;
        if (form != Chunk.Form.DFF && total >> Integer.SIZE > 0) {
            throw new AudioException(Failure.OUTGROWS_FORMAT.with());
        }
        splices.add(Splice.overwrite(ID_BYTES, length(total)));
        return splices;
    }

    private static long growthBy(List<Splice> splices) {
        return splices.stream()
                .mapToLong(splice -> splice.inserted().length - splice.removed())
                .sum();
    }

    /** A chunk of texts with only those that stay. */
    private byte[] withOnly(Chunk chunk, List<TagItem> staying) {
        List<byte[]> padded = staying.stream()
                .map(text -> Arrays.copyOf(
                        Bytes.of(text.whole()),
                        text.whole().limit() + text.whole().limit() % 2))
                .toList();
        return padded.isEmpty() || !chunk.id().equals("LIST")
                ? Bytes.join(padded)
                : chunk(chunk.id(), Bytes.join(Bytes.latin1(ChunkFields.INFO), Bytes.join(padded)));
    }

    private byte[] chunk(String id, byte[] body) {
        return Bytes.join(Bytes.latin1(id), length(body.length), body, new byte[body.length % 2]);
    }

    private Splice replacing(Chunk chunk, byte[] bytes) {
        return new Splice(chunk.start(), Math.min(chunk.end(), end) - chunk.start(), bytes);
    }

    private byte[] length(long value) {
        return form == Chunk.Form.RIFF
                ? Bytes.littleEndian(value, Integer.BYTES)
                : Bytes.bigEndian(value, form == Chunk.Form.DFF ? Long.BYTES : Integer.BYTES);
    }
}
