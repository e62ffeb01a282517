package app.reprise.model.tags;

import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;

/**
 * An embedded picture.
 *
 * @param type as ID3 and FLAC number them
 * @param width 0 if the image is of an unknown format
 * @param image empty in a stored set, which is only compared
 */
public record Picture(
        int type,
        String mime,
        String description,
        ContentHash hash,
        int width,
        int height,
        int bytes,
        ByteBuffer image) {
    public static final int OTHER = 0;
    public static final int FRONT = 3;
    private static final int MEDIUM = 6;

    public Picture as(int otherType) {
        return new Picture(otherType, mime, description, hash, width, height, bytes, image);
    }

    /** A cover, a leaflet or a disc's label, which would be wrong on another album. */
    boolean isOfTheAlbum() {
        return type >= FRONT && type <= MEDIUM;
    }

    /** Of one size the file that is there stays, so only pixels count, where they are known. */
    boolean isLargerThan(Picture other) {
        return (width == 0 || other.width == 0)
                ? bytes > other.bytes
                : (long) width * height > (long) other.width * other.height;
    }
}
