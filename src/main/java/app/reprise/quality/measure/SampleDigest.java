package app.reprise.quality.measure;

import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;

/**
 * A SHA-256 of rate, channels and samples that depends only on their values, not on the type that stored them. Each
 * block is hashed in the narrowest type that holds it exactly, so CD audio costs two bytes a sample.
 */
final class SampleDigest {
    private static final double SHORT_SCALE = 0x1p15;

    private final MessageDigest digest = ContentHash.sha256();
    private final ByteBuffer bytes;
    private final short[] shorts;
    private final float[] floats;

    SampleDigest(int sampleRate, int channels, int blockSize) {
        bytes = ByteBuffer.allocate(blockSize * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        shorts = new short[blockSize];
        floats = new float[blockSize];
        digest.update(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(sampleRate)
                .putInt(channels)
                .flip());
    }

    /** Equal audio must come in equal blocks. */
    void add(double[] samples, int count) {
        int width = packShorts(samples, count)
                ? Short.BYTES
                : packFloats(samples, count) ? Float.BYTES : packDoubles(samples, count);
        digest.update((byte) width);
        digest.update(bytes.array(), 0, count * width);
    }

    /** Gives the digest that the same values in doubles would. */
    void add(float[] samples, int count) {
        boolean inShorts = packShorts(samples, count);
        if (!inShorts) {
            for (int i = 0; i < count; i++) {
                floats[i] = samples[i] + 0f;
            }
            bytes.asFloatBuffer().put(floats, 0, count);
        }
        int width = inShorts ? Short.BYTES : Float.BYTES;
        digest.update((byte) width);
        digest.update(bytes.array(), 0, count * width);
    }

    private boolean packShorts(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            float scaled = samples[i] * (float) SHORT_SCALE;
            shorts[i] = (short) Float.floatToRawIntBits(scaled + 0x1.8p23f);
            if (shorts[i] != scaled) {
                return false;
            }
        }
        bytes.asShortBuffer().put(shorts, 0, count);
        return true;
    }

    String hex() {
        return ContentHash.of(digest).hex();
    }

    private boolean packShorts(double[] samples, int count) {
        for (int i = 0; i < count; i++) {
            double scaled = samples[i] * SHORT_SCALE;
            // The low bits of this sum are the nearest integer; a cast would check for overflow at every sample.
            shorts[i] = (short) Double.doubleToRawLongBits(scaled + 0x1.8p52);
            if (shorts[i] != scaled) {
                return false;
            }
        }
        bytes.asShortBuffer().put(shorts, 0, count);
        return true;
    }

    /** Three plain loops, which the compiler makes several times faster than one with a branch in it. */
    private boolean packFloats(double[] samples, int count) {
        for (int i = 0; i < count; i++) {
            floats[i] = (float) samples[i];
        }
        for (int i = 0; i < count; i++) {
            // Turns negative zero into zero.
            floats[i] += 0f;
        }
        long lost = 0;
        for (int i = 0; i < count; i++) {
            lost |= Double.doubleToRawLongBits(floats[i] - samples[i]);
        }
        bytes.asFloatBuffer().put(floats, 0, count);
        return lost == 0;
    }

    private int packDoubles(double[] samples, int count) {
        for (int i = 0; i < count; i++) {
            bytes.putLong(i * Double.BYTES, Double.doubleToLongBits(samples[i] + 0.0));
        }
        return Double.BYTES;
    }
}
