package app.reprise.model.result;

import app.reprise.model.track.Track;
import java.nio.file.Path;

/**
 * The file that gets what a copy holds, and its place in playlists.
 *
 * @param shift by how many seconds the music comes earlier or later in it than in the copy
 * @param comes whether it is still in the source of an import, so that it is its copy in the library that gains
 */
public record Heir(Track track, double shift, boolean comes) {
    public Heir(Track track, double shift) {
        this(track, shift, false);
    }

    public Path path() {
        return track.path();
    }
}
