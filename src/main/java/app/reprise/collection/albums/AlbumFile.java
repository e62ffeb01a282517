package app.reprise.collection.albums;

import app.reprise.model.track.Tags;
import java.nio.file.Path;

/** An audio file as far as albums go. One that has not been read has no tags. */
public record AlbumFile(Path path, Tags tags, boolean lossless) {}
