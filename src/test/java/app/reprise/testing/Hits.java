package app.reprise.testing;

import java.util.SplittableRandom;

/** Made-up drum hits. Those of one drum share their note, and differ in their noise. */
public final class Hits {
    private Hits() {}

    /** In stereo at {@link Music#RATE}. */
    public static float[][] of(int drum, int hit, double seconds) {
        SplittableRandom shape = new SplittableRandom(drum);
        double hertz = shape.nextDouble(55, 400);
        double noisiness = shape.nextDouble(0.05, 0.4);
        SplittableRandom noise = new SplittableRandom(1_000_003L * drum + hit);
        float[][] sound = Edits.silence(seconds);
        double[] smoothed = new double[2];
        for (int i = 0; i < sound[0].length; i++) {
            double envelope = Math.min(1, i / 40.0) * Math.exp(-7.0 * i / sound[0].length);
            double note = 0.4 * Math.sin(2 * Math.PI * hertz * i / Music.RATE);
            for (int channel = 0; channel < 2; channel++) {
                smoothed[channel] = 0.7 * smoothed[channel] + noise.nextDouble(-1, 1);
                sound[channel][i] = (float) (envelope * (note + 0.3 * noisiness * smoothed[channel]));
            }
        }
        return sound;
    }
}
