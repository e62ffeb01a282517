package app.reprise.importing;

import app.reprise.collection.playlist.PlaylistEntries;
import java.nio.file.Path;
import java.util.List;

/**
 * A playlist of a source.
 *
 * @param file the playlist itself, or the program's library that holds it
 * @param names in a library, those of its folders and then its own; else none
 */
public record DriveList(Path file, List<String> names, List<PlaylistEntries.Entry> entries) {
    boolean isAFile() {
        return names.isEmpty();
    }
}
