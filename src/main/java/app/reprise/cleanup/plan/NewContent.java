package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.Map;

/** What an import writes in place of a file that names others, as those get new names. */
public interface NewContent {
    /** @param places where the run has put files, and the successors of those that it replaced */
    byte[] bytes(Path folder, Map<Path, Path> places);

    /** Whether it holds all that its source does. */
    default boolean isWhole() {
        return true;
    }

    /** Whether each file that it needs has come. */
    default boolean isReady(Map<Path, Path> places) {
        return true;
    }
}
