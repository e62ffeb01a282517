package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;

/**
 * How large the difference between two copies is, what shape it has, and which way it runs. Powers are those of one bin,
 * at the level of {@code a}, in which white noise has its own power.
 *
 * @param sharedBitrate the bits a second that one copy tells of the other, over {@code soundSeconds}
 * @param filtering how far they differ by a filter, as a multiple of what their noise accounts for
 * @param peak likewise, how far they differ by a tone or a rumble
 * @param noisierA in standard deviations, how surely {@code a} fills the gaps between the partials of {@code b}; negative
 *     if it is the other way round
 * @param fullerA likewise, how surely it is the louder wherever the sound dips
 * @param usualResidual what subtracting leaves on average; three quarters of the bins have less
 * @param gain the power of {@code a} over that of {@code b}
 */
public record Difference(
        double sharedBitrate,
        double soundSeconds,
        double filtering,
        double peak,
        double noisierA,
        double fullerA,
        double usualResidual,
        double gain,
        Copy a,
        Copy b) {
    /**
     * @param worstLow the residual of the worst frame of this copy, under the band of noise-shaped dither
     * @param worstHigh the same within that band
     * @param aloneBefore the seconds of sound that only this copy has at the start, and {@code aloneAfter} at the end
     */
    public record Copy(double worstLow, double worstHigh, double aloneBefore, double aloneAfter) {}

    public Copy of(Side side) {
        return side.of(a, b);
    }

    public double noisier(Side side) {
        return side.of(noisierA, -noisierA);
    }

    public double fuller(Side side) {
        return side.of(fullerA, -fullerA);
    }
}
