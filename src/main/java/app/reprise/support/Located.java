package app.reprise.support;

import java.nio.file.Path;

/** Something that lies at a path. */
public interface Located {
    Path path();
}
