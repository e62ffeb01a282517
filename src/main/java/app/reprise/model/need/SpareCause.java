package app.reprise.model.need;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Why a copy stays although it is not the file to keep. */
public enum SpareCause {
    PROTECTED_FOLDER,
    UNMARKED,
    /** It has something in its sound that the file to keep lacks. */
    SOUND,
    ALBUM,
    /** A project, a library, a playlist or a link names it. */
    REFERENCED,
    /** It holds a rating, cue points or the like. */
    EXTRAS,
    /** It belongs with a file beside it. */
    COMPANION,
    /** It has a hard link elsewhere. */
    LINKED,
    /** The file to keep lies in a lesser place. */
    PLACE;

    /** The causes that need the path to stay, which it does when the copy becomes a hard link. */
    public static Set<SpareCause> needs() {
        return EnumSet.range(ALBUM, PLACE);
    }

    public boolean canBeOverruled() {
        return compareTo(SOUND) >= 0;
    }

    /** The name used in reports and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
