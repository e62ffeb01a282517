package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set_int;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.support.Failure;
import java.util.List;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.jspecify.annotations.Nullable;

/** Those of FFmpeg's demuxers that Reprise allows: the ones that read nothing but their own input. */
final class AllowedDemuxers {
    private static final List<String> ALLOWED = List.of(
            ("mp3 flac mov aac loas ogg wav w64 aiff caf au asf ape wv mpc mpc8 tta tak shn dsf iff ac3 eac3 dts amr "
                            + "matroska avi flv mpeg mpegts rm voc oma mlp truehd dtshd sox xwma vqf qcp nistsphere ircam avr osq rka "
                            + "s8 u8 s16le s16be u16le u16be s24le s24be u24le u24be "
                            + "s32le s32be u32le u32be f32le f32be f64le f64be alaw mulaw")
                    .split(" "));

    private AllowedDemuxers() {}

    /** Null if the format is to be detected. */
    static @Nullable AVInputFormat of(InputFormat format) throws AudioException {
        if (format.name().isEmpty()) {
            return null;
        }
        AVInputFormat demuxer = av_find_input_format(format.name());
        if (Ffmpeg.isNull(demuxer) || !isAllowed(nameOf(demuxer))) {
            throw new AudioException(Failure.UNKNOWN_FORMAT_NAME.with(format.name()));
        }
        return demuxer;
    }

    /** The caller frees them. */
    static AVDictionary options(InputFormat format) {
        AVDictionary options = new AVDictionary(null);
        av_dict_set(options, "format_whitelist", String.join(",", ALLOWED), 0);
        av_dict_set(options, "protocol_whitelist", "none", 0);
        // To spot DTS in a WAV, FFmpeg probes its first 32 packets by default, which costs 24 ms a file.
        if (format.name().equals("wav")) {
            av_dict_set_int(options, "max_probe_packets", 4, 0);
        }
        if (format.sampleRate() > 0) {
            av_dict_set_int(options, "sample_rate", format.sampleRate(), 0);
        }
        if (format.channels() > 0) {
            av_dict_set(options, "ch_layout", format.channels() + "C", 0);
        }
        return options;
    }

    static boolean isAllowed(String demuxer) {
        return ALLOWED.contains(demuxer);
    }

    /** The first of FFmpeg's names for the demuxer, such as {@code mov} or {@code matroska}. */
    static String nameOf(AVInputFormat demuxer) {
        return Ffmpeg.text(demuxer.name()).split(",", 2)[0];
    }
}
