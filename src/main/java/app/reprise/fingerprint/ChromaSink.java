package app.reprise.fingerprint;

/** Takes the 12 band energies of one frame after another. The caller reuses the array: do not keep or change it. */
@FunctionalInterface
public interface ChromaSink {
    int BANDS = 12;

    /** The pitch at which the first band starts, in its lowest octave. */
    double FIRST_BAND_HZ = 27.5;

    double LOWEST_HZ = 28;
    double HIGHEST_HZ = 3520;

    void accept(double[] chroma);
}
