package app.reprise.model.verdict;

/** One of the two files of a verdict. */
public enum Side {
    A,
    B;

    public Side other() {
        return this == A ? B : A;
    }

    public <T> T of(T a, T b) {
        return this == A ? a : b;
    }

    /** The side whose value is the larger; B if they are equal. */
    public static Side ofLarger(double a, double b) {
        return a > b ? A : B;
    }
}
