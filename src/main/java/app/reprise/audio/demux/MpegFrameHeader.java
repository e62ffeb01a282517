package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP1;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP2;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP3;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import org.jspecify.annotations.Nullable;

/**
 * The header of one frame of MPEG audio, or of AAC in ADTS.
 *
 * @param length of the whole frame in bytes
 */
record MpegFrameHeader(int codecId, int sampleRate, boolean mono, int samples, int length) {
    static final int LONGEST = 8191;
    /** A whole number of these fits one sample at every rate. */
    static final int TICKS_PER_SECOND = 28_224_000;

    /** Random bytes pass for one header about once in 5,000 places, and for this many in a row never. */
    private static final int RUN = 4;

    private static final int[] MPEG_RATES = {44_100, 48_000, 32_000};
    private static final int[] AAC_RATES = {
        96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8_000, 7_350
    };
    /** For layers 1 to 3 of MPEG-1, then of its lower rates. */
    private static final int[][] KILOBITS = {
        {32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
        {8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
    };

    static @Nullable MpegFrameHeader at(ByteWindow file, long position) throws AudioException {
        int bits = file.intAt(position);
        if (bits >>> 21 != 0x7ff) {
            return null;
        }
        return ((bits >> 17) & 3) == 0 ? adts(bits, file.intAt(position + 3)) : mpeg(bits);
    }

    /** The header there, if like frames follow it: enough to rule out chance, or up to the very end. */
    static @Nullable MpegFrameHeader startingRun(ByteWindow file, long position) throws AudioException {
        MpegFrameHeader first = at(file, position);
        if (first == null) {
            return null;
        }
        long next = position + first.length;
        for (int count = 1; count < RUN && (count == 1 || next != file.size()); count++) {
            MpegFrameHeader frame = at(file, next);
            if (frame == null || !frame.isLike(first)) {
                return null;
            }
            next += frame.length;
        }
        return first;
    }

    private static @Nullable MpegFrameHeader mpeg(int bits) {
        int version = (bits >> 19) & 3;
        int layer = 4 - ((bits >> 17) & 3);
        int bitrateIndex = (bits >> 12) & 15;
        int rateIndex = (bits >> 10) & 3;
        if (version == 1 || bitrateIndex == 0 || bitrateIndex == 15 || rateIndex == 3) {
            return null;
        }
        boolean lowRate = version != 3;
        int rate = MPEG_RATES[rateIndex] >> (version == 0 ? 2 : 3 - version);
        int samples = layer == 1 ? 384 : layer == 3 && lowRate ? 576 : 1152;
        int bytesPerSecond = 125 * KILOBITS[layer - 1 + (lowRate ? 3 : 0)][bitrateIndex - 1];
        int slot = layer == 1 ? 4 : 1;
        int length = (samples * bytesPerSecond / slot / rate + ((bits >> 9) & 1)) * slot;
        int codec = layer == 1 ? AV_CODEC_ID_MP1 : layer == 2 ? AV_CODEC_ID_MP2 : AV_CODEC_ID_MP3;
        return new MpegFrameHeader(codec, rate, ((bits >> 6) & 3) == 3, samples, length);
    }

    private static @Nullable MpegFrameHeader adts(int bits, int fromFourthByte) {
        int rateIndex = (bits >> 10) & 15;
        int length = (fromFourthByte >> 13) & LONGEST;
        if (bits >>> 20 != 0xfff || rateIndex >= AAC_RATES.length || length < 8) {
            return null;
        }
        int samples = 1024 * ((fromFourthByte & 3) + 1);
        return new MpegFrameHeader(AV_CODEC_ID_AAC, AAC_RATES[rateIndex], ((bits >> 6) & 7) == 1, samples, length);
    }

    boolean isAac() {
        return codecId == AV_CODEC_ID_AAC;
    }

    boolean isLike(MpegFrameHeader other) {
        return codecId == other.codecId && sampleRate == other.sampleRate;
    }

    long ticks(long sampleCount) {
        return sampleCount * (TICKS_PER_SECOND / sampleRate);
    }
}
