package app.reprise.cleanup.plan;

import app.reprise.collection.playlist.Playlists;
import java.nio.file.Path;
import java.util.List;

/** The entries of one playlist that are pointed at kept files. */
public record PlaylistEdit(Path playlist, List<Playlists.Entry> entries) {}
