package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avformat.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVProbeData;
import org.bytedeco.javacpp.BytePointer;

/** FFmpeg's guess at a format. */
record FfmpegProbe(String demuxer, boolean certain) {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Empty unless it looks like one of the allowed containers. */
    static Optional<FfmpegProbe> of(ByteSource bytes) throws AudioException {
        Ffmpeg.load();
        ByteBuffer sample = bytes.peek(0, SAMPLE_BYTES);
        byte[] padded = new byte[SAMPLE_BYTES + AVPROBE_PADDING_SIZE];
        sample.get(0, padded, 0, sample.limit());
        try (BytePointer data = new BytePointer(padded);
                BytePointer name = new BytePointer("");
                AVProbeData probe = new AVProbeData().zero()) {
            int[] score = {0};
            AVInputFormat format =
                    av_probe_input_format3(probe.filename(name).buf(data).buf_size(sample.limit()), 1, score);
            return Ffmpeg.isNull(format) || score[0] < AVPROBE_SCORE_RETRY
                    ? Optional.empty()
                    : Optional.of(new FfmpegProbe(AllowedDemuxers.nameOf(format), score[0] > AVPROBE_SCORE_RETRY))
                            .filter(guess -> AllowedDemuxers.isAllowed(guess.demuxer));
        }
    }
}
