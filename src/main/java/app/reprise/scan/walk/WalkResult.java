package app.reprise.scan.walk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a walk found: each physical file once. All paths are real.
 *
 * @param otherFiles all that are not audio
 * @param unopened the files of music that is not decoded, counted by extension
 * @param stamps changes if any file of either kind comes, goes or changes
 */
public record WalkResult(
        List<Path> roots,
        List<FoundFile> files,
        List<Path> otherFiles,
        Map<Path, Path> linkTargets,
        List<Path> protectedFolders,
        Map<String, Integer> unopened,
        long stamps) {}
