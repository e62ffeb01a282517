package app.reprise.support.path;

import java.nio.file.Path;

/** Something that lies at a path. */
public interface Located {
    Path path();
}
