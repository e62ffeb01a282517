package app.reprise.audio;

import static org.bytedeco.ffmpeg.global.avformat.*;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVProbeData;
import org.bytedeco.javacpp.BytePointer;

/** FFmpeg's guess at a format. */
record Probe(String demuxer, boolean certain) {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Empty unless it looks like one of the allowed containers. */
    static Optional<Probe> of(Bytes bytes) throws AudioException {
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
                    : Optional.of(new Probe(Demuxers.nameOf(format), score[0] > AVPROBE_SCORE_RETRY))
                            .filter(guess -> Demuxers.isAllowed(guess.demuxer));
        }
    }
}
