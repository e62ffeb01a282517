package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.av_codec_is_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.av_codec_iterate;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;

import java.util.StringJoiner;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.javacpp.PointerPointer;

/** The only decoders that FFmpeg may open. Those for pictures are most of its code, and a file could bring any of them. */
public final class AudioDecoders {
    private AudioDecoders() {}

    public static boolean includes(AVCodec codec) {
        return !Ffmpeg.isNull(codec) && codec.type() == AVMEDIA_TYPE_AUDIO && av_codec_is_decoder(codec) != 0;
    }

    /** As FFmpeg's {@code codec_whitelist} takes them. */
    public static String names() {
        StringJoiner names = new StringJoiner(",");
        try (PointerPointer<AVCodec> place = new PointerPointer<>(1L)) {
            place.zero();
            for (AVCodec codec = av_codec_iterate(place); !Ffmpeg.isNull(codec); codec = av_codec_iterate(place)) {
                if (includes(codec)) {
                    names.add(Ffmpeg.text(codec.name()));
                }
            }
        }
        return names.toString();
    }
}
