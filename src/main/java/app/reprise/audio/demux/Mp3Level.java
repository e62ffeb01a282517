package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP3;

import app.reprise.audio.AudioException;
import app.reprise.model.track.ContentHash;
import app.reprise.support.Cancellation;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * An MP3 taken apart into its level and all else, without decoding. MP3Gain and its kin add one number to the global gain of
 * every granule, which changes only the level.
 *
 * @param rest of the frames and their trimming, without checksums, and with each gain counted from the first
 * @param gain of the first granule that holds sound, in {@link #STEP_DB}
 */
public record Mp3Level(ContentHash rest, int gain) {
    public static final double STEP_DB = 5 * Math.log10(2);

    private static final int HEADER_BYTES = 4;
    private static final int CHECKSUM_BYTES = 2;

    /** A granule's side information begins with the size of its data. */
    private static final int SIZE_BITS = 12;

    private static final int GAIN_AT = 21;

    /** Empty for any other format, and for an MP3 that is damaged or has no sound. */
    public static Optional<Mp3Level> of(DetectedFormat format) throws AudioException {
        if (!format.demuxer().equals("mp3")) {
            return Optional.empty();
        }
        MpegFrameParser frames = new MpegFrameParser(format.file().slice(format.start(), format.end()));
        MessageDigest rest = ContentHash.sha256();
        ByteBuffer frame = ByteBuffer.allocate(MpegFrameHeader.LONGEST);
        int first = -1;
        while (frames.advance()) {
            Cancellation.check();
            MpegFrameHeader header = frames.header();
            if (header.codecId() != AV_CODEC_ID_MP3) {
                return Optional.empty();
            }
            frame.clear().put(frames.bytes());
            int length = frame.position();
            boolean hasChecksum = (frame.get(1) & 1) == 0;
            if (hasChecksum) {
                frame.putShort(HEADER_BYTES, (short) 0);
            }
            int channels = header.mono() ? 1 : 2;
            boolean lowRate = header.samples() == 576;
            int at = Byte.SIZE * (HEADER_BYTES + (hasChecksum ? CHECKSUM_BYTES : 0))
                    + (lowRate ? 8 + channels : 16 + 2 * channels);
            for (int left = (lowRate ? 1 : 2) * channels;
                    left > 0 && at + GAIN_AT + Byte.SIZE <= length * Byte.SIZE;
                    left--, at += lowRate ? 63 : 59) {
                int gain = bits(frame, at + GAIN_AT, Byte.SIZE);
                clearByte(frame, at + GAIN_AT);
                // A granule without data is silent at any gain, so it may have stuck at the end of the scale.
                // So is one of gain 0, which MP3Gain leaves as it is.
                if (bits(frame, at, SIZE_BITS) > 0 && gain > 0) {
                    first = first < 0 ? gain : first;
                    frame.putShort((short) (gain - first));
                }
            }
            rest.update(frame.putInt(frames.leading()).putInt(frames.trailing()).flip());
        }
        return frames.damaged() || first < 0
                ? Optional.empty()
                : Optional.of(new Mp3Level(ContentHash.of(rest), first));
    }

    private static int bits(ByteBuffer frame, int at, int count) {
        return frame.getInt(at / Byte.SIZE) << (at % Byte.SIZE) >>> (Integer.SIZE - count);
    }

    private static void clearByte(ByteBuffer frame, int at) {
        int index = at / Byte.SIZE;
        frame.putInt(index, frame.getInt(index) & ~(0xff000000 >>> (at % Byte.SIZE)));
    }
}
