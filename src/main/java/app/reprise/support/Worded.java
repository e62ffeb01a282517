package app.reprise.support;

/** A value that each front puts into its own words. */
public interface Worded {
    /** In plain English. */
    String words();
}
