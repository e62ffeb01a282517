package app.reprise.scan.walk;

import java.nio.file.Path;
import java.util.List;

/** What a walk found: each physical file once. All paths are real. */
public record WalkResult(List<Path> roots, List<FoundFile> files, List<Path> playlists, List<Path> protectedFolders) {}
