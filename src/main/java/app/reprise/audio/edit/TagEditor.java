package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.tags.TagItem;
import java.io.IOException;
import java.util.List;

/** One file's structure, as far as it takes to change its tag. Opening one fails on anything that it does not understand. */
interface TagEditor {
    ItemWriter writer();

    /** Those of its tag. */
    List<TagItem> items();

    /** Whether its tag would be a new one, which players would read in place of those of another kind. */
    default boolean hidesOtherTags() {
        return items().isEmpty();
    }

    /** Lists the sound and every other part that is no item, but no length or count that a change of items alters. */
    void list(PartList parts) throws IOException;

    /** What gives it these items in place of its own. */
    List<Splice> holding(List<TagItem> items) throws AudioException;
}
