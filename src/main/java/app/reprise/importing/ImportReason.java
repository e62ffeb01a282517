package app.reprise.importing;

/** Why a file is sorted as it is. */
public enum ImportReason {
    NOT_IN_LIBRARY,
    WITH_ALBUM,
    JOINS_ALBUM,
    WITH_SONG,
    COPY_COMES,
    OTHER_COPY_COMES,
    BETTER_SOUND,
    MENDS_DAMAGE,
    SAME_BYTES,
    AS_GOOD,
    TOSS_UP,
    SUSPECT,
    MATCH_DAMAGED,
    DIFFERS,
    EXCERPT,
    HAS_PICTURE,
    UNREAD,
    NOT_AUDIO,
    OTHER_FORM,
    LIST_COMES,
    LIST_OWNED,
    UNPACKED,
    NOT_SEARCHED
}
