package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_SKIP_SAMPLES;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_new_side_data;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.javacpp.BytePointer;

/** The frames of an MP3 or ADTS stream, as packets. */
final class MpegPackets implements PacketSource {
    private static final int SKIP_DATA_BYTES = 10;

    private final ByteSource bytes;
    private final double roughSeconds;
    private final BytePointer memory;
    private final ByteBuffer data;
    private MpegFrameParser walk;
    private int sampleRate;

    MpegPackets(ByteSource bytes) throws AudioException {
        this.bytes = bytes;
        walk = new MpegFrameParser(bytes);
        MpegFrameHeader first = walk.header();
        roughSeconds = bytes.size() / (double) first.length() * first.samples() / first.sampleRate();
        memory = new BytePointer(MpegFrameHeader.LONGEST);
        data = memory.asByteBuffer();
    }

    @Override
    public boolean next(AVPacket packet) throws AudioException {
        if (!walk.advance()) {
            return false;
        }
        // The decoder copies a packet that does not own its data.
        packet.data(memory).size(data.clear().put(walk.bytes()).position()).pts(walk.timestamp());
        packet.duration(walk.header().ticks(walk.header().samples()));
        if (walk.leading() > 0 || walk.trailing() > 0) {
            Ffmpeg.view(av_packet_new_side_data(packet, AV_PKT_DATA_SKIP_SAMPLES, SKIP_DATA_BYTES), SKIP_DATA_BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(walk.leading())
                    .putInt(walk.trailing());
        }
        return true;
    }

    @Override
    public void describeTo(AVCodecContext decoder) {
        decoder.codec_id(walk.header().codecId()).pkt_timebase().num(1).den(MpegFrameHeader.TICKS_PER_SECOND);
    }

    /** By itself the MP3 decoder labels the first frame of a new rate with the old one. */
    @Override
    public void update(AVCodecContext decoder) {
        if (sampleRate != walk.header().sampleRate() && !walk.header().isAac()) {
            sampleRate = walk.header().sampleRate();
            decoder.sample_rate(sampleRate);
        }
    }

    @Override
    public StreamTiming timing() {
        return new StreamTiming(
                1.0 / MpegFrameHeader.TICKS_PER_SECOND, StreamTiming.EXACT, roughSeconds, StreamTiming.Trust.ESTIMATED);
    }

    /** Counts frames, because the seek table of an MP3 is coarse at best. */
    @Override
    public boolean seek(long timestamp) throws AudioException {
        if (timestamp < walk.timestamp()) {
            walk = new MpegFrameParser(bytes);
        }
        while (walk.advance()) {
            // Stops short, so that the next packet is still at or before the target.
            if (walk.timestamp() + 2 * walk.header().ticks(walk.header().samples()) > timestamp) {
                break;
            }
        }
        return true;
    }

    @Override
    public boolean hasVideo() {
        return false;
    }

    @Override
    public boolean damaged() {
        return walk.damaged();
    }

    @Override
    public void close() {
        memory.close();
    }
}
