package app.reprise.ui.review;

/** What a clean-up would do with a file. */
public enum MarkState {
    /** The file to keep of its group. */
    KEPT,
    MARKED,
    UNMARKED,
    /** Stays unless the user says otherwise, as something would go with it. */
    SPARED,
    PROTECTED,
    /** Stays, as its picture would be lost with it. */
    VIDEO;

    static MarkState of(boolean marked) {
        return marked ? MARKED : UNMARKED;
    }
}
