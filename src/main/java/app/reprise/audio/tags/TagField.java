package app.reprise.audio.tags;

import java.util.Locale;
import java.util.Optional;
import org.jaudiotagger.tag.FieldKey;
import org.jspecify.annotations.Nullable;

/** The tags that describe a recording and not its encoding, and so hold for any copy of it. */
public enum TagField {
    TITLE(FieldKey.TITLE, "TIT2|TT2|TITLE|Title|©nam|Title"),
    ARTIST(FieldKey.ARTIST, "TPE1|TP1|ARTIST|Artist|©ART|Author"),
    ALBUM(FieldKey.ALBUM, "TALB|TAL|ALBUM|Album|©alb|WM/AlbumTitle"),
    ALBUM_ARTIST(FieldKey.ALBUM_ARTIST, "TPE2|TP2|ALBUMARTIST|Album Artist|aART|WM/AlbumArtist"),
    TRACK(FieldKey.TRACK, "TRCK|TRK|TRACKNUMBER|Track|trkn|WM/TrackNumber"),
    TRACK_TOTAL(FieldKey.TRACK_TOTAL, "TRCK|TRK|TRACKTOTAL|Track|trkn|WM/TrackTotal"),
    DISC(FieldKey.DISC_NO, "TPOS|TPA|DISCNUMBER|Disc|disk|WM/PartOfSet"),
    DISC_TOTAL(FieldKey.DISC_TOTAL, "TPOS|TPA|DISCTOTAL|Disc|disk|WM/DiscTotal"),
    YEAR(FieldKey.YEAR, "TDRC|TYE|DATE|Year|©day|WM/Year"),
    GENRE(FieldKey.GENRE, "TCON|TCO|GENRE|Genre|©gen|WM/Genre"),
    COMPOSER(FieldKey.COMPOSER, "TCOM|TCM|COMPOSER|Composer|©wrt|WM/Composer"),
    CONDUCTOR(FieldKey.CONDUCTOR, "TPE3|TP3|CONDUCTOR|Conductor|CONDUCTOR|WM/Conductor"),
    COMMENT(FieldKey.COMMENT, "COMM|COM|COMMENT|Comment|©cmt|Description"),
    LYRICS(FieldKey.LYRICS, "USLT|ULT|LYRICS|Lyrics|©lyr|WM/Lyrics"),
    GROUPING(FieldKey.GROUPING, "TIT1|TT1|GROUPING|Grouping|©grp|WM/ContentGroupDescription"),
    BPM(FieldKey.BPM, "TBPM|TBP|BPM|BPM|tmpo|WM/BeatsPerMinute"),
    KEY(FieldKey.KEY, "TKEY|TKE|INITIALKEY|InitialKey|initialkey|WM/InitialKey"),
    ISRC(FieldKey.ISRC, "TSRC|TRC|ISRC|ISRC|ISRC|WM/ISRC"),
    /** In stars, from 1 to 5. */
    RATING(null, "POPM|POP|FMPS_RATING|FMPS_RATING|FMPS_Rating|WM/SharedUserRating"),
    PLAY_COUNT(null, "PCNT|CNT|FMPS_PLAYCOUNT|FMPS_PLAYCOUNT|FMPS_Playcount|FMPS/Playcount");

    /** The kinds of tag, with their places among a field's names. */
    public enum Scheme {
        ID3(0),
        ID3_V22(1),
        VORBIS(2),
        APE(3),
        MP4(4),
        ASF(5);

        private final int place;

        Scheme(int place) {
            this.place = place;
        }
    }

    private final @Nullable FieldKey key;
    private final String names;

    TagField(@Nullable FieldKey key, String names) {
        this.key = key;
        this.names = names;
    }

    /** None for those that {@link ExtrasReader} reads. */
    Optional<FieldKey> key() {
        return Optional.ofNullable(key);
    }

    public String nameIn(Scheme scheme) {
        return names.split("\\|", -1)[scheme.place];
    }

    /** Whether it gives a place on an album, which is wrong on any other album. */
    public boolean isPosition() {
        return this == TRACK || this == DISC || isTotal();
    }

    public boolean isTotal() {
        return this == TRACK_TOTAL || this == DISC_TOTAL;
    }

    /** For a position, the other half of "3/12". */
    public TagField counterpart() {
        return valueOf(isTotal() ? name().replace("_TOTAL", "") : name() + "_TOTAL");
    }

    /** Such as {@code album artist}. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
