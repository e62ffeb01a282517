package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.collection.references.MpdSettings;
import app.reprise.collection.references.ReferenceFormat;
import app.reprise.collection.relink.Program;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.ContentHash;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.support.Failure;
import app.reprise.support.path.PathUris;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A digest of all that a scan's result follows from. While it stays the same, the last result holds, and a rescan ends with its walk.
 *
 * @param skippedByWalk which the digest covers
 */
record ScanInputs(String digest, Set<Path> skippedByWalk) {
    /** Empty where files have no time of change, as on Windows: a new attribute, link or permission would not show. */
    static Optional<ScanInputs> of(WalkResult walk, Surroundings around, ScanContext context) {
        if (walk.files().stream().anyMatch(file -> file.stamp().changedNanos() == 0)) {
            return Optional.empty();
        }
        Stores stores = context.stores();
        List<SkippedFile> skipped = context.skipped().sorted();
        Set<Path> walked = Set.copyOf(walk.otherFiles());
        // While a program runs, the latest changes to its database lie in a side file.
        List<Path> elsewhere = Stream.concat(around.referringFiles().stream(), stores.mentions().naming().stream())
                .flatMap(file -> Stream.concat(Stream.of(file), MpdSettings.filesOf(file).stream()))
                .filter(file -> !walked.contains(file))
                .flatMap(file -> Stream.of(file, PathUris.sibling(file, "-wal")))
                .distinct()
                .sorted()
                .toList();
        MessageDigest digest = ContentHash.sha256();
        Stream.of(
                        build(),
                        context.request(),
                        Path.of("").toAbsolutePath(),
                        walk.roots(),
                        walk.stamps(),
                        walk.protectedFolders(),
                        new TreeMap<>(walk.linkTargets()),
                        skipped,
                        elsewhere,
                        around.referringFiles().stream().anyMatch(ReferenceFormat::mayRefer)
                                ? Program.running()
                                : List.of(),
                        new TreeSet<>(stores.settings().ignoredLibraries()),
                        context.workers().map(elsewhere, ScanInputs::stampOf, file -> Failure.HUNG.name()),
                        new TreeMap<>(stores.decisions().load().choices()),
                        stores.journal().history())
                .forEach(part -> digest.update((part + "\n").getBytes(StandardCharsets.UTF_8)));
        return Optional.of(new ScanInputs(
                ContentHash.of(digest).hex(),
                skipped.stream().map(SkippedFile::path).collect(Collectors.toSet())));
    }

    /** The last result as of now, if it followed from these. */
    Optional<ScanResult> lastResult(ScanContext context) {
        Stores stores = context.stores();
        boolean holds = !context.request().retry()
                && stores.results().inputs().contains(digest)
                && stores.prints().unsearched().isEmpty()
                && Files.exists(FingerprintIndex.beside(stores.database().file()));
        return holds ? stores.results().load().map(ScanResult::asRescanned) : Optional.empty();
    }

    /** Not if a file was skipped or spared for a cause that may pass. */
    boolean explain(ScanResult result, Stores stores) {
        Set<Path> failed =
                stores.files().failed().stream().map(FileStore.Known::path).collect(Collectors.toSet());
        return result.skipped().stream()
                        .map(SkippedFile::path)
                        .allMatch(file -> skippedByWalk.contains(file) || failed.contains(file))
                && result.groups().stream()
                        .flatMap(group -> group.members().stream())
                        .flatMap(member -> member.needs().stream())
                        .allMatch(need -> need.runningProgram().isEmpty());
    }

    /** Another build may judge otherwise. */
    private static String build() {
        try {
            return stampOf(Path.of(ScanInputs.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("the class path holds no valid address", e);
        }
    }

    private static String stampOf(Path file) {
        try {
            return FileStampReader.of(file).toString();
        } catch (IOException e) {
            return Causes.of(e).words();
        }
    }
}
