package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** The compressed packets of one sound track. */
public interface PacketSource extends AutoCloseable {
    /** Fills the empty packet, or returns false at the end of a part. */
    boolean next(AVPacket packet) throws AudioException;

    /** Moves on to a further part, which needs a decoder of its own; false if there is none. */
    default boolean nextPart() throws AudioException {
        return false;
    }

    /** Tells a decoder what it is to decode; known once the first packet has been read. */
    void describeTo(AVCodecContext decoder);

    /** Tells a running decoder of a change that comes with the last packet. */
    default void update(AVCodecContext decoder) {}

    StreamTiming timing();

    /** Moves to a packet near that timestamp and usually before it, or returns false and is then at no known place. */
    boolean seek(long timestamp) throws AudioException;

    /** False if timestamps do not tell the place in the decoded sound, so that a seek has to decode its way there. */
    default boolean canSeek() {
        return true;
    }

    boolean hasVideo();

    /** Whether a break in the container has been met. */
    boolean damaged();

    @Override
    void close();
}
