package app.reprise.testing;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MJPEG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_PNG;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.av_strdup;
import static org.bytedeco.ffmpeg.global.swresample.*;

import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.*;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.*;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.*;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.*;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;

/** The FFmpeg calls behind {@code TestAudio}. */
public final class TestEncoder {
    private final AVFormatContext muxer = new AVFormatContext(null);
    private final AVPacket packet = av_packet_alloc();
    private final AVDictionary settings = new AVDictionary(null);
    private final Options options;

    private TestEncoder(Options options) {
        this.options = options;
    }

    public static void encode(Path to, String extension, float[][] samples, int rate, Options options)
            throws IOException {
        Ffmpeg.load();
        new TestEncoder(options).write(to, extension, samples, rate);
    }

    private void write(Path to, String extension, float[][] samples, int rate) {
        check(avformat_alloc_output_context2(muxer, null, extension.equals("m4b") ? "ipod" : null, "x." + extension));
        muxer.flags(muxer.flags() | AVFormatContext.AVFMT_FLAG_BITEXACT);
        av_dict_set(settings, "aac_coder", "fast", 0);
        options.settings().forEach((key, value) -> av_dict_set(settings, key, value, 0));
        AVDictionary tags = new AVDictionary(null);
        options.tags().forEach((key, value) -> {
            try (BytePointer name = new BytePointer(key);
                    BytePointer text = new BytePointer(value, StandardCharsets.UTF_8)) {
                av_dict_set(tags, name, text, 0);
            }
        });
        muxer.metadata(tags);

        AVStream video = options.video() ? addPicture(AV_CODEC_ID_MJPEG, 0) : null;
        AVCodecContext encoder = openEncoder(extension, samples.length, options.rate() > 0 ? options.rate() : rate);
        AVStream sound = avformat_new_stream(muxer, null).time_base(encoder.time_base());
        check(avcodec_parameters_from_context(sound.codecpar(), encoder));
        AVStream cover = options.cover().length > 0 ? addPicture(AV_CODEC_ID_PNG, AV_DISPOSITION_ATTACHED_PIC) : null;

        AVIOContext output = new AVIOContext(null);
        check(avio_open(output, "file:" + to, AVIO_FLAG_WRITE));
        muxer.url(av_strdup(new BytePointer("file:" + to)));
        check(avformat_write_header(muxer.pb(output), settings));
        writePicture(video, new byte[512]);
        writePicture(cover, options.cover());
        writeSound(encoder, sound, samples, rate);
        check(av_write_trailer(muxer));
        avio_close(output);
        avformat_free_context(muxer);
        avcodec_free_context(encoder);
        av_packet_free(packet);
        av_dict_free(settings);
    }

    private String usualCodec(String extension) {
        return switch (extension) {
            case "mp3" -> "libmp3lame";
            case "m4a", "m4b", "mp4", "mkv" -> "aac";
            case "ogg" -> "vorbis";
            case "opus", "webm" -> "libopus";
            case "wav", "w64", "caf" -> "pcm_s" + options.depth() + "le";
            case "aiff", "au" -> "pcm_s" + options.depth() + "be";
            case "wma" -> "wmav2";
            case "wv" -> "wavpack";
            case "mka", "oga" -> "flac";
            default -> extension;
        };
    }

    @SuppressWarnings("deprecation") // The lists of supported formats are simplest to read from the codec itself.
    private AVCodecContext openEncoder(String extension, int channels, int rate) {
        String name = options.codec().isEmpty() ? usualCodec(extension) : options.codec();
        AVCodec codec = Objects.requireNonNull(avcodec_find_encoder_by_name(name), name);
        AVCodecContext encoder = avcodec_alloc_context3(codec);
        List<Integer> rates = listed(codec.supported_samplerates(), 0);
        encoder.sample_rate(rates.isEmpty() || rates.contains(rate) ? rate : 48_000);
        encoder.time_base().num(1).den(encoder.sample_rate());
        List<Integer> formats = listed(codec.sample_fmts(), -1);
        int bytes = options.depth() > 16 ? 4 : 2;
        encoder.sample_fmt(formats.stream()
                .filter(format -> av_get_bytes_per_sample(format) == bytes)
                .findFirst()
                .orElse(formats.get(0)));
        encoder.bits_per_raw_sample(options.depth());
        // FFmpeg's own Vorbis encoder takes only stereo.
        av_channel_layout_default(encoder.ch_layout(), name.equals("vorbis") ? 2 : channels);
        encoder.bit_rate(options.bitrate() > 0 ? options.bitrate() : 64_000L * channels);
        encoder.strict_std_compliance(FF_COMPLIANCE_EXPERIMENTAL);
        if (name.equals("libmp3lame") || name.equals("libopus")) {
            encoder.compression_level(name.equals("libopus") ? 1 : 7);
        }
        if ((muxer.oformat().flags() & AVFMT_GLOBALHEADER) != 0) {
            encoder.flags(encoder.flags() | AV_CODEC_FLAG_GLOBAL_HEADER);
        }
        check(avcodec_open2(encoder, codec, settings));
        return encoder;
    }

    private static List<Integer> listed(IntPointer values, int terminator) {
        return values == null
                ? List.of()
                : IntStream.iterate(0, i -> i + 1)
                        .map(values::get)
                        .takeWhile(value -> value != terminator)
                        .boxed()
                        .toList();
    }

    private AVStream addPicture(int codec, int disposition) {
        AVStream stream = avformat_new_stream(muxer, null).disposition(disposition);
        stream.codecpar()
                .codec_type(AVMEDIA_TYPE_VIDEO)
                .codec_id(codec)
                .width(16)
                .height(16);
        stream.time_base().num(1).den(25);
        return stream;
    }

    private void writePicture(AVStream stream, byte[] image) {
        if (stream != null) {
            check(av_new_packet(packet, image.length));
            packet.data().put(image);
            packet.stream_index(stream.index()).pts(0).dts(0).duration(1).flags(AV_PKT_FLAG_KEY);
            check(av_write_frame(muxer, packet));
            av_packet_unref(packet);
        }
    }

    private void writeSound(AVCodecContext encoder, AVStream stream, float[][] samples, int rate) {
        int length = samples[0].length;
        SwrContext converter = swr_alloc();
        AVFrame frame = av_frame_alloc();
        try (AVChannelLayout layout = new AVChannelLayout().zero();
                FloatPointer all = new FloatPointer((long) length * samples.length + 1);
                PointerPointer<FloatPointer> planes = new PointerPointer<>(samples.length)) {
            av_channel_layout_default(layout, samples.length);
            check(swr_alloc_set_opts2(
                    converter,
                    encoder.ch_layout(),
                    encoder.sample_fmt(),
                    encoder.sample_rate(),
                    layout,
                    AV_SAMPLE_FMT_FLTP,
                    rate,
                    0,
                    null));
            check(swr_init(converter));
            for (int channel = 0; channel < samples.length; channel++) {
                planes.put(channel, all.getPointer((long) channel * length).put(samples[channel]));
            }
            check(swr_convert(converter, (PointerPointer<?>) null, 0, planes, length));
        }
        int size = encoder.frame_size() > 0 ? encoder.frame_size() : 4096;
        for (long at = 0; ; at += size) {
            frame.format(encoder.sample_fmt())
                    .sample_rate(encoder.sample_rate())
                    .nb_samples(size)
                    .pts(at);
            av_channel_layout_copy(frame.ch_layout(), encoder.ch_layout());
            check(av_frame_get_buffer(frame, 0));
            int count = check(swr_convert(converter, frame.extended_data(), size, (PointerPointer<?>) null, 0));
            check(avcodec_send_frame(encoder, count == 0 ? null : frame.nb_samples(count)));
            av_frame_unref(frame);
            while (avcodec_receive_packet(encoder, packet) >= 0) {
                av_packet_rescale_ts(packet.stream_index(stream.index()), encoder.time_base(), stream.time_base());
                check(av_write_frame(muxer, packet));
                av_packet_unref(packet);
            }
            if (count == 0) {
                break;
            }
        }
        av_frame_free(frame);
        swr_free(converter);
    }

    private static int check(int status) {
        if (status < 0) {
            throw new IllegalStateException("FFmpeg failed with status " + status);
        }
        return status;
    }
}
