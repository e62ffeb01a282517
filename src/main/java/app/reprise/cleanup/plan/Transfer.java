package app.reprise.cleanup.plan;

/** How a file gets into the library. */
public enum Transfer {
    COPY,
    MOVE,
    LINK
}
