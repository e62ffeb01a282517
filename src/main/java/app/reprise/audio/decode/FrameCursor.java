package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.av_gcd;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.PacketSource;
import app.reprise.audio.demux.StreamTiming;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Dropout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a file's decoded frames. It always has a current frame, until {@link #next} has returned false. */
final class FrameCursor implements AutoCloseable {
    /** Time for a decoder to settle after a seek, and for an Ogg page to end and so correct the timestamps. */
    private static final double RUN_UP_SECONDS = 2;
    /** What the resampler needs to see before the first sample that counts. */
    private static final double MARGIN_SECONDS = 0.05;

    private static final int MOST_DROPOUTS = 1000;

    private final List<Dropout> dropouts = new ArrayList<>();
    private final PacketSource packets;
    private final DecodedFrame frame;
    private final CodecInfo codec;
    private final boolean beganWithFault;
    private final boolean hasVideo;
    private PacketDecoder decoder;
    private FramePositions positions;
    private long silence;
    private long bytes;
    private double decodedSeconds;
    private boolean cutShort;
    private boolean ended;

    /** Takes over the packets, even if it throws. */
    FrameCursor(PacketSource packets) throws AudioException {
        this.packets = packets;
        frame = new DecodedFrame();
        decoder = new PacketDecoder(packets);
        try {
            if (!decoder.next(frame) && (decoder.faulted() || !startNextPart())) {
                throw new AudioException(decoder.whyNoSound());
            }
            count();
        } catch (AudioException | RuntimeException e) {
            close();
            throw e;
        }
        codec = decoder.codec();
        hasVideo = packets.hasVideo();
        beganWithFault = decoder.faulted();
        positions = new FramePositions(packets.timing(), frame, 0);
    }

    boolean next() throws AudioException {
        if (decoder.next(frame)) {
            count();
            note(positions.append(frame, decoder.faulted()));
        } else if (startNextPart()) {
            count();

            positions = new FramePositions(packets.timing(), frame, positions.end());
        } else {
            cutShort = positions.fallsShort(beganWithFault || decoder.faulted());
            ended = true;
        }
        InputLimits.checkSeconds(positions.end());
        return !ended;
    }

    private void note(@Nullable Dropout dropout) {
        silence = dropout == null ? 0 : Math.round(dropout.seconds() * frame.sampleRate());
        if (dropout != null && dropouts.size() < MOST_DROPOUTS) {
            dropouts.add(dropout);
        }
    }

    private boolean startNextPart() throws AudioException {
        while (packets.nextPart()) {
            decoder.close();
            decoder = new PacketDecoder(packets);
            if (decoder.next(frame)) {
                return true;
            }
        }
        return false;
    }

    private void count() throws AudioException {
        InputLimits.checkSignal(frame.sampleRate(), frame.channels());
        bytes += decoder.bytes();
        decodedSeconds += frame.seconds();
    }

    /** Moves to a frame shortly before that time. After false the place is unknown, and a new pass has to begin. */
    boolean jumpBefore(double seconds) throws AudioException {
        boolean ahead = !ended && start() <= seconds - MARGIN_SECONDS;
        if (!packets.canSeek() || seconds <= RUN_UP_SECONDS || (ahead && seconds - start() <= 2 * RUN_UP_SECONDS)) {
            return ahead;
        }
        while (!ended && !positions.knowsOrigin() && positions.end() < RUN_UP_SECONDS) {
            next();
        }
        // A demuxer may land later than it was asked to, or at the very end.
        double last = packets.timing().trust() == StreamTiming.Trust.ESTIMATED ? 0 : statedSeconds();
        double target = last > 0 ? Math.min(seconds, last) : seconds;
        for (double runUp = RUN_UP_SECONDS; runUp < target; runUp *= 4) {
            if (land(target - runUp) && positions.start() <= target - RUN_UP_SECONDS / 2) {
                settleBefore(target - MARGIN_SECONDS);
                return true;
            }
        }
        return false;
    }

    private boolean land(double seconds) throws AudioException {
        if (!packets.seek(positions.timestampAt(seconds))) {
            return false;
        }
        decoder.flush();
        ended = false;
        silence = 0;
        return decoder.next(frame) && positions.jumpTo(frame);
    }

    /** The first timestamps after a seek may be wrong, so the place is taken from the end of the run-up. */
    private void settleBefore(double seconds) throws AudioException {
        long grid = frame.samples();
        while (positions.end() + MARGIN_SECONDS < seconds && next()) {
            grid = av_gcd(grid, frame.samples());
        }
        if (!ended) {
            positions.settle(grid / (double) frame.sampleRate(), frame.sampleRate());
        }
    }

    DecodedFrame frame() {
        return frame;
    }

    /** Of the silence before the frame, if there is any left, or else of the frame. */
    double start() {
        return positions.start() - (ended ? 0 : silence / (double) frame.sampleRate());
    }

    /** Takes up to a second of the samples of silence that stand for lost sound before the frame. */
    int takeSilence() {
        int samples = (int) Math.min(silence, frame.sampleRate());
        silence -= samples;
        return samples;
    }

    boolean ended() {
        return ended;
    }

    List<Dropout> dropouts() {
        return List.copyOf(dropouts);
    }

    Optional<byte[]> statedMd5() {
        return decoder.statedMd5();
    }

    double statedSeconds() {
        return packets.timing().statedSeconds();
    }

    AudioProperties properties(int sampleRate, int channels, boolean spoiltSamples) {
        return new AudioProperties(
                codec.name(),
                codec.lossless(),
                sampleRate,
                channels,
                codec.bitsPerSample(),
                ended ? positions.end() : Math.max(positions.end(), statedSeconds()),
                (int) Math.round(bytes * Byte.SIZE / decodedSeconds),
                spoiltSamples || cutShort || !dropouts.isEmpty() || packets.damaged(),
                hasVideo);
    }

    @Override
    public void close() {
        decoder.close();
        packets.close();
        frame.close();
    }
}
