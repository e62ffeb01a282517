package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_VORBIS;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_NEW_EXTRADATA;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_PARAM_CHANGE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_SKIP_SAMPLES;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;

import app.reprise.audio.demux.StreamTiming;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;

/** Hashes and times the packets of one sound track. */
final class PacketDigest {

    private static final int SKIP_BYTES = 2 * Integer.BYTES;
    private static final double SHORTFALL_SECONDS = 0.01;

    private final MessageDigest digest = ContentHash.sha256();
    private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
    private final StreamTiming timing;
    private final int sampleRate;

    /** A demuxer cuts plain samples into packets wherever it likes. */
    private final boolean pcm;

    private long bytes;
    private long ticks;
    private long trimmedSamples;
    private long expectedStamp = AV_NOPTS_VALUE;
    private boolean doubtful;

    PacketDigest(AVCodecContext settings, StreamTiming timing) {
        this.timing = timing;
        sampleRate = settings.sample_rate();
        pcm = PacketSummary.isPcm(settings);
        add(settings.codec_id());
        add(sampleRate);
        add(settings.ch_layout().nb_channels());
        add(settings.ch_layout().order());
        add(settings.ch_layout().u_mask());
        add(settings.delay());
        add(pcm ? settings.bits_per_coded_sample() : 0);
        if (settings.extradata_size() > 0) {
            ByteBuffer headers = Ffmpeg.view(settings.extradata(), settings.extradata_size());
            digest.update(settings.codec_id() == AV_CODEC_ID_VORBIS ? withoutComment(headers) : headers);
        }
    }

    void add(AVPacket packet) {
        int size = packet.size();
        long stamp = packet.pts();
        long duration = packet.duration();
        bytes += size;
        ticks += duration;
        doubtful |= duration < 0 || stamp == AV_NOPTS_VALUE || (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
        if (!pcm) {
            add(size);
            add(packet.flags() & AV_PKT_FLAG_DISCARD);
        }
        if (size > 0) {
            digest.update(Ffmpeg.view(packet.data(), size));
        }
        double trimmed = 0;
        for (int i = 0; i < packet.side_data_elems(); i++) {
            trimmed += addSideData(packet.side_data().getPointer(i));
        }
        // A gap in the timestamps is filled with silence, which the packets do not show.
        doubtful |= expectedStamp != AV_NOPTS_VALUE
                && (stamp - expectedStamp) * timing.tick() > timing.tolerance() + trimmed;
        expectedStamp = stamp + duration;
    }

    /** Empty if the packets leave a doubt about the samples or their number. */
    Optional<PacketSummary> summary() {
        double seconds = ticks * timing.tick() - trimmedSamples / (double) Math.max(1, sampleRate);
        boolean cutShort =
                timing.trust() != StreamTiming.Trust.ESTIMATED && seconds < timing.statedSeconds() - SHORTFALL_SECONDS;
        return doubtful || cutShort || seconds <= 0
                ? Optional.empty()
                : Optional.of(new PacketSummary(
                        ContentHash.of(digest).hex(), seconds, (int) Math.round(bytes * Byte.SIZE / seconds)));
    }

    /** Returns the seconds that it trims. */
    private double addSideData(AVPacketSideData side) {
        doubtful |= side.type() == AV_PKT_DATA_NEW_EXTRADATA || side.type() == AV_PKT_DATA_PARAM_CHANGE;
        if (side.type() != AV_PKT_DATA_SKIP_SAMPLES || side.size() < SKIP_BYTES) {
            return 0;
        }
        ByteBuffer skip = Ffmpeg.view(side.data(), SKIP_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long samples = (long) skip.getInt(0) + skip.getInt(Integer.BYTES);
        add(skip.getLong(0));
        trimmedSamples += samples;
        return samples / (double) Math.max(1, sampleRate);
    }

    private void add(long value) {
        digest.update(number.putLong(0, value).array());
    }

    /** Vorbis has three headers, after the lengths of the first two. The second holds the tags. */
    private static ByteBuffer withoutComment(ByteBuffer headers) {
        int[] lengths = new int[2];
        int at = 1;
        for (int header = 0; header < lengths.length && at < headers.limit(); at++) {
            lengths[header] += headers.get(at) & 0xff;
            header += headers.get(at) == -1 ? 0 : 1;
        }
        int third = at + lengths[0] + lengths[1];
        return third > headers.limit()
                ? headers
                : ByteBuffer.allocate(headers.limit())
                        .put(headers.slice(at, lengths[0]))
                        .put(headers.slice(third, headers.limit() - third))
                        .flip();
    }
}
