package app.reprise.importing;

/** What an import does with a file. */
public enum ImportChoice {
    LEAVE,
    /** It comes as a file of its own. */
    ADD,
    /** It takes the place of its match. */
    REPLACE,
    /** Its match gets its tags, cover, rating or lyrics. */
    RESCUE
}
