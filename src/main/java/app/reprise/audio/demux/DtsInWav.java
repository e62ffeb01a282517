package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;

/** FFmpeg searches every 16-bit WAV for compressed sound, which takes ten times as long as decoding a drum hit. */
final class DtsInWav {
    private static final int LARGEST_FILE = 1 << 20;
    private static final int SEARCHED_BYTES = 1 << 17;

    private DtsInWav() {}

    /** Whether the file is small, and no DTS frame begins in its start. */
    static boolean isRuledOut(ByteSource bytes) throws AudioException {
        if (bytes.size() <= 0 || bytes.size() > LARGEST_FILE) {
            return false;
        }
        ByteBuffer start = bytes.peek(0, (int) Math.min(bytes.size(), SEARCHED_BYTES));
        for (int at = 0; at + Integer.BYTES <= start.limit(); at += Short.BYTES) {
            int word = start.getInt(at);
            if (word == 0x7FFE8001 || word == 0xFE7F0180 || word == 0x1FFFE800 || word == 0xFF1F00E8) {
                return false;
            }
        }
        return true;
    }
}
