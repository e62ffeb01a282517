package app.reprise.scan.group;

import app.reprise.match.search.CandidateLink;
import app.reprise.model.track.Track;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.ScannedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loads the few contents of a scan that may be in a group or a relation. */
public final class Candidates {
    private Candidates() {}

    /** Those with several files, a link, hashed packets, or the length of a sound too plain to link; in order of id. */
    public static List<ContentFiles> of(Inventory files, List<CandidateLink> links, ScanContext context) {
        Set<Long> wanted = new HashSet<>(context.stores().contents().shapedLikePlain());
        links.forEach(link -> wanted.addAll(List.of(link.a(), link.b())));
        long[] ids = files.readable()
                .filter(ScannedFile::hasContent)
                .mapToLong(file -> file.reading().id())
                .sorted()
                .toArray();
        IntStream.range(1, ids.length).filter(i -> ids[i] == ids[i - 1]).forEach(i -> wanted.add(ids[i]));
        return load(
                files.readable()
                        .filter(file -> file.reading().packetDigest() != null
                                || wanted.contains(file.reading().id())),
                context);
    }

    /** Of those files that have a content and have not been skipped. */
    public static List<ContentFiles> load(Stream<ScannedFile> files, ScanContext context) {
        List<ContentFiles> contents = ContentFiles.of(
                files.filter(file -> file.hasContent() && !context.skipped().has(file.path())),
                context.stores().contents());
        // Where the system gives no file keys, as on Windows, hard links show only when two paths are compared.
        Predicate<ContentFiles> unsure = content ->
                content.tracks().size() > 1 && content.first().stamp().fileKey().isEmpty();
        Iterator<Optional<ContentFiles>> merged = context.workers()
                .map(
                        contents.stream().filter(unsure).toList(),
                        Candidates::withoutHardLinks,
                        content -> Optional.<ContentFiles>empty())
                .iterator();
        return contents.stream()
                .flatMap(content -> unsure.test(content) ? merged.next().stream() : Stream.of(content))
                .toList();
    }

    private static Optional<ContentFiles> withoutHardLinks(ContentFiles content) {
        List<Track> distinct = new ArrayList<>();
        content.tracks().stream()
                .sorted(Comparator.comparing(track -> !track.isProtected()))
                .filter(track -> distinct.stream().noneMatch(other -> isSameFile(track, other)))
                .forEach(distinct::add);
        return content.only(distinct::contains);
    }

    private static boolean isSameFile(Track a, Track b) {
        try {
            return a.stamp().equals(b.stamp()) && Files.isSameFile(a.path(), b.path());
        } catch (IOException unknown) {
            return true;
        }
    }
}
