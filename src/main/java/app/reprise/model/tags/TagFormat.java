package app.reprise.model.tags;

import org.jspecify.annotations.Nullable;

/** The kinds of tag that Reprise writes. */
public enum TagFormat {
    /** Of a file that cannot be given tags. */
    NONE,
    ID3V22,
    ID3V23,
    ID3V24,
    VORBIS,
    APE,
    MP4,
    ASF;

    public boolean isId3() {
        return this == ID3V22 || this == ID3V23 || this == ID3V24;
    }

    /** Whether such a tag can hold the item as it is stored. */
    public boolean takes(@Nullable StoredItem item) {
        return item != null && (item.format() == this || (item.format() == ID3V23 && this == ID3V24));
    }
}
