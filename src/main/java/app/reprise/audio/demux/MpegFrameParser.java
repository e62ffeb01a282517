package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;

/**
 * Steps through the frames of an MP3 or ADTS stream. FFmpeg's demuxers cannot tell a hole from a tag, lose a frame
 * after either, and trust a wrong header; this walk tells them apart, and joins concatenated files without a gap.
 */
final class MpegFrameParser {
    /** Some old encoders get a frame's padding wrong. */
    private static final int SLACK_BYTES = 2;

    private final ByteWindow file;
    private MpegFrameHeader header;
    private long position;
    private long next;
    private XingHeader info = XingHeader.NONE;
    private long framesSinceInfo;
    private long framesSeen;
    private long bytesSeen;
    private long clock;
    private long timestamp;
    private int leading;
    private int trailing;
    private boolean damaged;

    /** The bytes must begin with a frame. */
    MpegFrameParser(ByteSource bytes) throws AudioException {
        file = new ByteWindow(bytes);
        MpegFrameHeader first = MpegFrameHeader.at(file, 0);
        if (first == null) {
            throw new AudioException(Failure.CHANGED_WHILE_READ.with(), false);
        }
        header = first;
    }

    /** Moves to the next frame of sound, or returns false at the end. */
    boolean advance() throws AudioException {
        while (findFrame()) {
            XingHeader opening = XingHeader.at(file, position, header);
            if (opening == null) {
                place();
                return true;
            }
            info = opening;
            framesSinceInfo = 0;
        }
        return false;
    }

    private boolean findFrame() throws AudioException {
        MpegFrameHeader expected = MpegFrameHeader.at(file, next);
        if (expected != null && expected.isLike(header)) {
            return moveTo(next, expected);
        }
        boolean tagged = OuterTagLocator.startsAt(file, next);
        // The last frame may have been cut short, so the next one can begin inside it.
        for (long at = tagged ? next : position + 1; (at = OuterTagLocator.skipId3(file, at)) < file.size(); at++) {
            MpegFrameHeader found = MpegFrameHeader.startingRun(file, at);
            if (found != null && found.isAac() == header.isAac()) {
                if (!tagged && Math.abs(at - next) > SLACK_BYTES && XingHeader.at(file, at, found) == null) {
                    passHole(at);
                }
                return moveTo(at, found);
            }
        }
        // A count that is too high may be merely wrong, and a ragged end merely junk; together they mean a cut.
        damaged |= framesSinceInfo < info.frames() && !tagged && next != file.size();
        position = file.size();
        next = position;
        return false;
    }

    private boolean moveTo(long start, MpegFrameHeader found) {
        header = found;
        position = start;
        next = start + found.length();
        return true;
    }

    /** Keeps what follows in time, by taking the lost frames to be of the usual size. */
    private void passHole(long end) {
        double usualLength = framesSeen == 0 ? header.length() : bytesSeen / (double) framesSeen;
        long lost = Math.max(0, Math.round((end - position) / usualLength) - 1);
        clock += header.ticks(lost * header.samples());
        framesSinceInfo += lost;
        damaged = true;
    }

    private void place() throws AudioException {
        int samples = header.samples();
        leading = (int) Math.max(0, Math.min(samples, info.leadingSamples() - framesSinceInfo * samples));
        framesSinceInfo++;
        long framesLeft = info.frames() - framesSinceInfo;
        long padding = Math.min(samples - leading, info.trailingSamples() - framesLeft * samples);
        trailing = padding > 0 && framesLeft >= 0 && endsAfter(framesLeft) ? (int) padding : 0;
        timestamp = clock - header.ticks(leading);
        clock += header.ticks(samples - leading - trailing);
        framesSeen++;
        bytesSeen += header.length();
    }

    /** Padding is dropped only where the music really ends, not where a wrong count says so. */
    private boolean endsAfter(long frames) throws AudioException {
        long at = next;
        for (long i = 0; i <= frames; i++) {
            MpegFrameHeader frame = MpegFrameHeader.at(file, at);
            if (frame == null || !frame.isLike(header) || XingHeader.at(file, at, frame) != null) {
                return i == frames;
            }
            at += frame.length();
        }
        return false;
    }

    /** Where the frame ends, or would if it were whole. */
    long end() {
        return next;
    }

    MpegFrameHeader header() {
        return header;
    }

    /** Valid until the next step. */
    ByteBuffer bytes() throws AudioException {
        return file.slice(position, (int) (Math.min(next, file.size()) - position));
    }

    /** Of the frame's first sample, in {@link MpegFrameHeader#TICKS_PER_SECOND}, with 0 at the start of the music. */
    long timestamp() {
        return timestamp;
    }

    /** Samples at the start of this frame that are not music. */
    int leading() {
        return leading;
    }

    int trailing() {
        return trailing;
    }

    boolean damaged() {
        return damaged;
    }
}
