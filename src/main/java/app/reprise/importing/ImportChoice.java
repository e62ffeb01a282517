package app.reprise.importing;

/** What an import does with a file. */
public enum ImportChoice {
    LEAVE,
    /** It comes as a file of its own. */
    ADD,
    /** It takes the place of its match. */
    REPLACE,
    /** Its heir gets the tags and pictures that it lacks. */
    RESCUE
}
