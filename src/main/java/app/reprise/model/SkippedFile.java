package app.reprise.model;

import java.nio.file.Path;

/** A file or folder that could not be read, with the cause in words that a person can act on. */
public record SkippedFile(Path path, String reason) {}
