package app.reprise.collection;

import app.reprise.model.track.Tags;
import java.nio.file.Path;

/** What the opening of an audio file shows of its place in an album. */
public record KnownFile(Path path, Tags tags, boolean lossless) {}
