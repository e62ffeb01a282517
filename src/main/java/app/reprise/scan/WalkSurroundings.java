package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.collection.references.UsualLibraries;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.LinkedFolders;
import app.reprise.scan.walk.WalkResult;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.DataFolder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Gathers what lies around the files of a walk, with the libraries that the user named or that lie in their usual places. */
final class WalkSurroundings {
    private WalkSurroundings() {}

    static Surroundings of(WalkResult walk, ScanContext context) {
        Stream<Path> named = Stream.of(
                        context.request().libraries(),
                        context.stores().settings().libraries(),
                        UsualLibraries.of(DataFolder.ofUser(), walk.roots()))
                .flatMap(List::stream)
                .map(RealPath::of);
        Map<Path, Path> links = new HashMap<>();
        walk.linkTargets().forEach((link, target) -> links.merge(target, link, BinaryOperator.minBy(Path::compareTo)));
        return new Surroundings(
                walk.roots(),
                walk.files().stream().map(FoundFile::path).toList(),
                Stream.concat(walk.otherFiles().stream().filter(Surroundings::mayRefer), named)
                        .distinct()
                        .toList(),
                walk.otherFiles(),
                links,
                walk.protectedFolders(),
                context.stores().journal().destinations(),
                new LinkedFolders(
                                context.request().mainFolders().stream()
                                        .map(RealPath::of)
                                        .toList(),
                                walk.linkTargets())
                        .places());
    }
}
