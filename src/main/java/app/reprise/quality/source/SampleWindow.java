package app.reprise.quality.source;

/**
 * A short stretch of all channels, interleaved.
 *
 * @param position of its first sample in the file
 */
public record SampleWindow(long position, float[] samples) {

    /** What the search for a codec's frames needs of each channel. */
    public static final int FEWEST_FRAMES = Excerpt.SAMPLES;
}
