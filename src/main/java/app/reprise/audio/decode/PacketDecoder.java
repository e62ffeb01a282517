package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.PacketSource;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.support.Cancellation;
import java.util.Objects;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.jspecify.annotations.Nullable;

/** Turns the packets of one part into frames, passing over those that cannot be decoded. */
final class PacketDecoder implements AutoCloseable {
    private static final int NEEDS_INPUT = AVERROR_EAGAIN();
    /** These carry a checksum in every frame; unless told to check it, they decode damage as noise. */
    private static final Set<Integer> CHECKED = Set.of(
            AV_CODEC_ID_FLAC,
            AV_CODEC_ID_WAVPACK,
            AV_CODEC_ID_TTA,
            AV_CODEC_ID_APE,
            AV_CODEC_ID_TAK,
            AV_CODEC_ID_AC3,
            AV_CODEC_ID_EAC3);

    private final PacketSource packets;
    private final AVPacket packet = av_packet_alloc();
    private final AVCodecContext context = avcodec_alloc_context3(null);
    private @Nullable CodecInfo codec;
    private boolean draining;
    private boolean faulted;
    private long bytes;

    PacketDecoder(PacketSource packets) {
        this.packets = packets;
    }

    /** Fills the frame, or returns false at the end. */
    boolean next(DecodedFrame frame) throws AudioException {
        faulted = false;
        bytes = 0;
        while (true) {
            Cancellation.check();
            int status = codec == null ? NEEDS_INPUT : avcodec_receive_frame(context, frame.pointer());
            if (status >= 0) {
                return true;
            } else if (status == AVERROR_EOF || draining) {
                return false;
            } else if (status == NEEDS_INPUT) {
                feed();
            } else {
                faulted = true;
            }
        }
    }

    private void feed() throws AudioException {
        if (!packets.next(packet)) {
            draining = true;
            avcodec_send_packet(context, null);
            return;
        }
        if (codec == null) {
            open();
        }
        packets.update(context);
        int size = packet.size();
        bytes += size;
        // An empty packet would tell the decoder that the stream has ended.
        faulted |= size > 0 && avcodec_send_packet(context, packet) < 0;
        if (codec == null) {
            codec = CodecInfo.of(context, packet);
        }
        av_packet_unref(packet);
    }

    private void open() throws AudioException {
        packets.describeTo(context);
        AVCodec implementation = avcodec_find_decoder(context.codec_id());
        if (Ffmpeg.isNull(implementation)) {
            throw new AudioException("its codec is not supported");
        }
        if (CHECKED.contains(context.codec_id())) {
            context.err_recognition(AV_EF_CRCCHECK | AV_EF_EXPLODE);
        }
        if (avcodec_open2(context, implementation, (AVDictionary) null) < 0) {
            throw new AudioException("its header is damaged or cut off");
        }
    }

    /** Forgets what came before a seek. */
    void flush() {
        if (codec != null) {
            avcodec_flush_buffers(context);
        }
        draining = false;
    }

    /** Known once there has been a frame. */
    CodecInfo codec() {
        return Objects.requireNonNull(codec);
    }

    /** Of the packets that the last call of {@link #next} took. */
    long bytes() {
        return bytes;
    }

    /** Whether the last call of {@link #next} passed over a packet. */
    boolean faulted() {
        return faulted;
    }

    @Override
    public void close() {
        av_packet_free(packet);
        avcodec_free_context(context);
    }
}
