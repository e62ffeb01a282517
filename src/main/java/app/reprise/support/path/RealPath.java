package app.reprise.support.path;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one spelling of a path by which Reprise compares it with others. */
public final class RealPath {
    private RealPath() {}

    /** Absolute, with links resolved as far as it exists: its end may be on an unplugged drive, or not made yet. */
    public static Path of(Path path) {
        Path absolute = path.toAbsolutePath();
        Path existing = nearestExisting(absolute);
        try {
            Path real = existing.toRealPath();
            return existing.equals(absolute)
                    ? real
                    : real.resolve(absolute.subpath(existing.getNameCount(), absolute.getNameCount()))
                            .normalize();
        } catch (IOException e) {
            return absolute.normalize();
        }
    }

    /** The path itself or the nearest folder above it that exists. */
    public static Path nearestExisting(Path path) {
        Path existing = path;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing;
    }
}
