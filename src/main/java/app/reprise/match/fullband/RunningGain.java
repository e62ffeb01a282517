package app.reprise.match.fullband;

/** The factor, with its sign, that has best fitted one signal to another so far. */
public final class RunningGain {
    private double cross;
    private double power = Double.MIN_NORMAL;

    /** Takes in the first {@code count} values of both, and returns what {@code b} must be multiplied by. */
    public float update(float[] a, float[] b, int count) {
        float product = 0;
        float square = 0;
        for (int i = 0; i < count; i++) {
            product += a[i] * b[i];
            square += b[i] * b[i];
        }
        cross += product;
        power += square;
        return (float) (cross / power);
    }
}
