package app.reprise.fingerprint;

/**
 * Converts mono samples to 11,025 Hz with the arithmetic of libchromaprint's own resampler. As there, the signal is
 * mirrored before its start, and the last half filter length of it gives no output.
 */
final class ChromaprintResampler implements SampleSink {
    private static final double CUTOFF = 0.8;
    private static final int BLOCK = 4096;

    private final int rate;
    private final SincFilter filter;
    private final SampleSink next;
    private final short[] input;
    private final short[] output = new short[BLOCK];
    private int filled;
    private boolean mirrored;
    /** Where in the input the next output's filter starts, in 11,025ths of a sample. */
    private long position;

    ChromaprintResampler(int rate, SampleSink next) {
        this.rate = rate;
        this.next = next;
        filter = new SincFilter(Math.min(1, Algorithm.SAMPLE_RATE * CUTOFF / rate));
        input = new short[filter.taps() + BLOCK];
        filled = lead();
    }

    @Override
    public void accept(short[] samples, int from, int to) {
        int taken = from;
        while (taken < to) {
            int count = Math.min(to - taken, input.length - filled);
            System.arraycopy(samples, taken, input, filled, count);
            taken += count;
            filled += count;
            if (filled >= filter.taps()) {
                mirrorOnce();
                convert();
            }
        }
    }

    private int lead() {
        return (filter.taps() - 1) / 2;
    }

    private void mirrorOnce() {
        for (int i = 0; !mirrored && i < lead(); i++) {
            input[i] = input[2 * lead() - i];
        }
        mirrored = true;
    }

    private void convert() {
        int count = 0;
        while (start() + filter.taps() <= filled) {
            int phase = (int) (position % Algorithm.SAMPLE_RATE) * SincFilter.PHASES / Algorithm.SAMPLE_RATE;
            output[count++] = filter.apply(input, start(), phase);
            position += rate;
            if (count == output.length) {
                next.accept(output, 0, count);
                count = 0;
            }
        }
        next.accept(output, 0, count);
        filled -= start();
        System.arraycopy(input, start(), input, 0, filled);
        position %= Algorithm.SAMPLE_RATE;
    }

    private int start() {
        return (int) (position / Algorithm.SAMPLE_RATE);
    }
}
