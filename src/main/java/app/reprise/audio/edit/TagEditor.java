package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.support.Failure;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** One file's structure, as far as it takes to add tags to it. Opening one fails on anything that it does not understand. */
interface TagEditor {

    TagSlots slots();

    /** Whether its tag would be a new one, which players would read in place of those of another kind. */
    default boolean hidesOtherTags() {
        return false;
    }

    /** Lists every frame, atom, block and chunk, and the sound, but no length or count that an addition changes. */
    void list(PartList parts) throws IOException;

    List<Splice> add(TagAdditions additions) throws AudioException;

    /** Takes out the tags with these keys, as {@link TagNames} gives them. */
    default List<Splice> remove(Set<String> keys) throws AudioException {
        throw new AudioException(Failure.TAKES_NO_TAGS.with());
    }
}
