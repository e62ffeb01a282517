package app.reprise.model.track;

/**
 * What decoding a file to its end showed.
 *
 * @param codec FFmpeg's name for the codec, such as {@code flac} or {@code pcm_s16le}
 * @param bitsPerSample the stored depth, or 0 for a lossy codec
 * @param seconds counted from the decoded samples, never taken from a header
 * @param bitrate bits per second of the audio packets alone, without tags and covers
 * @param damaged whether a part of the stream could not be decoded
 * @param hasVideo whether the file also holds moving pictures or further sound tracks, which were not read; a cover does
 *     not count
 */
public record AudioProperties(
        String codec,
        boolean lossless,
        int sampleRate,
        int channels,
        int bitsPerSample,
        double seconds,
        int bitrate,
        boolean damaged,
        boolean hasVideo) {
    /** The power of the noise that rounding to its depth adds, counting at most so many bits. DSD and lossy codecs count as deep. */
    public double roundingNoise(int mostBits) {
        int bits = bitsPerSample > 1 ? Math.min(mostBits, bitsPerSample) : mostBits;
        return Math.pow(4, 1 - bits) / 12;
    }

    public AudioProperties withLength(double newSeconds, int newBitrate) {
        return new AudioProperties(
                codec, lossless, sampleRate, channels, bitsPerSample, newSeconds, newBitrate, damaged, hasVideo);
    }

    public AudioProperties withVideo(boolean video) {
        return new AudioProperties(
                codec, lossless, sampleRate, channels, bitsPerSample, seconds, bitrate, damaged, video);
    }
}
