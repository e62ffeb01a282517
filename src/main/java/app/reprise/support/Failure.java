package app.reprise.support;

import java.util.stream.Stream;

/** Every way in which something can fail or be refused. Names are stored, so none may change. */
public enum Failure {

    // What a system or an earlier release worded, and what is made of other phrases.
    VERBATIM("", "{0}"),
    OF_FILE("", "{0}: {1}"),

    // Files.
    DENIED("denied", "permission denied"),
    MISSING("missing", "no such file or folder"),
    GONE("missing", "it is no longer there"),
    EXISTS("exists", "a file of that name already exists"),
    NOT_A_FOLDER("notFolder", "not a folder"),
    NOT_EMPTY("notEmpty", "the folder is not empty"),
    LINK_LOOP("loop", "its links form a loop"),
    INPUT_OUTPUT("io", "an input or output error"),
    HELD_OPEN("heldOpen", "it is open in another program"),
    READ_ONLY("readOnly", "it is read-only"),
    PROTECTED("protected", "it is in a protected folder"),
    FOLDER("notFile", "a folder, not a file"),
    IS_A_FOLDER("notFile", "it is a folder, not a file"),
    DEVICE("notFile", "a pipe or a device, not a file"),
    IS_A_DEVICE("notFile", "it is a pipe or a device, not a file"),
    NOT_ORDINARY("notFile", "it is not an ordinary file"),
    DEAD_LINK("deadLink", "it is a link that leads nowhere: {0}"),
    LINK_UPWARDS("linkUp", "it is a link to a folder above it, and was not followed"),
    IN_THE_CLOUD("cloud", "it is only in the cloud, and was not downloaded"),
    DESTINATION(
            "destination",
            "a clean-up moved copies to this folder, so it is left out; name it as a folder of its own to scan it"),
    CHANGED_WHILE_READ("changing", "it changed while it was being read; scan again when it is complete"),
    CHANGED_SINCE_READ("changing", "it has changed since it was read"),
    BEING_CHANGED("changing", "it is being changed by another program"),
    EITHER_BEING_CHANGED("changing", "it or the file to keep is being changed by another program"),
    HUNG("hung", "reading it did not answer and was given up; is its drive or network share still there?"),
    NO_ANSWER("hung", "reading it did not answer"),
    COMPARISON_HUNG(
            "hung", "comparing it with another file did not answer and was given up; are both drives still there?"),
    NO_MEMORY("memory", "{0} needs more memory than Java was given"),
    UNEXPECTED("unexpected", "{0} failed unexpectedly: {1}"),

    // Audio.
    EMPTY("empty", "the file is empty"),
    UNKNOWN_FORMAT("notAudio", "not audio in a known format"),
    TEXT("notAudio", "text, not audio"),
    PICTURE("notAudio", "a picture, not audio"),
    PLAYLIST("notAudio", "a playlist, not audio"),
    ARCHIVE("archive", "an archive, not audio: unpack it first"),
    WEB_PAGE("failedDownload", "a web page, not audio: the download probably failed"),
    BLANK("failedDownload", "blank where its audio should begin: the download or copy probably did not finish"),
    NO_SOUND("noSound", "the file holds no sound"),
    ONLY_TAGS("noSound", "the file holds tags but no sound"),
    NO_SOUND_TRACK("noSound", "the file has no sound track"),
    ONLY_A_HEADER("cutOff", "the file holds no sound after its header: it is probably cut off"),
    NO_MP4_INDEX("cutOff", "its MP4 index is missing or damaged: the file is probably cut off"),
    HEADER_CUT_OFF("cutOff", "its header is damaged or cut off"),
    CUT_OFF("cutOff", "it is damaged or cut off"),
    ODD_HEADER("damagedOrVariant", "its header is damaged, or of a variant that Reprise cannot read"),
    UNDECODABLE("damagedOrVariant", "its sound is too damaged to decode, or of a variant that Reprise cannot decode"),
    LARGE_FRAME("damagedOrVariant", "a frame of it is too large"),
    CODEC_VARIANT("variant", "it is a variant of its codec that Reprise cannot decode; the file may be intact"),
    FORMAT_VARIANT("variant", "it is a variant of its format that Reprise cannot decode; the file may be intact"),
    UNSUPPORTED_CODEC("variant", "its codec is not supported"),
    UNMIXABLE("variant", "its channels cannot be mixed"),
    UNCONVERTIBLE("variant", "its samples cannot be converted"),
    NAMED_VARIANT("namedVariant", "it is {0}, which Reprise cannot decode; the file may be intact"),
    UNKNOWN_FORMAT_NAME("namedVariant", "unknown audio format: {0}"),
    STREAM("io", "a stream cannot be read twice"),
    COPY_PROTECTED("drm", "copy-protected (DRM), so it cannot be decoded"),
    TOO_LONG("limit", "longer than the limit of {0}"),
    LARGE_TAGS("limit", "its tags are larger than the limit of {0}"),
    SAMPLE_RATE("rate", "its sample rate of {0} Hz is not supported"),
    CHANNELS("channels", "its {0} channels are not supported"),
    CRASHED("crashed", "it crashed the decoder in an earlier scan"),
    NO_FFMPEG("ffmpeg", "the bundled FFmpeg could not be loaded: {0}"),
    UNCOMPARED("uncompared", "it resembles more than {0} different recordings, and was not compared with the rest"),

    // Libraries, playlists and CUE sheets.
    NAMES_SPARED("unread", "every file whose name is in it is spared, as {0}"),
    FOLDER_SPARED("unsearched", "the copies in and below its folder are spared, as {0}"),
    NEEDS_EXPORT("needsExport", "all copies are spared until it has a current export: {0}"),
    PARTLY_READ("", "it cannot be read in full: {0}"),
    UNSEARCHABLE("badText", "it cannot be searched to its end"),
    NOT_TEXT("badText", "it is damaged, or not text"),
    BAD_XML("badText", "its XML is damaged"),
    BAD_XML_LINE("badLine", "its XML is damaged at line {0}"),
    BAD_DATABASE("damagedOrVariant", "it is damaged, encrypted or of an unknown version"),
    HOLDS_TOO_MUCH("limit", "it holds more than the limit of {0}"),
    TOO_LARGE("limit", "it is larger than {0}"),
    MANY_INCLUDES("limit", "it includes more than {0}"),
    LONG_PATH("limit", "it holds a path of more than {0}"),
    LARGE_ENTRY("limit", "one of its entries has more than {0}"),
    ITUNES_ENCRYPTED(
            "itunes",
            "iTunes and Music keep their own library encrypted; choose File > Library > Export Library, and add that XML file as a library"),
    REKORDBOX_ENCRYPTED(
            "rekordbox",
            "Rekordbox keeps it encrypted; choose File > Export Collection in xml format, and add that file as a library"),
    FOREIGN_INCLUDE("foreignPath", "it includes {0}, which is no path on this computer"),
    FOREIGN_PATH("foreignPath", "{0} is not a path on this computer, though it may mean {1}"),
    AMBIGUOUS("ambiguous", "{0} fits several files whose names differ only in case or accents"),
    CANNOT_SPELL("cannotSpell", "it cannot spell {0}"),
    ENCODING_CANNOT_SPELL("cannotSpell", "its encoding, {1}, cannot spell {0}; save it as UTF-8"),
    LINE_STAYS("line", "line {0} stays as it is: {1}"),
    PLAYLIST_STAYS("listStays", "the playlist is left alone: {0}"),
    UNWRITABLE_PLAYLIST("", "it names a copy that goes, but {0}"),
    NAMED_BY_SHEET("named", "the CUE sheet {0} names it"),
    NAMED_BY_PLAYLIST("named", "the playlist {0} names it"),
    NAMED_WITH_ANOTHER("named", "{0} names it, and a file that stays"),
    MAY_BE_NAMED("mayBeNamed", "the CUE sheet {0} may name it, and cannot be read: {1}"),
    LIBRARY_STAYS("libraryStays", "its entries do not follow until the next clean-up: {0}"),
    CLOSE_PROGRAM("closeProgram", "{0} is running. Close {0} first"),
    UNTESTED_LAYOUT("untestedLayout", "Reprise has not been tested with this version of the library"),
    ENTRIES_DIFFER("entriesDiffer", "the kept copy has another {0} there"),
    CUES_DIFFER("cuesDiffer", "the kept copy has other cue points there"),
    CUES_INEXACT("cuesInexact", "its cue points and beat grid cannot be placed within 2 ms"),
    HEIR_OUT_OF_REACH(
            "outOfReach", "the kept copy lies outside the program's folders, or has a format that it does not read"),
    RELINKING_OFF("relinkingOff", "relinking is turned off"),
    DISK_FULL("diskFull", "its disk is too full"),
    ENTRIES_GO_MISSING("entries", "{0} of its entries will go missing"),

    // The last checks. The first two say of a file what the next ones do.
    OF_KEPT("ofKept", "the file to keep, {0}, {1}"),
    OF_COPY("ofIt", "it {0}"),
    HAS_CHANGED("changed", "has changed since the scan"),
    WAS_RENAMED("changed", "has been renamed or replaced by a link since the scan"),
    HAS_GONE("gone", "is no longer there"),
    IS_NOW_IN_THE_CLOUD("nowInCloud", "is now only in the cloud"),
    IS_UNREADABLE("unreadable", "cannot be read: {0}"),
    GAINS_NOTHING("gainsNothing", "could not be given its tags: {0}"),
    GOES_TOO("goesToo", "is itself to go"),
    CANNOT_STAND_IN("noStandIn", "cannot stand in for it"),
    WENT_WITH_IT("wentWithIt", "went away with it, so it was put back"),
    KEPT_FOR("keptFor", "it is kept in place of {0}"),
    LAST_OF_GROUP("last", "it is the last file of its group"),
    SAME_FILE("sameFile", "it is the same file as the one to keep, {0}"),
    FOLDER_DENIED("folderDenied", "there is no permission to change its folder"),
    OUTDATED(
            "outdated", "an earlier version of Reprise compared it, less closely than this one does; scan again first"),
    RIP_NOT_WHOLE("ripNotWhole", "the other rip of its album is no longer whole without {0}"),

    // Actions.
    NO_HARD_LINK("noLink", "only identical files can be hard-linked, and it differs from {0}"),
    OTHER_VOLUME("otherVolume", "a hard link cannot reach {0} on another volume"),
    OTHER_ACCESS("otherAccess", "a hard link would give it the other owner, permissions or attributes of {0}"),
    NO_REFLINK("noReflink", "only identical files can share blocks, and it differs from {0}"),
    CANNOT_SHARE("cannotShare", "its volume cannot share its blocks with the file to keep"),
    MOVE_IN_PLACE("badTarget", "the move would leave it where it is"),
    MOVE_INTO_PROTECTED("badTarget", "the move would put it in a protected folder"),
    UNWRITABLE("unwritable", "{0} is not a folder that can be written to"),
    UNWRITABLE_TRASH("unwritable", "{0} is not a folder of yours that can be written to"),
    APPEARED("appeared", "{0} has appeared since the plan was made"),
    DESTINATION_IN_SCAN("inScan", "it lies in a scanned folder, and later scans will leave it out"),
    FILE_STAYS("stays", "it stays where it is: {0}"),
    FOLDER_STAYS("stays", "the folder stays: {0}"),
    BAD_WRITE("badWrite", "what was written did not read back the same"),
    NO_TRASH("noTrash", "its volume has no usable trash ({0}); move it to a folder instead"),
    NETWORK_DRIVE("noTrash", "it is on a network drive"),
    UNREADABLE_HOME("noTrash", "the home folder's name cannot be read in this locale"),
    UNKNOWN_VOLUME("noTrash", "its volume cannot be found"),
    REMOVABLE_DRIVE("noTrash", "network and removable drives have no Recycle Bin"),
    NO_RECYCLE_BIN("noTrash", "you have no Recycle Bin on {0}"),
    FOREIGN_VOLUME("noTrash", "{0} is not a volume of this computer"),
    RECYCLE_BIN_OFF("noTrash", "the Recycle Bin is turned off on {0}"),
    RECYCLE_BIN_SMALL("noTrash", "the Recycle Bin on {0} is too small for it"),

    // Imports and upgrades.
    NOT_IMPORTED("stays", "it was not imported: {0}"),
    HOLDS_LIBRARY("holdsLibrary", "{0} holds the library {1}; import the folders beside the library instead"),
    NO_ROOM("noSpace", "nothing is copied, as it has {0} MB too little free space"),
    IN_THE_WAY("inTheWay", "{0} is in the way"),
    CHANGED_BY_ANOTHER_STEP("otherStep", "another step changes it or the better file first; upgrade it afterwards"),

    // Writing tags.
    CUES_STAY("cuesStay", "its cue points in {0} cannot come, and are only in {1}"),
    SONGS_NOT_THERE("songsNotThere", "not all of its songs have come"),
    BAD_LAYOUT(
            "badLayout",
            "“{0}” is no pattern of a path with a title, a track or a name at its end; the fields are {1}"),
    ZIP_TOO_LARGE("zipTooLarge", "it would unpack to too much, or to too many files"),
    ZIP_DAMAGED("zipDamaged", "{0} is damaged in it"),
    TAGS_NOT_GAINED("tagsStay", "it does not get the tags of its copy: {0}"),
    DOES_NOT_FIT("doesNotFit", "it cannot hold the tag {0} as it is"),
    UNDER_CHECKSUM("underChecksum", "{0} has a checksum of its bytes"),
    TAKES_NO_TAGS("noTags", "tags cannot safely be written to it"),
    NO_HEADER("noTags", "it has no header to hold tags"),
    SEVERAL_STREAMS("noTags", "it holds several Ogg streams"),
    ODD_ASF_HEADER("oddTags", "its header breaks the standard, so adding to it is not safe"),
    ODD_CHUNKS("oddTags", "the lengths of its chunks do not add up, so adding to it is not safe"),
    ODD_BLOCKS("oddTags", "its blocks break the standard, so adding to it is not safe"),
    ODD_ID3("oddTags", "its ID3 tag breaks the standard, so adding to it is not safe"),
    ODD_MP4("oddTags", "it is a fragmented or unusual MP4, so adding to it is not safe"),
    ODD_PAGES("oddTags", "its Ogg pages are damaged or unusual, so adding to it is not safe"),
    ODD_APE("oddTags", "its APE tag is of the first version or breaks the standard"),

    DAMAGED_APE("oddTags", "its APE tag is damaged"),
    DAMAGED_ATOMS("oddTags", "its MP4 atoms are damaged"),
    DAMAGED_COMMENTS("oddTags", "its Vorbis comments are damaged"),
    DAMAGED_HEADER("oddTags", "its header is damaged"),
    ATOMS_CUT_OFF("oddTags", "its MP4 atoms are cut off"),
    TAGS_CUT_OFF("oddTags", "its tags are cut off"),
    OUTGROWS_FORMAT("noRoom", "it would outgrow its format"),
    LARGE_BLOCK("noRoom", "a FLAC block holds at most 16 MB"),
    LARGE_ID3("noRoom", "its ID3 tag would be too large"),
    WOULD_CHANGE("wouldChange", "writing would change its {0}"),
    WOULD_CHANGE_AUDIO("wouldChange", "writing its tags would change its audio"),

    HAS_HARD_LINK("hardLink", "it has another hard link, which writing would break"),

    // Undo.
    NOT_IN_TRASH("notInTrash", "it is no longer in the trash"),
    NOT_AT("notAt", "it is no longer at {0}"),
    NEWER_FILE("newer", "a newer file has taken its place; it is still at {0}"),
    TARGET_CHANGED("targetChanged", "{0} has changed since the clean-up, and stays there"),
    CHANGED_SINCE_CLEANUP("changedSince", "it has changed since the clean-up"),
    IRREVERSIBLE("changedSince", "the change could not be undone"),
    NOT_BACK("notBack", "it stays as the clean-up left it, since {0} is not back"),
    SOURCE_GONE("sourceGone", "it stays, as the file that it was copied from is no longer at {0}"),
    CLEANUP_RESTS_ON("cleanupRestsOn", "clean-up {0} of {1} rests on it; undo that first"),
    IMPORT_RESTS_ON("importRestsOn", "import {0} of {1} rests on it; undo that first"),
    DONOR_GONE("donorGone", "it keeps the tags that it got, as {0} is no longer there"),
    GUARDED_TRASH("putBack", "macOS does not let Reprise read the Trash; use Put Back in the Finder"),
    DRIVE_MOVED("driveMoved", "its drive was at {0} and is now at {1}; connect it where it was, and undo again"),
    DRIVE_GONE("driveGone", "its drive is not at {0}; connect it there, and undo again"),

    // The database, in whole sentences.
    OTHER_REPRISE(
            "database.busy",
            "Another Reprise is scanning or cleaning up with the database {0}. Try again when it has finished."),
    DATABASE_BUSY("database.busy", "The database {0} is in use by another program. Try again when it has finished."),
    NO_FINGERPRINT("database.rescan", "A fingerprint is missing from the database {0}. Scan again."),
    RESULT_DAMAGED("database.rescan", "The last result in the database {0} is damaged. Scan again."),
    DATABASE_FULL(
            "database.full",
            "The database {0} cannot grow, as the disk is full. All that was stored before is safe; free some space and try again."),
    DATABASE_UNREACHABLE(
            "database.full",
            "The database {0} cannot be read or written; the disk may be full or unplugged. All that was stored before is safe."),
    DATABASE_UNLOCKABLE("database.unusable", "The database {0} cannot be locked: {1}."),
    DATABASE_UNOPENABLE("database.unusable", "The database {0} cannot be opened: {1}."),
    DATABASE_UNUSABLE("database.unusable", "The database {0} cannot be used: {1}."),
    DATABASE_DENIED(
            "database.denied", "The database {0} cannot be opened for writing. Check its path and its permissions."),
    DATABASE_NO_FILE("database.foreign", "The database {0} is not a file. Name a file, such as reprise.db."),
    DATABASE_FOREIGN("database.foreign", "The database {0} belongs to another program. Name another file."),
    DATABASE_NEWER(
            "database.newer",
            "The database {0} was written by a newer Reprise, and was left untouched. Update Reprise, or name another file."),
    DATABASE_DAMAGED(
            "database.damaged",
            "The database {0} is damaged. Start Reprise again, and it will begin a new one with your clean-ups and decisions."),
    DATABASE_SET_ASIDE(
            "database.setAside",
            "The database {0} is damaged. It was set aside as {1}, and a new one begun. {2}. Your music is untouched; scan it again."),
    ALL_RECOVERED(
            "database.allKept",
            "It has all your clean-ups, which can still be undone, and your decisions and settings"),
    SOME_RECOVERED(
            "database.someLost",
            "It has only some of your clean-ups, decisions and settings; a copy that undo does not bring back is still in the trash or its folder"),
    NONE_RECOVERED(
            "database.allLost",
            "Earlier clean-ups can no longer be undone here, though their copies are still in the trash or their folder, and your decisions and settings are lost");

    private final String key;
    private final String english;

    Failure(String key, String english) {
        this.key = key;
        this.english = english;
    }

    /** Each value is {@link Worded}, or is taken as text. */
    public Cause with(Object... values) {
        return new Cause(
                this,
                Stream.of(values)
                        .map(value -> value instanceof Worded ? value : value.toString())
                        .toList());
    }

    /** The name of its translation, which similar failures share. Without one, other languages give only the values. */
    public String key() {
        return key;
    }

    /** With {@code {0}} and so on for the values. */
    public String english() {
        return english;
    }
}
