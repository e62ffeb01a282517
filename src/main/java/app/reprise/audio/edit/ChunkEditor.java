package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import app.reprise.support.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A WAV, AIFF or DFF file, which gets its tags in an ID3 chunk. A WAV's own INFO chunk has few fields, no cover and no
 * agreed encoding, and is left as it is.
 *
 * @param end of the last chunk, which is short by one where that lacks its padding
 */
record ChunkEditor(ByteSource file, Chunk.Form form, List<Chunk> chunks, long end, Optional<Chunk> id3, Id3Tag slots)
        implements TagEditor {

    private static final int ID_BYTES = 4;

    static ChunkEditor of(ByteSource file, Chunk.Form form) throws AudioException {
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
        Id3Tag tag = id3.isEmpty()
                ? Id3Tag.empty()
                : Id3Tag.at(
                        file.slice(
                                id3.get().body(), id3.get().body() + id3.get().length()),
                        0);
        return new ChunkEditor(
                file, form, chunks, Math.min(last.end(), file.size() == stated + 1 ? file.size() : stated), id3, tag);
    }

    @Override
    public boolean hidesOtherTags() {
        return id3.isEmpty();
    }

    @Override
    public void list(PartList parts) throws IOException {
        for (Chunk chunk : chunks) {
            if (chunk.isId3()) {
                slots.list(parts);
            }
            parts.add(
                    "chunk " + chunk.id(),
                    file.slice(
                            chunk.isId3() ? chunk.body() + slots.length() : chunk.start(),
                            chunk.body() + chunk.length()));
        }
        parts.add("end", file.slice(end, file.size()));
    }

    @Override
    public List<Splice> add(TagAdditions additions) throws AudioException {
        byte[] rest = id3.isEmpty()
                ? new byte[0]
                : Bytes.of(file.tagBytes(
                        id3.get().body() + slots.length(),
                        id3.get().body() + id3.get().length()));
        byte[] body = Bytes.join(slots.with(additions), rest);
        String id = id3.map(Chunk::id).orElse(form == Chunk.Form.RIFF ? "id3 " : "ID3 ");
        long start = id3.map(Chunk::start).orElse(end);
        long removed = id3.map(chunk -> Math.min(chunk.end(), end) - start).orElse(0L);
        byte[] chunk = Bytes.join(
                new byte[(int) (start % 2)], Bytes.latin1(id), length(body.length), body, new byte[body.length % 2]);
        long total = end - removed + chunk.length - ID_BYTES - length(0).length;
        if (form != Chunk.Form.DFF && total >> Integer.SIZE > 0) {
            throw new AudioException(Failure.OUTGROWS_FORMAT.with());
        }
        return List.of(Splice.overwrite(ID_BYTES, length(total)), new Splice(start, removed, chunk));
    }

    /** An INFO chunk goes whole, as some programs would read it in place of the ID3 chunk. */
    @Override
    public List<Splice> remove(Set<String> keys) throws AudioException {
        List<Splice> splices = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (chunk.isId3()
                    || (chunk.id().equals("LIST") && new ByteWindow(file).has(chunk.body(), "INFO"))
                    || chunk.id().matches("NAME|AUTH")) {
                byte[] tag = chunk.isId3() ? slots.without(keys) : new byte[0];
                splices.add(new Splice(
                        chunk.start(),
                        Math.min(chunk.end(), end) - chunk.start(),
                        tag.length == 0
                                ? tag
                                : Bytes.join(
                                        Bytes.latin1(chunk.id()), length(tag.length), tag, new byte[tag.length % 2])));
            }
        }
        long growth = splices.stream()
                .mapToLong(splice -> splice.inserted().length - splice.removed())
                .sum();
        splices.add(Splice.overwrite(ID_BYTES, length(end + growth - ID_BYTES - length(0).length)));
        return splices;
    }

    private byte[] length(long value) {
        return form == Chunk.Form.RIFF
                ? Bytes.littleEndian(value, Integer.BYTES)
                : Bytes.bigEndian(value, form == Chunk.Form.DFF ? Long.BYTES : Integer.BYTES);
    }
}
