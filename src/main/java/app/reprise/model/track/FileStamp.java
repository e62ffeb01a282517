package app.reprise.model.track;

/**
 * What the file system says of a file without opening it.
 *
 * @param changedNanos when the inode last changed, which a tag editor cannot set back; 0 where unknown
 * @param fileKey device and inode, or the empty string where the system has none
 */
public record FileStamp(long bytes, long modifiedNanos, long changedNanos, String fileKey) {
    /** Ignores the file key, as a drive may get another device number each time it is plugged in. */
    public boolean unchangedSince(FileStamp earlier) {
        return bytes == earlier.bytes && modifiedNanos == earlier.modifiedNanos && changedNanos == earlier.changedNanos;
    }

    /** The empty string where the system does not tell. */
    public String device() {
        return fileKey.substring(0, Math.max(0, fileKey.indexOf(':')));
    }
}
