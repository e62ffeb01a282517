package app.reprise.store.cache;

import app.reprise.match.index.SpectrumHash;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The {@link SpectrumHash} of each short content that is not silent. */
public final class SpectrumHashStore {
    private final Database database;

    public SpectrumHashStore(Database database) {
        this.database = database;
    }

    public void save(long contentId, SpectrumHash hash) {
        ByteBuffer bits = ByteBuffer.allocate((hash.bits().length + 1) * Long.BYTES);
        bits.asLongBuffer().put(hash.bits()).put(hash.detail());
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO spectrum_hash VALUES (?, ?, ?)", contentId, hash.levelDb(), bits.array()));
    }

    /** By the id of the content. */
    public Map<Long, SpectrumHash> all() {
        Map<Long, SpectrumHash> all = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT content_id, level, spectrum_hash.bits, lossless FROM spectrum_hash JOIN content ON id = content_id",
                    row -> {
                        long[] bits = new long[SpectrumHash.BITS / Long.SIZE];
                        long detail = ByteBuffer.wrap(row.getBytes(3))
                                .asLongBuffer()
                                .get(bits)
                                .get();
                        all.put(row.getLong(1), new SpectrumHash(bits, detail, row.getDouble(2), row.getBoolean(4)));
                    });
            return all;
        });
    }

    /** Drops the short contents that were stored without one, so that they are decoded again. */
    public void dropContentsWithout() {
        database.write(sql -> sql.update(
                "DELETE FROM content WHERE seconds <= ? AND texture IN ('PLAIN', 'VARIED') AND id NOT IN (SELECT content_id FROM spectrum_hash)",
                SpectrumHash.LONGEST_SECONDS));
    }

    public boolean hasAny(Collection<Long> contentIds) {
        return database.lookUp(sql -> sql.first(
                        "SELECT 1 FROM spectrum_hash WHERE content_id IN " + Columns.LIST + " LIMIT 1",
                        row -> true,
                        Columns.list(contentIds)))
                .isPresent();
    }
}
