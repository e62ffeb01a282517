package app.reprise.ui.importing;

import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportReason;

/** The lists into which the window sorts a source. */
enum ImportTab {
    NEW,
    BETTER,
    OWNED,
    UNDECIDED,
    OTHER;

    /** What comes with a new album is listed with it. */
    static ImportTab of(ImportItem item) {
        if (item.reason() == ImportReason.WITH_ALBUM
                || item.reason() == ImportReason.WITH_SONG
                || item.reason() == ImportReason.LIST_COMES
                || item.reason() == ImportReason.JOINS_ALBUM) {
            return NEW;
        }
        return switch (item.status()) {
            case NEW -> NEW;
            case VERSION -> item.reason() == ImportReason.EXCERPT ? UNDECIDED : NEW;
            case BETTER -> BETTER;
            case OWNED -> item.donation().left().isEmpty() ? OWNED : UNDECIDED;
            case UNDECIDED -> UNDECIDED;
            case UNREADABLE, OTHER -> OTHER;
        };
    }
}
