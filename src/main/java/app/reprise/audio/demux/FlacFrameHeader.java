package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The start of a FLAC frame.
 *
 * @param variable whether it says that blocks vary in size, and so numbers samples and not frames
 * @param sampleRate 0 unless it is one of the usual ones
 */
record FlacFrameHeader(boolean variable, long number, int sampleRate) {

    static final int LONGEST = 16;

    private static final int[] RATES = {
        0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000, 0, 0, 0, 0
    };
    private static final int LONGEST_FRAME = 1 << 18;
    private static final int LARGEST_BLOCK = 1 << 16;

    /** Null unless the bytes begin with a header whose checksum holds. */
    static @Nullable FlacFrameHeader of(ByteBuffer bytes) {
        if (bytes.limit() < LONGEST || (bytes.getShort(0) & 0xfffe) != 0xfff8 || (bytes.get(3) & 1) != 0) {
            return null;
        }
        int size = bytes.get(2) >> 4 & 0xf;
        int rate = bytes.get(2) & 0xf;
        // The number is coded like a UTF-8 character.
        int ones = Integer.numberOfLeadingZeros(~bytes.get(4) << 24 | 0xffffff);
        if (size == 0 || rate == 0xf || ones == 1 || ones == Byte.SIZE) {
            return null;
        }
        long number = bytes.get(4) & 0x7f >> ones;
        int at = 5;
        for (; at < 4 + ones; at++) {
            number = number << 6 | (bytes.get(at) & 0x3f);
        }
        at += (size == 6 ? 1 : size == 7 ? 2 : 0) + (rate == 12 ? 1 : rate > 12 ? 2 : 0);
        return checksum(bytes, at + 1) == 0 ? new FlacFrameHeader((bytes.get(1) & 1) != 0, number, RATES[rate]) : null;
    }

    /** Whether three frames that follow each other begin there, as in a stream that was recorded from its middle. */
    static boolean startsRun(ByteWindow file, long position) throws AudioException {
        FlacFrameHeader last = at(file, position);
        int found = 1;
        for (long at = position + 1;
                last != null && found < 3 && at < Math.min(file.size(), position + LONGEST_FRAME);
                at++) {
            FlacFrameHeader next = at(file, at);
            if (next != null && next.follows(last)) {
                last = next;
                found++;
            }
        }
        return found == 3;
    }

    private static @Nullable FlacFrameHeader at(ByteWindow file, long position) throws AudioException {
        return file.byteAt(position) == 0xff ? of(file.slice(position, LONGEST)) : null;
    }

    private boolean follows(FlacFrameHeader last) {
        long step = number - last.number;
        return variable == last.variable
                && sampleRate == last.sampleRate
                && step > 0
                && step <= (variable ? LARGEST_BLOCK : 1);
    }

    private static int checksum(ByteBuffer bytes, int length) {
        int crc = 0;
        for (int i = 0; i < length; i++) {
            crc ^= bytes.get(i) & 0xff;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc << 1 ^ (crc > 0x7f ? 7 : 0)) & 0xff;
            }
        }
        return crc;
    }
}
