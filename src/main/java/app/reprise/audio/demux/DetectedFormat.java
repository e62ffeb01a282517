package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.InputLimits;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Chunk;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which format a file holds and where, told from its bytes and never from its name.
 *
 * @param start where the audio begins, after tags and junk
 * @param end where the trailing tags begin
 */
public record DetectedFormat(ByteSource file, String demuxer, long start, long end) {
    /** Bare runs of frames, which {@link MpegPackets} takes apart. */
    private static final Set<String> FRAME_STREAMS = Set.of("mp3", "aac");
    /** These demuxers would take a trailing tag for sound. The others stop before it, or read it. */
    private static final Set<String> READ_TO_THE_END = Set.of("wav", "ac3", "eac3", "dts");

    public static DetectedFormat of(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        long start = OuterTagLocator.skipId3(window, 0);
        long end = OuterTagLocator.trailingStart(window, start);
        DetectedFormat found = search(file, end, start, start + 1);
        UnreadableFileCauses.refuseVariants(window, start);
        if (found != null) {
            return found.demuxer.equals("wav") ? found.unwrapped() : found;
        }
        UnreadableFileCauses.refuseOtherKinds(window);
        // Rarer containers hold MP3 frames too, so FFmpeg is asked before those are looked for.
        Optional<FfmpegProbe> probe =
                FfmpegProbe.of(file.slice(start, end)).filter(guess -> !FRAME_STREAMS.contains(guess.demuxer()));
        if (probe.filter(FfmpegProbe::certain).isEmpty()) {
            found = search(file, end, start, start + InputLimits.JUNK_BYTES);
        }
        if (found == null && probe.isEmpty()) {
            // A tag that overstates its length hides the start of the audio.
            found = search(file, end, 0, start);
        }
        return found != null
                ? found
                : new DetectedFormat(
                        file,
                        probe.orElseThrow(() -> UnreadableFileCauses.ofUnknown(window, start, end))
                                .demuxer(),
                        start,
                        end);
    }

    private static @Nullable DetectedFormat search(ByteSource file, long end, long from, long to)
            throws AudioException {
        ByteWindow window = new ByteWindow(file.slice(0, end));
        for (long position = from; position < Math.min(to, end); position++) {
            FormatSignature signature = FormatSignature.at(window, position);
            if (signature != null) {
                return new DetectedFormat(file, signature.demuxer(), position, end);
            }
            if (FlacFrameHeader.startsRun(window, position)) {
                return new DetectedFormat(file, "flac", position, end);
            }
            MpegFrameHeader frame = MpegFrameHeader.startingRun(window, position);
            if (frame != null) {
                return new DetectedFormat(file, frame.isAac() ? "aac" : "mp3", position, end);
            }
        }
        return null;
    }

    /** A WAV file can hold a whole stream of another format, which its header may or may not name. */
    private DetectedFormat unwrapped() throws AudioException {
        ByteSource wav = file.slice(start, file.size());
        ByteWindow window = new ByteWindow(wav);
        for (Chunk chunk : Chunk.Form.RIFF.chunksOf(wav)) {
            if (chunk.id().equals("data") && window.has(chunk.body(), "OggS\0\2")) {
                return new DetectedFormat(
                        file, "ogg", start + chunk.body(), Math.min(end, start + chunk.body() + chunk.length()));
            } else if (chunk.id().equals("data") && window.has(chunk.body(), "wvpk")) {
                throw UnreadableFileCauses.unsupported("WavPack 3");
            }
        }
        return this;
    }

    PacketSource packets() throws AudioException {
        if (FRAME_STREAMS.contains(demuxer)) {
            return new MpegPackets(file.slice(start, end));
        } else if (demuxer.equals("flac")) {
            return FlacPackets.open(file.slice(start, end));
        } else if (demuxer.equals("ogg")) {
            return new OggPackets(OggChainSplitter.of(file.slice(start, end)));
        }
        return ContainerPackets.open(
                file.slice(start, READ_TO_THE_END.contains(demuxer) ? end : endOfTags()), format());
    }

    /** FFmpeg takes the "TAG" of an APE tag of 131 bytes for the start of ID3v1. */
    private long endOfTags() throws AudioException {
        long ape = file.size() - OuterTagLocator.ID3V1_BYTES - "APE".length();
        return ape >= end && new ByteWindow(file).has(ape, "APETAGEX") ? ape : file.size();
    }

    /** Without the check of every page of an Ogg file, which would read all of it. */
    PacketSource firstPackets() throws AudioException {
        return demuxer.equals("ogg") ? ContainerPackets.open(file.slice(start, end), format()) : packets();
    }

    /** The file as FFmpeg sees it, for its tags and its header. */
    public Container container() throws AudioException {
        try {
            return Container.open(file.slice(FRAME_STREAMS.contains(demuxer) ? 0 : start, endOfTags()), format());
        } catch (AudioException e) {
            if (!demuxer.equals("ogg")) {
                throw e;
            }
            return Container.open(
                    OggChainSplitter.of(file.slice(start, end)).get(0).bytes(), format());
        }
    }

    /** The length of the frames that an MP3's header counts, with the encoder's padding; 0 if there is no count. */
    double countedSeconds() throws AudioException {
        ByteWindow window = new ByteWindow(file);
        MpegFrameHeader first = MpegFrameHeader.at(window, start);
        XingHeader info = first == null ? null : XingHeader.at(window, start, first);
        return first == null || info == null ? 0 : info.frames() * (double) first.samples() / first.sampleRate();
    }

    private InputFormat format() {
        return new InputFormat(demuxer, 0, 0);
    }
}
