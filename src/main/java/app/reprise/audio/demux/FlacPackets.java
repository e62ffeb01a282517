package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.jspecify.annotations.Nullable;

/** The frames of a FLAC file, with the two kinds whose time FFmpeg gets wrong. */
final class FlacPackets implements PacketSource {

    private final ContainerPackets packets;

    /** Encoders before 2007 numbered the samples of blocks that vary, without saying so in the frame. */
    private final boolean numbersSamples;

    /** With no stream header, only the frames tell the rate. */
    private final int rateOfFrames;

    private FlacPackets(ContainerPackets packets, boolean numbersSamples, int rateOfFrames) {
        this.packets = packets;
        this.numbersSamples = numbersSamples;
        this.rateOfFrames = rateOfFrames;
    }

    static FlacPackets open(ByteSource bytes) throws AudioException {
        ByteBuffer start = bytes.peek(0, FlacFrameHeader.LONGEST);
        FlacFrameHeader bare = FlacFrameHeader.of(start);
        boolean blocksVary =
                bare == null && start.limit() == FlacFrameHeader.LONGEST && start.getShort(8) != start.getShort(10);
        return new FlacPackets(
                ContainerPackets.open(bytes, new InputFormat("flac", 0, 0)),
                blocksVary && hasOldFrames(bytes),
                bare == null ? 0 : Math.max(bare.sampleRate(), 8000));
    }

    /** A wrong header can also claim that blocks vary, but then the second frame has the number 1. */
    private static boolean hasOldFrames(ByteSource bytes) throws AudioException {
        Ffmpeg.load();
        AVPacket packet = av_packet_alloc();
        try (ContainerPackets first = ContainerPackets.open(bytes, new InputFormat("flac", 0, 0))) {
            long[] numbers = new long[2];
            for (int i = 0; i < numbers.length; i++) {
                FlacFrameHeader header = first.next(packet) ? headerOf(packet) : null;
                av_packet_unref(packet);
                if (header == null || header.variable()) {
                    return false;
                }
                numbers[i] = header.number();
            }
            return numbers[1] - numbers[0] >= FlacFrameHeader.LONGEST;
        } finally {
            av_packet_free(packet);
        }
    }

    private static @Nullable FlacFrameHeader headerOf(AVPacket packet) {
        ByteBuffer start = ByteBuffer.allocate(FlacFrameHeader.LONGEST);
        return packet.size() == 0
                ? null
                : FlacFrameHeader.of(start.put(Ffmpeg.view(packet.data(), Math.min(packet.size(), start.limit())))
                        .clear());
    }

    @Override
    public boolean next(AVPacket packet) throws AudioException {
        boolean found = packets.next(packet);
        if (found && numbersSamples) {
            FlacFrameHeader header = headerOf(packet);
            packet.pts(header == null ? AV_NOPTS_VALUE : header.number());
        }
        return found;
    }

    @Override
    public void describeTo(AVCodecContext decoder) {
        packets.describeTo(decoder);
    }

    @Override
    public StreamTiming timing() {
        StreamTiming stated = packets.timing();
        return new StreamTiming(
                rateOfFrames > 0 ? 1.0 / rateOfFrames : stated.tick(),
                stated.tolerance(),
                stated.statedSeconds(),
                stated.trust(),
                true);
    }

    @Override
    public boolean seek(long timestamp) throws AudioException {
        return packets.seek(timestamp);
    }

    @Override
    public boolean canSeek() {
        return !numbersSamples && rateOfFrames == 0;
    }

    @Override
    public boolean hasVideo() {
        return false;
    }

    @Override
    public boolean damaged() {
        return false;
    }

    @Override
    public void close() {
        packets.close();
    }
}
