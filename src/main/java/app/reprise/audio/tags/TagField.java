package app.reprise.audio.tags;

import java.util.Locale;
import org.jaudiotagger.tag.FieldKey;

/** The tags that describe a recording and not its encoding, and so hold for any copy of it. */
public enum TagField {
    TITLE(FieldKey.TITLE),
    ARTIST(FieldKey.ARTIST),
    ALBUM(FieldKey.ALBUM),
    ALBUM_ARTIST(FieldKey.ALBUM_ARTIST),
    TRACK(FieldKey.TRACK),
    TRACK_TOTAL(FieldKey.TRACK_TOTAL),
    DISC(FieldKey.DISC_NO),
    DISC_TOTAL(FieldKey.DISC_TOTAL),
    YEAR(FieldKey.YEAR),
    GENRE(FieldKey.GENRE),
    COMPOSER(FieldKey.COMPOSER),
    CONDUCTOR(FieldKey.CONDUCTOR),
    COMMENT(FieldKey.COMMENT),
    LYRICS(FieldKey.LYRICS),
    GROUPING(FieldKey.GROUPING),
    BPM(FieldKey.BPM),
    KEY(FieldKey.KEY),
    ISRC(FieldKey.ISRC);

    private final FieldKey key;

    TagField(FieldKey key) {
        this.key = key;
    }

    FieldKey key() {
        return key;
    }

    /** Whether it gives a place on an album, which is wrong on any other album. */
    public boolean isPosition() {
        return this == TRACK || this == TRACK_TOTAL || this == DISC || this == DISC_TOTAL;
    }

    /** Such as {@code album artist}. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
