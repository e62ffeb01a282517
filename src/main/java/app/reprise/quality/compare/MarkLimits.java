package app.reprise.quality.compare;

/**
 * The thresholds that decide whether there is evidence for a mark. The figures beside them are from the pairs of {@code
 * lineage.py} and {@code pairs.py}, on game music, sung music and lossless recordings.
 */
public final class MarkLimits {
    /** True copies reach 1.0 of what their noise accounts for, and an echo 28 dB down gives 8 beside an MP3. */
    static final double MOST_FILTERING = 1.5;

    /** It narrows the stereo image, and reaches 3.1. */
    static final double MOST_FILTERING_BY_OPUS = 5;

    /** AAC and Vorbis shrink a held note the same way in each frame, and reach 2.9. */
    static final double MOST_FILTERING_BY_SHRINKING = 3;

    /** True copies seldom pass 1.3 but have reached 3.7, and a tone 27 dB under the music gives 135. */
    static final double HIGHEST_PEAK = 2.2;

    /** A filter scatters the levels of a band by up to 0.02 dB, and MP3 at 320 kb/s by 0.06. */
    static final double LEAST_SPREAD_DB = 0.035;

    /** Opus keeps each band's level to within this, and that again over its kilobits a second and channel. */
    static final double OPUS_SPREAD_DB = 0.2;

    static final double OPUS_SPREAD_BY_BITRATE = 29;

    // The steps of an MP3.

    /** The roundings of two siblings add up to 0.95 to 1.3 of their difference; with a loss between them, to less, and for a child to 2.8. */
    static final double LEAST_EXPLAINED = 0.97;

    static final double LEAST_EXPLAINED_IF_FAR_FINER = 0.8;
    static final double MOST_EXPLAINED = 1.5;
    static final double FINER = 1.05;

    /** A share of the frames. Its source has none, and a slightly distorted sibling 0.1 or more. */
    static final double MOST_STRAYS = 0.03;

    // Shares: the bits a second that two copies have in common, over the bitrate of one of them.

    /** An encoding shares 0.42 or more with its source or a far finer sibling; an MP3 up to 0.39 with a copy of an equally rough one. */
    static final double LEAST_OWN_SHARE = 0.41;

    /** Some encoders of AAC, Vorbis and MP2 make less of their bits, from 0.33, and ADPCM from 0.25. */
    static final double LEAST_WASTEFUL_SHARE = 0.32;

    static final double LEAST_ADPCM_SHARE = 0.15;

    static final double MOST_OWN_SHARE = 0.75;

    /** Synthesised music without treble reaches 0.82. So much counts only beside a clear sign of the direction. */
    static final double MOST_OWN_SHARE_IF_CLEAR = 0.9;

    /** With less than this, a lossy file cannot be an encoding of the other. A rougher sibling leaves it up to 0.33. */
    static final double MOST_FINER_SHARE = 0.37;

    /** MP3s at 256 and at 192 kb/s leave 0.39. */
    static final double MOST_FINER_SHARE_OF_ONE_CODEC = 0.45;

    /** More than an encoding can share with its source, so the other was made from it. */
    static final double LEAST_PARENT_SHARE = 1.1;

    /** Nearer bitrates tell nothing, as a second encoding on the same frames shares more than usual with both. */
    static final double MORE_BITS = 1.2;

    // Directions.

    /** In standard deviations. On steady tones, a source has come near this beside its encoding in AAC or Vorbis. */
    static final double NOISIER = 2.5;

    /** A flutter has reached 3.4. */
    static final double CLEARLY_NOISIER = 4.5;

    /** For an MP3 beside a lossless file. Plucked notes show no rounding and give 10; a fluttering sibling has reached 6.7. */
    static final double NOISIER_WITHOUT_ROUNDING = 8.5;

    static final double FULLER = 4;
    static final double CLEARLY_FULLER = 7;

    /** In standard deviations. Where the other file is no parent, it has reached 5. */
    static final double ROUNDED = 6.5;

    static final double FAINTLY_ROUNDED = 4.5;

    /** A factor. Where the other file is no parent it has reached 1.04, and 1.35 for a finer sibling. */
    static final double ROUNDING_EDGE = 1.3;

    // Residuals, as multiples of the noise of plain rounding.

    /** Dither leaves 3. */
    static final double MOST_ROUNDING = 6;

    /** How many times more shaped dither leaves at the top of the band. */
    static final double ROUGHER_AT_THE_TOP = 800;

    /** With less, the other holds this one's rounding too. */
    static final double LEAST_OWN_ROUNDING = 0.6;

    static final double MOST_SHARED_ROUNDING = 0.3;

    /** The precision of floats. */
    static final double NO_ROUNDING = 0.02;

    /** One bit. Copies that are nearer in level are told apart by collectors as pressings. */
    static final double COARSER = 3.5;

    static final double SAME_LEVEL_DB = 0.1;

    // Vetoes.

    /** Encoders add or drop up to this much at an end. */
    static final double MISSING_SECONDS = 0.15;

    /** Truncating to 16 bits in place of rounding leaves a thirtieth of this. */
    static final double FAINTEST_OFFSET = 0.0005;

    /** A copy so much quieter is not one to listen to, whatever it holds. */
    public static final double FAR_QUIETER_DB = 12;

    /** Copies with one low-pass measure within 6 % of each other, and a resampler's images reach a tenth further. */
    static final double WIDER = 1.15;

    /** From this many bits a second and channel, encoders cut off within that of each other. */
    static final double KEEPS_TREBLE = 85_000;

    private MarkLimits() {}
}
