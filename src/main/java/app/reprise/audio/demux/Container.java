package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set_int;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.ffmpeg.AudioDecoders;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.audio.ffmpeg.FfmpegInput;
import app.reprise.audio.io.ByteSource;
import app.reprise.support.Failure;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVChapter;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;

/** A file opened by one of FFmpeg's demuxers. */
public final class Container implements AutoCloseable {

    private static final int USUAL_WAV_PACKET = 12_288;

    private final FfmpegInput input;
    private final AVFormatContext context;
    private boolean probed;
    private boolean smallPackets;

    private Container(FfmpegInput input, AVFormatContext context, boolean smallPackets) {
        this.smallPackets = smallPackets;
        this.input = input;
        this.context = context;
    }

    static Container open(ByteSource bytes, InputFormat format) throws AudioException {
        Ffmpeg.load();
        AVInputFormat demuxer = AllowedDemuxers.of(format);
        boolean plainWav = format.name().equals("wav") && DtsInWav.isRuledOut(bytes);
        FfmpegInput input = new FfmpegInput(bytes);
        AVFormatContext context = avformat_alloc_context().pb(input.context());
        AVDictionary options = AllowedDemuxers.options(format);
        if (plainWav) {
            // Only the first packet is searched then, and that is kept small.
            context.max_probe_packets(1);
            av_dict_set(options, "max_size", "1024", 0);
        }
        int status = avformat_open_input(context, "", demuxer, options);
        av_dict_free(options);
        if (status < 0) {
            // FFmpeg has freed the context.
            input.close();
            input.rethrowFailure();
            throw UnreadableFileCauses.ofRefused(format.name(), status);
        }
        return new Container(input, context, plainWav);
    }

    String name() {
        return AllowedDemuxers.nameOf(context.iformat());
    }

    AVDictionary metadata() {
        return context.metadata();
    }

    List<AVChapter> chapters() {
        return IntStream.range(0, context.nb_chapters())
                .mapToObj(context::chapters)
                .toList();
    }

    List<AVStream> streams() {
        return IntStream.range(0, context.nb_streams())
                .mapToObj(context::streams)
                .toList();
    }

    /** Decodes the start of every sound track. That is slow, and needed only where the header does not list them. */
    void probeStreams() throws AudioException {
        // A second call crashes FFmpeg.
        if (!probed) {
            probed = true;
            av_opt_set(context, "codec_whitelist", AudioDecoders.names(), 0);
            avformat_find_stream_info(context, (AVDictionary) null);
        }
        input.rethrowFailure();
    }

    /** The default sound track, or else the first; all other streams are passed over from here on. */
    AVStream chooseSound() throws AudioException {
        if (Set.of("flv", "mpeg", "mpegts", "voc").contains(name())) {
            probeStreams();
        }
        List<AVStream> streams = streams();
        AVStream sound = streams.stream()
                .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
                .min(Comparator.comparing(stream -> (stream.disposition() & AV_DISPOSITION_DEFAULT) == 0))
                .orElseThrow(() -> new AudioException(Failure.NO_SOUND_TRACK.with()));
        streams.forEach(stream -> stream.discard(stream.index() == sound.index() ? AVDISCARD_DEFAULT : AVDISCARD_ALL));
        return sound;
    }

    /** Further sound tracks count too, since they are just as much lost with the file. */
    boolean hasVideo() {
        int stills = AV_DISPOSITION_ATTACHED_PIC | AV_DISPOSITION_TIMED_THUMBNAILS;
        Set<Integer> media = Set.of(AVMEDIA_TYPE_VIDEO, AVMEDIA_TYPE_AUDIO);
        return streams().stream()
                        .filter(stream ->
                                media.contains(stream.codecpar().codec_type()) && (stream.disposition() & stills) == 0)
                        .count()
                > 1;
    }

    /** The length that the header gives for the stream, or else for the whole file, or else 0. */
    double statedSeconds(AVStream stream) {
        return stream.duration() > 0
                ? stream.duration() * av_q2d(stream.time_base())
                : Math.max(0, context.duration() / (double) AV_TIME_BASE);
    }

    /** Fills the empty packet; false at the end, or where the container is broken beyond repair. */
    boolean read(AVPacket packet) throws AudioException {
        if (av_read_frame(context, packet) >= 0) {
            if (smallPackets) {
                smallPackets = false;
                av_opt_set_int(context.priv_data(), "max_size", USUAL_WAV_PACKET, 0);
            }
            return true;
        }
        input.rethrowFailure();
        return false;
    }

    boolean seek(int stream, long timestamp) throws AudioException {
        int status = av_seek_frame(context, stream, timestamp, AVSEEK_FLAG_BACKWARD);
        input.rethrowFailure();
        return status >= 0;
    }

    @Override
    public void close() {
        avformat_close_input(context);
        input.close();
    }
}
