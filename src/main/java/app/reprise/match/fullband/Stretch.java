package app.reprise.match.fullband;

/**
 * How two copies differ over about three seconds. Figures are in dB against the music in the same band and block, and
 * all but the peak ignore the worst twentieth of those cells.
 *
 * @param start in seconds of {@code a}
 * @param channel of surround sound, the one that differs most
 * @param residualDb what subtracting leaves up to 3.7 kHz
 * @param trebleLevelDb the square of the relative difference in level above that, where codecs may keep only the level
 * @param peakDb the largest residual of any cell in any band that both copies have
 * @param burstDb the loudest cell that only one copy has, against all of the sound around it
 */
public record Stretch(
        double start,
        double seconds,
        int channel,
        double residualDb,
        double trebleLevelDb,
        double peakDb,
        double burstDb) {}
