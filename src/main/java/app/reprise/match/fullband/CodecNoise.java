package app.reprise.match.fullband;

import app.reprise.model.track.AudioProperties;
import app.reprise.support.Decibels;
import java.util.Set;

/**
 * The largest {@linkplain Stretch#residualDb residual} that an encoding leaves against its source. Each figure is
 * about 2.5 dB above the worst stretch of 20 recordings through FFmpeg's encoder; those between are interpolated, and
 * those for bitrates that were not measured continue the line.
 */
public final class CodecNoise {
    /** Resampling leaves -67 dB, and a part 24 dB under the music -17 dB or more. */
    public static final double LOSSLESS_DB = -42;

    static final double ROUGH_DB = -5;

    /** Pairs of kilobits a second and channel, and decibels. */
    private static final double[] MP3 = {16, 2, 32, -2.5, 64, -7.5, 96, -13, 128, -15.5, 160, -21};

    private static final double[] AAC = {16, 3, 32, -0.5, 48, -2.5, 128, -16, 160, -18};
    private static final double[] OPUS = {16, 3.5, 32, -2.5, 64, -5.5, 128, -12};
    private static final double[] VORBIS = {32, 1, 56, -5.5, 96, -9.5, 250, -19};
    private static final double[] AC3 = {48, -3, 96, -9.5, 160, -15};
    private static final double[] ADPCM = {32, 0, 176, -13};

    /** MP2 and WMA, and all codecs that were not measured. */
    private static final double[] OTHER = {16, 3, 32, 0, 80, -3, 128, -8, 192, -13};

    private CodecNoise() {}

    public static double limitDb(AudioProperties audio) {
        if (audio.lossless()) {
            return LOSSLESS_DB;
        }
        double[] line =
                switch (audio.codec()) {
                    case "mp3" -> MP3;
                    case "aac" -> AAC;
                    case "opus" -> OPUS;
                    case "vorbis" -> VORBIS;
                    case "ac3", "eac3" -> AC3;
                    default -> makesSpikes(audio) ? ADPCM : OTHER;
                };
        return interpolate(line, audio.bitrate() / 1000.0 / audio.channels());
    }

    /** For two encodings of one source. Their worst stretches seldom coincide, so the finer one counts half. */
    public static double limitDb(AudioProperties a, AudioProperties b) {
        double rougher = Math.max(limitDb(a), limitDb(b));
        double finer = Math.min(limitDb(a), limitDb(b));
        return Decibels.of(Decibels.toRatio(rougher) + Decibels.toRatio(finer) / 2);
    }

    /** True of AAC at 96 kb/s, and not of MP3 at 128. */
    public static boolean isRough(AudioProperties audio) {
        return limitDb(audio) > ROUGH_DB;
    }

    /** Whether the codec empties what it cannot afford. The others put noise there, which fills the source's own holes. */
    public static boolean leavesHoles(AudioProperties audio) {
        return Set.of("mp3", "vorbis", "aac").contains(audio.codec());
    }

    /** Whether it codes sample by sample, and so errs in spikes at an attack, which look like clicks. */
    public static boolean makesSpikes(AudioProperties audio) {
        return !audio.lossless()
                && (audio.codec().contains("pcm") || audio.codec().equals("wavpack"));
    }

    private static double interpolate(double[] line, double kilobits) {
        int at = 0;
        while (at + 4 < line.length && kilobits > line[at + 2]) {
            at += 2;
        }
        double share = Math.max(0, Math.min(1, (kilobits - line[at]) / (line[at + 2] - line[at])));
        return line[at + 1] + share * (line[at + 3] - line[at + 1]);
    }
}
