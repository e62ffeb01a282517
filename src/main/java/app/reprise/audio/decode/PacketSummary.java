package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_ADPCM_IMA_QT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_ALAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_FLAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP3;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_OPUS;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_PCM_S16LE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_VORBIS;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.demux.PacketSource;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.io.ByteSource;
import app.reprise.support.Cancellation;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/**
 * What a file's compressed packets show without being decoded.
 *
 * @param digest equal for two files only if they decode to the same samples: it covers the packets, the decoder's
 *     settings with any gain in them, and the samples trimmed from either end
 */
public record PacketSummary(String digest, double seconds, int bitrate) {

    /** Besides PCM, those whose samples depend on nothing but what the digest covers. */
    private static final Set<Integer> CODECS = Set.of(
            AV_CODEC_ID_MP3, AV_CODEC_ID_AAC, AV_CODEC_ID_FLAC, AV_CODEC_ID_ALAC, AV_CODEC_ID_VORBIS, AV_CODEC_ID_OPUS);

    /** Empty for other codecs, and where the packets show a break, so that only decoding can tell. */
    public static Optional<PacketSummary> of(ByteSource file) throws AudioException {
        Ffmpeg.load();
        AVPacket packet = av_packet_alloc();
        AVCodecContext settings = avcodec_alloc_context3(null);
        try (PacketSource packets = AudioSource.of(file).packets()) {
            if (!packets.next(packet)) {
                return Optional.empty();
            }
            packets.describeTo(settings);
            packets.update(settings);
            if (!CODECS.contains(settings.codec_id()) && !isPcm(settings)) {
                return Optional.empty();
            }
            PacketDigest digest = new PacketDigest(settings, packets.timing());
            do {
                Cancellation.check();
                digest.add(packet);
                av_packet_unref(packet);
            } while (packets.next(packet));
            return packets.nextPart() || packets.damaged() ? Optional.empty() : digest.summary();
        } finally {
            av_packet_free(packet);
            avcodec_free_context(settings);
        }
    }

    static boolean isPcm(AVCodecContext settings) {
        return settings.codec_id() >= AV_CODEC_ID_PCM_S16LE && settings.codec_id() < AV_CODEC_ID_ADPCM_IMA_QT;
    }
}
