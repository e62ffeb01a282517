package app.reprise.support;

/** An exception that knows its cause. Its message is that cause in English. */
public interface Explained {
    Cause why();
}
