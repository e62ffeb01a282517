package app.reprise.model.verdict;

/** Why the file to keep won over the next best copy. */
public enum KeepReason {
    CHOSEN("your choice"),
    PROTECTED("in a protected folder"),
    UNDAMAGED("undamaged"),
    CLEANER("free of the other's noise or clipping"),
    DETAIL("has lost the least detail"),
    SOUND_ONLY("a music file, not a video"),
    COMPLETE("the most complete"),
    UNPADDED("no added silence"),
    BANDWIDTH("holds the most treble"),
    LOSSLESS("lossless"),
    LOSSLESS_FORMAT("stored without further loss"),
    NOT_CONVERTED("not converted from a poorer file"),
    CHANNELS("has the most channels"),
    RESOLUTION("the highest resolution"),
    BITRATE("the best bitrate for its codec"),
    TAGS("has the fullest tags and cover"),
    PLACE("not in a backup, download or temporary folder"),
    ALBUM("in an album that stays whole"),
    NEEDED("the copy that something needs"),
    PLAYED("the most played"),
    NAME("its name does not look like a copy's"),
    FORMAT("in the preferred format"),
    FOLDER("in the preferred folder"),
    SMALLEST("the smallest"),
    OLDEST("the oldest"),
    NEWEST("the newest"),
    EQUAL("as good as the other copies");

    private final String words;

    KeepReason(String words) {
        this.words = words;
    }

    /** The reason in plain English, for reports. */
    public String words() {
        return words;
    }
}
