package app.reprise.model.result;

import java.nio.file.Path;
import java.util.List;

/**
 * Two albums that hold the same recordings, wholly or partly.
 *
 * @param twoRips whether they are rips of one album, of which the first stays whole; otherwise both do
 */
public record AlbumMatch(Part first, Part second, boolean twoRips) {
    /**
     * @param folder for an album in disc folders, the one above them
     * @param size its number of tracks
     * @param shared its files whose recordings the other has too
     */
    public record Part(Path folder, int size, List<Path> shared) {}

    public int sharedTracks() {
        return Math.min(first.shared.size(), second.shared.size());
    }
}
