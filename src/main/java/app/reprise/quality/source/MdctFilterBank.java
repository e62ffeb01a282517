package app.reprise.quality.source;

import app.reprise.audio.ffmpeg.NativeMdct;
import app.reprise.support.Bessel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The transform of AAC's and Vorbis's long blocks, which differ only in their windows. */
final class MdctFilterBank implements FilterBank {
    static final int SIZE = 1024;

    private static final double KAISER_ALPHA = 4;

    private final NativeMdct mdct;
    private final float[] window = new float[2 * SIZE];
    private final float[] frame = new float[2 * SIZE];
    private final float[] coefficients = new float[SIZE];
    private float[] samples = new float[0];

    private MdctFilterBank(NativeMdct mdct, IntToDoubleFunction risingHalf) {
        this.mdct = mdct;
        for (int i = 0; i < SIZE; i++) {
            window[i] = (float) (risingHalf.applyAsDouble(i) * Math.sqrt(2.0 / SIZE));
            window[2 * SIZE - 1 - i] = window[i];
        }
    }

    static FilterBank sine(NativeMdct mdct) {
        return new MdctFilterBank(mdct, i -> Math.sin(Math.PI * (i + 0.5) / (2 * SIZE)));
    }

    static FilterBank vorbis(NativeMdct mdct) {
        return new MdctFilterBank(
                mdct, i -> Math.sin(Math.PI / 2 * Math.pow(Math.sin(Math.PI * (i + 0.5) / (2 * SIZE)), 2)));
    }

    static FilterBank kaiserBesselDerived(NativeMdct mdct) {
        double[] sums = new double[SIZE + 1];
        Arrays.setAll(
                sums,
                i -> (i == 0 ? 0 : sums[i - 1])
                        + Bessel.i0(Math.PI * KAISER_ALPHA * Math.sqrt(1 - Math.pow(2.0 * i / SIZE - 1, 2))));
        return new MdctFilterBank(mdct, i -> Math.sqrt(sums[i] / sums[SIZE]));
    }

    @Override
    public int period() {
        return SIZE;
    }

    @Override
    public void load(float[] next) {
        samples = next;
    }

    @Override
    public float[] coefficients(int start) {
        System.arraycopy(samples, start, frame, 0, frame.length);
        for (int i = 0; i < frame.length; i++) {
            frame[i] *= window[i];
        }
        mdct.forward(frame, coefficients);
        return coefficients;
    }
}
