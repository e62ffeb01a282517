package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_ADPCM_IMA_QT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_ALAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_FLAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_ENCRYPTION_INFO;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_get_side_data;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.InputLimits;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;

/** The sound track of a file that FFmpeg takes apart. */
final class ContainerPackets implements PacketSource {
    /** These count their samples, in the header and in every frame. */
    private static final Set<String> COUNTED = Set.of("flac", "wv", "tta", "ape");

    /** For these FFmpeg adds up frame lengths on a 90 kHz clock, which drifts at 44.1 kHz. */
    private static final Set<String> UNTIMED = Set.of("ac3", "eac3", "dts", "loas", "mlp", "truehd");

    /** These reckon a place from the bitrate or a coarse table, which is right only for plain PCM. */
    private static final Set<String> GUESSED = Set.of(
            "wav", "w64", "aiff", "au", "iff", "mpc", "mpc8", "shn", "voc", "oma", "mlp", "truehd", "dtshd", "xwma",
            "vqf", "qcp", "osq", "rka");

    private final Container container;
    private final AVStream stream;
    private final int index;
    private final StreamTiming timing;
    private final boolean seekable;
    private boolean started;

    private ContainerPackets(Container container, boolean seekable) throws AudioException {
        this.container = container;
        this.seekable = seekable;
        stream = container.chooseSound();
        index = stream.index();
        InputLimits.checkTagBytes(ContainerMetadata.bytes(container));
        if (UNTIMED.contains(container.name())) {
            stream.time_base().num(1).den(MpegFrameHeader.TICKS_PER_SECOND);
        }
        double tolerance = COUNTED.contains(container.name()) ? StreamTiming.EXACT : StreamTiming.LOOSE;
        timing = new StreamTiming(av_q2d(stream.time_base()), tolerance, container.statedSeconds(stream), trust());
    }

    private StreamTiming.Trust trust() {
        int codec = stream.codecpar().codec_id();
        if (codec == AV_CODEC_ID_FLAC) {
            return StreamTiming.Trust.MAYBE_STALE;
        }
        boolean counted = COUNTED.contains(container.name())
                || (codec == AV_CODEC_ID_ALAC && container.name().equals("mov"));
        return counted ? StreamTiming.Trust.COUNTED : StreamTiming.Trust.ESTIMATED;
    }

    static ContainerPackets open(ByteSource bytes, InputFormat format) throws AudioException {
        Container container = Container.open(bytes, format);
        try {
            return new ContainerPackets(container, bytes.size() != ByteSource.UNKNOWN_SIZE);
        } catch (AudioException | RuntimeException e) {
            container.close();
            throw e;
        }
    }

    @Override
    public boolean next(AVPacket packet) throws AudioException {
        while (container.read(packet)) {
            if (packet.stream_index() == index) {
                if (!started && isProtected(packet)) {
                    throw UnreadableFileCauses.copyProtected();
                }
                started = true;
                return true;
            }
            av_packet_unref(packet);
        }
        return false;
    }

    private boolean isProtected(AVPacket first) {
        int tag = Integer.reverseBytes(stream.codecpar().codec_tag());
        String code = new String(ByteBuffer.allocate(Integer.BYTES).putInt(tag).array(), StandardCharsets.ISO_8859_1);
        return Set.of("drms", "aavd", "enca").contains(code)
                || !Ffmpeg.isNull(av_packet_get_side_data(first, AV_PKT_DATA_ENCRYPTION_INFO, null))
                || !ContainerMetadata.value(stream.metadata(), "enc_key_id").isEmpty()
                || (container.name().equals("asf")
                        && Stream.of("ASF_Protection_Type", "encryption")
                                .anyMatch(key -> !ContainerMetadata.value(container.metadata(), key)
                                        .isEmpty()));
    }

    @Override
    public void describeTo(AVCodecContext decoder) {
        avcodec_parameters_to_context(decoder, stream.codecpar());
        decoder.pkt_timebase(stream.time_base());
    }

    @Override
    public StreamTiming timing() {
        return timing;
    }

    @Override
    public boolean seek(long timestamp) throws AudioException {
        return container.seek(index, timestamp);
    }

    @Override
    public boolean canSeek() {
        boolean pcm = stream.codecpar().codec_id() < AV_CODEC_ID_ADPCM_IMA_QT;
        return seekable && (pcm || !GUESSED.contains(container.name()));
    }

    @Override
    public boolean hasVideo() {
        return container.hasVideo();
    }

    /** FFmpeg passes over breaks in silence; they show in the timestamps. */
    @Override
    public boolean damaged() {
        return false;
    }

    @Override
    public void close() {
        container.close();
    }
}
