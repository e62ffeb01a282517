package app.reprise.ui.listen;

import app.reprise.support.Decibels;

/**
 * Raises the difference between two copies until it can be heard. Its loudest moment so far sets the boost, and each block
 * is measured before it is raised, so a sudden difference is never louder than the music that it came from.
 */
final class DifferenceBoost {
    /** More would make the rounding of 16-bit samples pass for a difference. */
    private static final int MOST_DECIBELS = 40;

    /** -20 dBFS, about the level of quiet music. */
    private static final double MOST_POWER = 0.01;

    /** -6 dBFS, for a click. */
    private static final double MOST_PEAK_POWER = 0.25;

    private double musicPower;
    private double differencePower = Double.MIN_NORMAL;
    private double peakPower = Double.MIN_NORMAL;
    private int decibels;

    void hearMusic(float[] samples) {
        musicPower = Math.max(musicPower, power(samples));
    }

    void raise(float[] difference) {
        differencePower = Math.max(differencePower, power(difference));
        for (float sample : difference) {
            peakPower = Math.max(peakPower, sample * sample);
        }
        double room = Math.min(Math.min(MOST_POWER, musicPower) / differencePower, MOST_PEAK_POWER / peakPower);
        decibels = (int) Math.max(0, Math.min(MOST_DECIBELS, Decibels.of(room)));
        float factor = (float) Math.sqrt(Decibels.toRatio(decibels));
        for (int i = 0; i < difference.length; i++) {
            difference[i] *= factor;
        }
    }

    int decibels() {
        return decibels;
    }

    private static double power(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample * sample;
        }
        return sum / Math.max(1, samples.length);
    }
}
