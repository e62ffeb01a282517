package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_DBL;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16P;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S32;
import static org.bytedeco.ffmpeg.global.swresample.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.PcmFormat.Conversion;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.support.Failure;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** Converts frames of one rate, layout and sample type to the format that was asked for. */
final class FfmpegResampler implements AutoCloseable {
    private final SwrContext context = swr_alloc();
    private final PcmFormat output;
    private final int sampleRate;
    private final int channels;
    private final int sampleFormat;

    FfmpegResampler(DecodedFrame like, PcmFormat output) throws AudioException {
        this.output = output;
        sampleRate = like.sampleRate();
        channels = like.channels();
        sampleFormat = like.sampleFormat();
        // A layout that FFmpeg cannot mix, such as one with a left channel but no right, is mixed evenly.
        if (!start(like.pointer().ch_layout(), false) && !start(like.pointer().ch_layout(), true)) {
            close();
            throw new AudioException(Failure.UNMIXABLE.with());
        }
    }

    private boolean start(AVChannelLayout layout, boolean evenMix) {
        try (AVChannelLayout standard = new AVChannelLayout().zero()) {
            av_channel_layout_default(standard, output.channels());
            av_opt_set_chlayout(context, "in_chlayout", layout, 0);
            av_opt_set_chlayout(context, "out_chlayout", output.channels() == channels ? layout : standard, 0);
        }
        av_opt_set_int(context, "in_sample_rate", sampleRate, 0);
        av_opt_set_int(context, "out_sample_rate", output.sampleRate(), 0);
        av_opt_set_sample_fmt(context, "in_sample_fmt", sampleFormat, 0);
        av_opt_set_sample_fmt(context, "out_sample_fmt", sampleFormatOf(output), 0);
        if (output.conversion() == Conversion.FAITHFUL) {
            av_opt_set_double(context, "rematrix_maxval", 1, 0);
        } else {
            av_opt_set_int(context, "filter_size", 16, 0);
            av_opt_set_int(context, "phase_shift", 8, 0);
            av_opt_set_int(context, "linear_interp", 1, 0);
            av_opt_set_double(context, "cutoff", 0.8, 0);
            if (av_get_bytes_per_sample(sampleFormat) <= Short.BYTES) {
                // As fpcalc's FFmpeg 5 does; later releases go through floats, which changes a bit now and then.
                av_opt_set_sample_fmt(context, "internal_sample_fmt", AV_SAMPLE_FMT_S16P, 0);
            }
        }
        if (output.channels() != channels) {
            if (channels == 1 || output.conversion() == Conversion.FPCALC_FIRST_CHANNEL) {
                mixFirst(1);
            } else if (evenMix) {
                mixFirst(channels);
            }
        }
        return swr_init(context) >= 0;
    }

    /** Makes every output channel the mean of the first {@code count} input channels. */
    private void mixFirst(int count) {
        double[] weights = new double[output.channels() * channels];
        Arrays.setAll(weights, i -> i % channels < count ? 1.0 / count : 0);
        swr_set_matrix(context, weights, channels);
    }

    static int sampleFormatOf(PcmFormat format) {
        return switch (format.encoding()) {
            case SHORT -> AV_SAMPLE_FMT_S16;
            case INT -> AV_SAMPLE_FMT_S32;
            case FLOAT -> AV_SAMPLE_FMT_FLT;
            case DOUBLE -> AV_SAMPLE_FMT_DBL;
        };
    }

    boolean accepts(DecodedFrame frame) {
        return frame.sampleRate() == sampleRate && frame.channels() == channels && frame.sampleFormat() == sampleFormat;
    }

    /** Queues that many input samples of silence before the next frame. */
    void insertSilence(int samples) {
        swr_inject_silence(context, samples);
    }

    /** Converts what is queued, and then that many samples of the frame. */
    void convert(DecodedFrame frame, int samples, PcmBuffer into) throws AudioException {
        run(frame.planes(), samples, into);
    }

    /** Delivers what the filter still holds. */
    void finish(PcmBuffer into) throws AudioException {
        run(null, 0, into);
    }

    private void run(@Nullable PointerPointer<?> planes, int samples, PcmBuffer into) throws AudioException {
        int room = swr_get_out_samples(context, samples);
        int made = room < 0 ? room : swr_convert(context, into.reserve(room), room, planes, samples);
        if (made < 0) {
            throw new AudioException(Failure.UNCONVERTIBLE.with());
        }
        into.added(made);
    }

    @Override
    public void close() {
        swr_free(context);
    }
}
