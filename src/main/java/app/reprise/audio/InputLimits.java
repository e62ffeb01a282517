package app.reprise.audio;

import app.reprise.support.Failure;

/** Bounds far above real use. A file past one is refused rather than left to exhaust time or memory. */
public final class InputLimits {
    private static final int HOURS = 48;
    private static final int TAG_MEGABYTES = 64;
    private static final int LOWEST_RATE = 1_000;
    /** DSD512 decodes to 2,822,400 Hz. */
    private static final int HIGHEST_RATE = 3_072_000;

    private static final int CHANNELS = 32;

    public static final double SECONDS = HOURS * 3600.0;
    /** How far into a file its audio is looked for, not counting tags. */
    public static final int JUNK_BYTES = 16 << 20;

    private InputLimits() {}

    public static void checkSeconds(double seconds) throws AudioException {
        if (seconds > SECONDS) {
            throw new AudioException(Failure.TOO_LONG.with(HOURS + " hours"));
        }
    }

    public static void checkTagBytes(long bytes) throws AudioException {
        if (bytes > TAG_MEGABYTES << 20) {
            throw new AudioException(Failure.LARGE_TAGS.with(TAG_MEGABYTES + " MB"));
        }
    }

    public static void checkSignal(int sampleRate, int channels) throws AudioException {
        if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
            throw new AudioException(Failure.SAMPLE_RATE.with(sampleRate));
        }
        if (channels < 1 || channels > CHANNELS) {
            throw new AudioException(Failure.CHANNELS.with(channels));
        }
    }
}
