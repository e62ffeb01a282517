package app.reprise.audio.decode;

/**
 * The samples that an {@link AudioReader} delivers, interleaved.
 *
 * @param sampleRate in Hz, or 0 for the file's own
 * @param channels how many, or 0 for the file's own
 */
public record PcmFormat(Encoding encoding, int sampleRate, int channels, Conversion conversion) {
    /** The very samples that fpcalc fingerprints. */
    public static final PcmFormat CHROMAPRINT = new PcmFormat(Encoding.SHORT, 11_025, 1, Conversion.FPCALC);

    /** For recordings whose channels cancel out when mixed. */
    public static final PcmFormat CHROMAPRINT_FIRST_CHANNEL =
            new PcmFormat(Encoding.SHORT, 11_025, 1, Conversion.FPCALC_FIRST_CHANNEL);

    /** The file's own rate and channels, without loss. */
    public static final PcmFormat EXACT = new PcmFormat(Encoding.DOUBLE, 0, 0, Conversion.FAITHFUL);

    /** The same in floats, which are without loss up to 24 bits and for every lossy codec. */
    public static final PcmFormat OWN_FLOATS = floats(0, 0);

    /** The type of a sample. Floats and doubles have full scale at -1 and 1. */
    public enum Encoding {
        SHORT,
        INT,
        FLOAT,
        DOUBLE
    }

    /** How rate and channels are changed. */
    public enum Conversion {
        /** A steep resampler. Mono is copied to every channel, and a mix-down cannot clip. */
        FAITHFUL,
        FPCALC,
        FPCALC_FIRST_CHANNEL
    }

    public PcmFormat {
        if (sampleRate < 0 || channels < 0) {
            throw new IllegalArgumentException("negative rate or channels: " + sampleRate + ", " + channels);
        }
    }

    public static PcmFormat floats(int sampleRate, int channels) {
        return new PcmFormat(Encoding.FLOAT, sampleRate, channels, Conversion.FAITHFUL);
    }

    public static PcmFormat ints(int sampleRate, int channels) {
        return new PcmFormat(Encoding.INT, sampleRate, channels, Conversion.FAITHFUL);
    }

    public static PcmFormat shorts(int sampleRate, int channels) {
        return new PcmFormat(Encoding.SHORT, sampleRate, channels, Conversion.FAITHFUL);
    }

    /** This format with "the file's own" filled in. */
    PcmFormat resolved(int ownRate, int ownChannels) {
        return new PcmFormat(
                encoding, sampleRate == 0 ? ownRate : sampleRate, channels == 0 ? ownChannels : channels, conversion);
    }
}
