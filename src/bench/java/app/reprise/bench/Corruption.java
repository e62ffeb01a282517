package app.reprise.bench;

import app.reprise.testing.Raw;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/** The ways in which disks, downloads and careless programs spoil a file. */
enum Corruption {
    FLIPPED_BITS,
    HEADER_BYTES,
    EXTREME_FIELD,
    ZEROED,
    OVERWRITTEN,
    CUT_OFF,
    BEHEADED,
    BYTES_LOST,
    BYTES_ADDED,
    STUTTER;

    private static final int HEADER = 512;
    private static final int[] EXTREMES = {0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 0xffffff7f, 1};

    static Corruption any(SplittableRandom random) {
        return List.of(values()).get(random.nextInt(values().length));
    }

    byte[] apply(byte[] sound, SplittableRandom random) {
        int at = random.nextInt(sound.length - 8);
        int length = Math.min(sound.length - at, 1 << random.nextInt(2, 16));
        byte[] before = Arrays.copyOf(sound, at);
        return switch (this) {
            case FLIPPED_BITS ->
                scatter(sound, random, () -> random.nextInt(sound.length), () -> 1 << random.nextInt(8));
            case HEADER_BYTES -> scatter(sound, random, () -> inHeader(sound, random), () -> random.nextInt(1, 256));
            case EXTREME_FIELD ->
                Raw.overwrite(sound, inHeader(sound, random), Raw.bigEndian(EXTREMES[random.nextInt(EXTREMES.length)]));
            case ZEROED -> Raw.overwrite(sound, at, new byte[length]);
            case OVERWRITTEN -> Raw.overwrite(sound, at, Raw.junk(length));
            case CUT_OFF -> before;
            case BEHEADED -> from(sound, length);
            case BYTES_LOST -> Raw.join(before, from(sound, at + length));
            case BYTES_ADDED -> Raw.join(before, Raw.junk(length), from(sound, at));
            case STUTTER -> Raw.join(Arrays.copyOf(sound, at + length), from(sound, at));
        };
    }

    private static byte[] scatter(byte[] sound, SplittableRandom random, IntSupplier place, IntSupplier change) {
        byte[] spoilt = sound.clone();
        for (int count = 1 << random.nextInt(5); count > 0; count--) {
            spoilt[place.getAsInt()] ^= (byte) change.getAsInt();
        }
        return spoilt;
    }

    /** MP4, ASF and APE tags keep theirs at the end. */
    private static int inHeader(byte[] sound, SplittableRandom random) {
        return random.nextInt(3) > 0
                ? random.nextInt(HEADER >> random.nextInt(4))
                : sound.length - 4 - random.nextInt(4 * HEADER);
    }

    private static byte[] from(byte[] bytes, int start) {
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }
}
