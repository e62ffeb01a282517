package app.reprise.match.fullband;

import app.reprise.model.track.AudioProperties;

/**
 * How far two copies of one mix and master may differ. All limits follow from the residual that their encodings can
 * leave, and none from the pair's own difference.
 */
public record VersionLimits(double residualDb) {
    /** What an unknown encoding is allowed: that of MP3 at 80 kb/s. */
    private static final double ANY_ENCODING_DB = -3.5;

    /** What a poor encoder leaves beyond a good one. */
    private static final double POOR_ENCODER_DB = 3;

    public static VersionLimits of(AudioProperties a, AudioProperties b) {
        return new VersionLimits(CodecNoise.limitDb(a, b));
    }

    VersionLimits forAnyEncoding() {
        return new VersionLimits(Math.max(ANY_ENCODING_DB, residualDb + POOR_ENCODER_DB));
    }

    boolean isLossless() {
        return residualDb < CodecNoise.LOSSLESS_DB + 3;
    }

    /** Codecs from MP3 at 128 kb/s up reach -5 dB, and cymbals that one copy lacks -1 dB. */
    double trebleLevelDb() {
        return isLossless() ? -40 : Math.max(-7, residualDb + 3);
    }

    /** A codec may empty any one cell. */
    double peakDb() {
        return isLossless() ? -22 : Double.POSITIVE_INFINITY;
    }

    /** But only one as starved as MP3 at 96 kb/s empties a cell that is heard as clearly as a beep. */
    double burstDb() {
        return residualDb < CodecNoise.ROUGH_DB ? -22 : Double.POSITIVE_INFINITY;
    }

    /** Codecs reach 0.6 dB. */
    double lowEqDb() {
        return isLossless() ? 0.25 : 0.9;
    }

    /** An MP3 encoded twice loses up to 4.1 dB at the top. */
    double wholeEqDb() {
        return isLossless() ? 0.4 : residualDb < -10 ? 3.2 : 4.5;
    }

    /** MP3 at 128 kb/s reaches 0.2 dB, and Opus at 32 kb/s 3.1 dB. */
    double gainSpreadDb() {
        return isLossless() ? 0.15 : 0.2 + 2.4 * Math.pow(10, residualDb / 15);
    }

    /** Opus at 128 kb/s reaches 1.3 dB. */
    double widthDb() {
        return isLossless() ? 0.4 : residualDb < -7 ? 1 : 2.2;
    }

    boolean isExceededBy(Stretch stretch) {
        return stretch.residualDb() > residualDb
                || stretch.trebleLevelDb() > trebleLevelDb()
                || stretch.peakDb() > peakDb()
                || stretch.burstDb() > burstDb();
    }
}
