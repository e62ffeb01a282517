package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AC3;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_APE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_EAC3;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_FLAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_TAK;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_TTA;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_WAVPACK;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.PacketSource;
import app.reprise.audio.ffmpeg.AudioDecoders;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.Bytes;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.jspecify.annotations.Nullable;

/** Turns the packets of one part into frames, passing over those that cannot be decoded. */
final class PacketDecoder implements AutoCloseable {
    private static final Cause UNSUPPORTED = Failure.CODEC_VARIANT.with();

    private static final int STREAM_INFO_BYTES = 34;
    private static final int MD5_BYTES = 16;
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
    private boolean unsupported;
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
        int status = size > 0 ? avcodec_send_packet(context, packet) : 0;
        faulted |= status < 0;
        unsupported |= Ffmpeg.meansUnsupported(status);
        if (codec == null) {
            codec = CodecInfo.of(context, packet);
        }
        av_packet_unref(packet);
    }

    private void open() throws AudioException {
        packets.describeTo(context);
        AVCodec implementation = avcodec_find_decoder(context.codec_id());
        if (!AudioDecoders.includes(implementation)) {
            throw new AudioException(Failure.UNSUPPORTED_CODEC.with());
        }
        if (CHECKED.contains(context.codec_id())) {
            context.err_recognition(AV_EF_CRCCHECK | AV_EF_EXPLODE);
        }
        int status = avcodec_open2(context, implementation, (AVDictionary) null);
        if (status < 0) {
            throw new AudioException(Ffmpeg.meansUnsupported(status) ? UNSUPPORTED : Failure.ODD_HEADER.with());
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

    /** Only a file of its own vouches for it: a stream that was copied into another container may have been cut. */
    Optional<byte[]> statedMd5() {
        boolean stated = packets.timing().countsSamples()
                && context.codec_id() == AV_CODEC_ID_FLAC
                && context.extradata_size() == STREAM_INFO_BYTES;
        return Optional.of(
                        stated
                                ? Bytes.of(Ffmpeg.view(context.extradata(), STREAM_INFO_BYTES)
                                        .position(STREAM_INFO_BYTES - MD5_BYTES))
                                : new byte[MD5_BYTES])
                .filter(md5 -> !Arrays.equals(md5, new byte[MD5_BYTES]));
    }

    /** For a sound that gave no frame at all. */
    Cause whyNoSound() {
        if (unsupported) {
            return UNSUPPORTED;
        } else if (faulted) {
            return Failure.UNDECODABLE.with();
        }
        return packets.timing().statedSeconds() > 1 ? Failure.ONLY_A_HEADER.with() : Failure.NO_SOUND.with();
    }

    @Override
    public void close() {
        av_packet_free(packet);
        avcodec_free_context(context);
    }
}
