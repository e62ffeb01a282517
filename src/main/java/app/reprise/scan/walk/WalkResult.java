package app.reprise.scan.walk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a walk found: each physical file once. All paths are real. The other files are all that are not audio, and the unopened ones are counted by extension. */
public record WalkResult(
        List<Path> roots,
        List<FoundFile> files,
        List<Path> otherFiles,
        Map<Path, Path> linkTargets,
        List<Path> protectedFolders,
        Map<String, Integer> unopened) {}
