package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.ffmpeg.Ffmpeg;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** @param bitsPerSample the stored depth, or 0 if lossy */
record CodecInfo(String name, boolean lossless, int bitsPerSample) {
    private static final int WAVPACK_FLAGS = 24;
    private static final int WAVPACK_HYBRID = 8;
    private static final int WAVPACK_DSD = 0x80;

    /** Some decoders know their depth only once they have been sent the first packet. */
    static CodecInfo of(AVCodecContext decoder, AVPacket first) {
        String name = Ffmpeg.text(avcodec_get_name(decoder.codec_id()));
        if (name.startsWith("dsd_") || name.equals("dst") || (name.equals("wavpack") && holdsDsd(first))) {
            // FFmpeg calls DSD lossy because it converts it to PCM; the file itself has lost nothing.
            return new CodecInfo(name, true, 1);
        }
        boolean lossless = name.equals("wavpack")
                ? first.size() > WAVPACK_FLAGS && (first.data().get(WAVPACK_FLAGS) & WAVPACK_HYBRID) == 0
                : (avcodec_descriptor_get(decoder.codec_id()).props() & (AV_CODEC_PROP_LOSSLESS | AV_CODEC_PROP_LOSSY))
                        == AV_CODEC_PROP_LOSSLESS;
        return new CodecInfo(name, lossless, lossless ? depth(decoder) : 0);
    }

    private static boolean holdsDsd(AVPacket wavPackBlock) {
        return wavPackBlock.size() > WAVPACK_FLAGS + 3
                && (wavPackBlock.data().get(WAVPACK_FLAGS + 3) & WAVPACK_DSD) != 0;
    }

    private static int depth(AVCodecContext decoder) {
        if (decoder.bits_per_raw_sample() > 0) {
            return decoder.bits_per_raw_sample();
        }
        return Byte.SIZE * av_get_bytes_per_sample(decoder.sample_fmt());
    }
}
