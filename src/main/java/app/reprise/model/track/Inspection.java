package app.reprise.model.track;

/**
 * What a close look at a file's samples showed. Only files that may have a duplicate get one.
 *
 * @param sampleDigest equal for two files exactly when rate, channels and every sample at full depth are equal
 * @param bandwidthHz the highest frequency that holds sound
 * @param distinctChannels the channels that differ from each other: 1 for mono stored as stereo
 * @param usedBits the depth that the samples use, 16 for 16-bit audio padded to 24; 0 for a lossy codec
 */
public record Inspection(
        String sampleDigest, int bandwidthHz, int distinctChannels, int usedBits, Suspicion suspicion) {
    /** Why a file may hold less than its format promises. */
    public enum Suspicion {
        NONE,
        LOSSY_SOURCE,
        UPSAMPLED,
        /** Of a lossy file: it ends far under what its bitrate keeps. */
        RE_ENCODED
    }
}
