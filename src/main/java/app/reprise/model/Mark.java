package app.reprise.model;

/** What the user said about removing one file. */
public enum Mark {
    /** Reprise's suggestion holds. */
    DEFAULT,
    UNMARKED,
    /** It is to go, although Reprise would leave it. */
    MARKED
}
