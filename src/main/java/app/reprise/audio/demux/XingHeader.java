package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import org.jspecify.annotations.Nullable;

/**
 * The soundless frame with which an encoder opens an MP3, and the samples that it says are not part of the music.
 *
 * @param frames how many frames it claims to be followed by; often wrong
 */
record XingHeader(long frames, int leadingSamples, int trailingSamples) {
    static final XingHeader NONE = new XingHeader(0, 0, 0);

    private static final int DECODER_DELAY = 529;
    /** Frame count, byte count, seek table and quality, each present if its flag is set. */
    private static final int[] FIELD_BYTES = {4, 4, 100, 4};

    static @Nullable XingHeader at(ByteWindow file, long position, MpegFrameHeader header) throws AudioException {
        if (header.isAac()) {
            return null;
        }
        int sideInfo = header.samples() == 576 ? (header.mono() ? 9 : 17) : (header.mono() ? 17 : 32);
        long at = position + 4 + sideInfo;
        if (!file.has(at, "Xing\0\0\0") && !file.has(at, "Info\0\0\0")) {
            return file.has(position + 36, "VBRI\0\1") ? NONE : null;
        }
        int flags = file.intAt(at + 4);
        at += 8;
        long frames = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(file.intAt(at));
        for (int field = 0; field < FIELD_BYTES.length; field++) {
            at += (flags & (1 << field)) == 0 ? 0 : FIELD_BYTES[field];
        }
        if (!file.has(at, "LAME") && !file.has(at, "Lavf") && !file.has(at, "Lavc")) {
            return new XingHeader(frames, 0, 0);
        }
        int gaps = file.intAt(at + 20);
        return new XingHeader(
                frames, ((gaps >> 12) & 0xfff) + DECODER_DELAY, Math.max(0, (gaps & 0xfff) - DECODER_DELAY));
    }
}
