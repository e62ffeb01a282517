package app.reprise.match.fullband;

/**
 * Estimates the mutual information of two copies: each bin counts the bits by which it rises above what subtracting leaves
 * in its band. A codec can trade noise between bands, but not raise this sum, which is so a steady share of its bitrate.
 */
final class SharedInformation {
    /** A quarter of 16-bit rounding. Agreeing on less than this is no information. */
    private static final double FAINTEST = 2e-11;

    private final Bands bands;
    private final float[][][] powersA;
    private final float[][][] powersB;
    private final double[][] cross;
    private int frames;
    private long soundingBlocks;
    private double nats;

    SharedInformation(Bands bands, int channels) {
        this.bands = bands;
        powersA = new float[channels][Bands.FRAMES_A_BLOCK][bands.bins()];
        powersB = new float[channels][Bands.FRAMES_A_BLOCK][bands.bins()];
        cross = new double[channels][bands.count()];
    }

    void add(FrameSpectra a, FrameSpectra b) {
        for (int channel = 0; channel < cross.length; channel++) {
            float[] x = a.spectrum(channel);
            float[] y = b.spectrum(channel);
            float[] inA = powersA[channel][frames];
            float[] inB = powersB[channel][frames];
            for (int band = 0; band < bands.count(); band++) {
                float product = 0;
                for (int bin = bands.start(band), end = bands.end(band); bin < end; bin++) {
                    int re = 2 * bin;
                    inA[bin] = x[re] * x[re] + x[re + 1] * x[re + 1];
                    inB[bin] = y[re] * y[re] + y[re + 1] * y[re + 1];
                    product += x[re] * y[re] + x[re + 1] * y[re + 1];
                }
                cross[channel][band] += product;
            }
        }
        if (++frames == Bands.FRAMES_A_BLOCK) {
            endBlock();
        }
    }

    /** Silent blocks are left out, as a constant bitrate buys nothing there. */
    private void endBlock() {
        double sum = 0;
        for (int channel = 0; channel < cross.length; channel++) {
            for (int band = 0; band < bands.count(); band++) {
                sum += natsIn(channel, band);
                cross[channel][band] = 0;
            }
        }
        frames = 0;
        nats += sum;
        soundingBlocks += sum > Bands.FRAMES_A_BLOCK ? 1 : 0;
    }

    private double natsIn(int channel, int band) {
        double a = sum(powersA[channel], band);
        double b = sum(powersB[channel], band);
        double coherence = Math.min(1 - 1e-7, cross[channel][band] * cross[channel][band] / (a * b));
        double cells = Bands.FRAMES_A_BLOCK * bands.width(band);
        double signalToNoise = coherence / (1 - coherence + FAINTEST * cells / Math.sqrt(a * b));
        double weightA = signalToNoise * cells / (2 * a);
        double weightB = signalToNoise * cells / (2 * b);
        // A product stands in for a sum of logarithms, which would cost more than the transforms.
        double logarithms = 0;
        double product = 1;
        for (int frame = 0; frame < Bands.FRAMES_A_BLOCK; frame++) {
            float[] inA = powersA[channel][frame];
            float[] inB = powersB[channel][frame];
            for (int bin = bands.start(band), end = bands.end(band); bin < end; bin++) {
                product *= 1 + weightA * inA[bin] + weightB * inB[bin];
                if (product > 1e250) {
                    logarithms += Math.log(product);
                    product = 1;
                }
            }
        }
        return (logarithms + Math.log(product)) / 2;
    }

    private double sum(float[][] powers, int band) {
        double sum = 1e-30;
        for (float[] frame : powers) {
            float part = 0;
            for (int bin = bands.start(band), end = bands.end(band); bin < end; bin++) {
                part += frame[bin];
            }
            sum += part;
        }
        return sum;
    }

    double soundSeconds() {
        return soundingBlocks * bands.blockSeconds();
    }

    /** Not a number if there was no sound. */
    double bitrate() {
        return soundingBlocks == 0 ? Double.NaN : nats / Math.log(2) / soundSeconds();
    }
}
