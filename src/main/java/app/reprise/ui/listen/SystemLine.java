package app.reprise.ui.listen;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The system's default sound output. */
public final class SystemLine implements AudioLine {
    private final SourceDataLine line;

    private SystemLine(SourceDataLine line) {
        this.line = line;
    }

    public static AudioLine open() throws LineUnavailableException {
        AudioFormat format = new AudioFormat(RATE, Short.SIZE, CHANNELS, true, false);
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format);
            line.open(format, BUFFER_FRAMES * FRAME_BYTES);
            line.start();
            return new SystemLine(line);
        } catch (IllegalArgumentException | UnsatisfiedLinkError noDevice) {
            LineUnavailableException unavailable = new LineUnavailableException("no sound device");
            unavailable.initCause(noDevice);
            throw unavailable;
        }
    }

    @Override
    public int offer(byte[] bytes, int from) {
        int fitting = Math.min(bytes.length - from, line.available() / FRAME_BYTES * FRAME_BYTES);
        return fitting > 0 ? line.write(bytes, from, fitting) : 0;
    }

    @Override
    public int queuedFrames() {
        return (line.getBufferSize() - line.available()) / FRAME_BYTES;
    }

    @Override
    public void close() {
        line.stop();
        line.flush();
        line.close();
    }
}
