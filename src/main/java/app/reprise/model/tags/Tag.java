package app.reprise.model.tags;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field with its values.
 *
 * @param key its name in {@link TagKeys}'s form, the same in every format
 * @param name as the file spells it
 * @param legacy whether each char of its values is a byte of a code page that the file does not name
 */
public record Tag(
        String key,
        String name,
        List<String> values,
        boolean legacy,
        @Nullable StoredItem stored) {
    public static Tag of(String key, String... values) {
        return new Tag(key, key, List.of(values), false, null);
    }

    /** With only some of its values, or with others in the same encoding. */
    public Tag with(List<String> others) {
        return others.equals(values) ? this : new Tag(key, name, others, legacy, null);
    }
}
