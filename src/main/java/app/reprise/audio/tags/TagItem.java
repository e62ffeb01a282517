package app.reprise.audio.tags;

import app.reprise.model.tags.TagSet;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * One frame, atom or other entry of a tag.
 *
 * @param place what its editor needs to put it back, such as the kind of block that holds it
 * @param whole all its bytes
 * @param content has a field even where that is empty, as it takes the field's place
 */
public record TagItem(String place, ByteBuffer whole, TagSet content) {
    /** Of one tag. */
    public static TagSet contentOf(List<TagItem> items) {
        return Fields.all(items.stream().map(TagItem::content).toList());
    }
}
