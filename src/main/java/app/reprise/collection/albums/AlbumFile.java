package app.reprise.collection.albums;

import app.reprise.model.track.Tags;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An audio file as far as albums go.
 *
 * @param tags null if the file has not been read, as in a quick scan
 */
public record AlbumFile(Path path, @Nullable Tags tags) {}
