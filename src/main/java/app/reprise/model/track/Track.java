package app.reprise.model.track;

import app.reprise.support.path.Located;
import java.nio.file.Path;

/**
 * One physical file as a scan saw it.
 *
 * @param path absolute, with links resolved
 * @param isProtected whether it lies in a protected folder, and so is never marked
 */
public record Track(Path path, FileStamp stamp, Content content, boolean isProtected) implements Located {
    public Tags tags() {
        return content.tags();
    }

    public AudioProperties audio() {
        return content.audio();
    }

    public long bytes() {
        return stamp.bytes();
    }

    /** A file with the same sound, as one is that has got other tags. */
    public Track at(Path place, FileStamp now, ContentHash hash) {
        return new Track(
                place, now, new Content(content.id(), hash, audio(), tags(), content.inspection()), isProtected);
    }

    /** For a file with nothing but zeros in it, which no scan gives a track. It has the form of the file that mends it. */
    public static Track blank(Path path, FileStamp stamp, ContentHash hash, AudioProperties like) {
        return new Track(
                path,
                stamp,
                new Content(
                        Content.UNSTORED,
                        hash,
                        new AudioProperties(
                                like.codec(),
                                like.lossless(),
                                like.sampleRate(),
                                like.channels(),
                                like.bitsPerSample(),
                                0,
                                0,
                                true,
                                false),
                        Tags.NONE,
                        null),
                false);
    }

    public boolean isBlank() {
        return content.id() == Content.UNSTORED && audio().seconds() == 0;
    }
}
