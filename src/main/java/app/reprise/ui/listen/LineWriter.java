package app.reprise.ui.listen;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import javax.sound.sampled.LineUnavailableException;

/** Sends samples to a line at the listener's volume, and waits for room until it is told to stop. */
final class LineWriter {
    private static final int WAIT_MILLIS = 5;

    /** Three seconds, as a wireless speaker can take two to wake. Waits are counted, so a computer's sleep is no stall. */
    private static final int MOST_WAITS = 3000 / WAIT_MILLIS;

    /** The device takes no more sound: it was unplugged or suspended, or its server has ended. */
    static final class Stalled extends LineUnavailableException {
        private static final long serialVersionUID = 1;
    }

    private final AudioLine line;
    private final DoubleSupplier volume;
    private final BooleanSupplier stopped;
    private double lastVolume;

    LineWriter(AudioLine line, DoubleSupplier volume, BooleanSupplier stopped) {
        this.line = line;
        this.volume = volume;
        this.stopped = stopped;
        lastVolume = volume.getAsDouble();
    }

    /** A change of volume is spread over the samples, as a step would click. */
    void write(float[] samples) throws Stalled, InterruptedException {
        double wanted = volume.getAsDouble();
        byte[] block = new byte[samples.length * Short.BYTES];
        ByteBuffer bytes = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < samples.length; i++) {
            double sample = samples[i] * (lastVolume + (wanted - lastVolume) * i / samples.length);
            bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        lastVolume = wanted;
        send(block);
    }

    /** Follows the sound with silence until it has left this buffer and the system's. */
    void drain() throws Stalled, InterruptedException {
        send(new byte[2 * AudioLine.BUFFER_FRAMES * AudioLine.FRAME_BYTES]);
    }

    private void send(byte[] block) throws Stalled, InterruptedException {
        int waits = 0;
        for (int sent = 0; sent < block.length && !stopped.getAsBoolean(); ) {
            int taken = line.offer(block, sent);
            sent += taken;
            if (taken > 0) {
                waits = 0;
            } else if (++waits > MOST_WAITS) {
                throw new Stalled();
            } else {
                Thread.sleep(WAIT_MILLIS);
            }
        }
    }
}
