package app.reprise.scan.read;

import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FoundFile;
import app.reprise.store.cache.Reading;
import app.reprise.support.path.Located;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A file that the walk met, and how far it has been read. */
public record ScannedFile(FoundFile found, Reading reading) implements Located {
    @Override
    public Path path() {
        return found.path();
    }

    public FileStamp stamp() {
        return found.stamp();
    }

    public ScannedFile with(Reading further) {
        return new ScannedFile(found, further);
    }

    public boolean isUnread() {
        return reading.depth() == Reading.Depth.NONE || reading.depth() == Reading.Depth.MAYBE_MOVED;
    }

    public boolean hasFailed() {
        return reading.depth() == Reading.Depth.FAILED;
    }

    /** Whether all of it has been read, if not decoded. */
    public boolean hasContent() {
        return reading.depth() == Reading.Depth.PACKETS || isDecoded();
    }

    public boolean isDecoded() {
        return reading.depth() == Reading.Depth.DECODED;
    }

    /** Equal for the files that are known to hold the same packets. */
    public Object packetKey() {
        return reading.packetDigest() != null ? reading.packetDigest() : hasContent() ? (Object) reading.id() : path();
    }

    /** Of the files with the same packets, only the first. */
    public static List<ScannedFile> withoutTwins(List<ScannedFile> files) {
        Set<Object> seen = new HashSet<>();
        return files.stream().filter(file -> seen.add(file.packetKey())).toList();
    }
}
