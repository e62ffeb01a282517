package app.reprise.support;

/** The function that shapes Kaiser windows. */
public final class Bessel {
    private Bessel() {}

    /** The modified Bessel function of the first kind and order zero. */
    public static double i0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > sum * 1e-17; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
