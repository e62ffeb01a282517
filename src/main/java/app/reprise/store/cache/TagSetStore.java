package app.reprise.store.cache;

import app.reprise.model.need.Spared;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.ContentHash;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link TagSet}s of the contents that have a likely copy. They lack the bytes that only writing needs. */
public final class TagSetStore {
    private static final ByteBuffer NO_BYTES = ByteBuffer.allocate(0);

    private final Database database;

    public TagSetStore(Database database) {
        this.database = database;
    }

    /** By the id of the content; only those that today's version read. */
    public Map<Long, TagSet> of(Collection<Long> contentIds) {
        Map<Long, TagSet> sets = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT content_id, data FROM tag_set WHERE version = ? AND content_id IN " + Columns.LIST,
                    row -> sets.put(row.getLong(1), unpack(row.getBytes(2))),
                    CachedStage.TAGS.version(),
                    Columns.list(contentIds));
            return sets;
        });
    }

    /** Returns it as it is stored. */
    public TagSet save(long contentId, TagSet tags) {
        byte[] packed = pack(tags);
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO tag_set VALUES (?, ?, ?)", contentId, CachedStage.TAGS.version(), packed));
        return unpack(packed);
    }

    /** Texts in UTF-8, each ended by a zero, which none of them holds. A list follows its size. */
    private static byte[] pack(TagSet set) {
        List<Object> words = new ArrayList<>(List.of(set.format()));
        List<Tag> tags = set.tags().stream()
                .filter(tag -> !TagKeys.isOfTheFile(tag.key()))
                .toList();
        words.add(tags.size());
        for (Tag tag : tags) {
            words.addAll(List.of(tag.key(), tag.legacy(), tag.values().size()));
            words.addAll(tag.values());
        }
        words.add(set.pictures().size());
        set.pictures()
                .forEach(picture -> words.addAll(List.of(
                        picture.type(), picture.hash().hex(), picture.width(), picture.height(), picture.bytes())));
        words.add(set.unmapped().size());
        set.unmapped()
                .forEach(data -> words.addAll(List.of(
                        data.kind(),
                        data.name(),
                        data.hash().hex(),
                        data.stored() == null ? TagFormat.NONE : data.stored().format())));
        return words.stream()
                .map(word -> word.toString().replace('\0', ' ') + '\0')
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static TagSet unpack(byte[] packed) {
        Iterator<String> words = List.of(new String(packed, StandardCharsets.UTF_8).split("\0", -1))
                .iterator();
        TagFormat format = TagFormat.valueOf(words.next());
        return new TagSet(
                list(words, () -> {
                    String key = words.next().intern();
                    boolean legacy = Boolean.parseBoolean(words.next());
                    return new Tag(key, key, list(words, words::next), legacy, null);
                }),
                list(
                        words,
                        () -> new Picture(
                                number(words),
                                "",
                                "",
                                new ContentHash(words.next()),
                                number(words),
                                number(words),
                                number(words),
                                NO_BYTES)),
                list(
                        words,
                        () -> new Unmapped(
                                Spared.Reason.valueOf(words.next()),
                                words.next(),
                                new ContentHash(words.next()),
                                item(words.next()))),
                format);
    }

    private static @Nullable StoredItem item(String format) {
        return TagFormat.valueOf(format) == TagFormat.NONE
                ? null
                : new StoredItem(TagFormat.valueOf(format), "", NO_BYTES);
    }

    private static <T> List<T> list(Iterator<String> words, Supplier<T> read) {
        return IntStream.range(0, number(words)).mapToObj(i -> read.get()).toList();
    }

    private static int number(Iterator<String> words) {
        return Integer.parseInt(words.next());
    }
}
