package app.reprise.model.result;

import app.reprise.model.SkippedFile;
import app.reprise.model.need.SpareCause;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * All that one scan found.
 *
 * @param roots the folders and files scanned, with links resolved
 * @param quick whether only the files' openings were searched, so that excerpts were not looked for
 * @param sameTags sets of files with one artist and title but different audio
 * @param referringFiles the playlists, CUE sheets, libraries and projects that may name its files
 * @param albums the pairs of albums that share most of their tracks
 * @param images the albums in one file that are also there in another form
 * @param outdated whether an earlier method of comparing made it, so that only identical files can be acted on
 */
public record ScanResult(
        List<Path> roots,
        Instant finished,
        boolean quick,
        List<Group> groups,
        List<Relation> related,
        List<List<Track>> sameTags,
        List<SkippedFile> skipped,
        List<Path> referringFiles,
        List<AlbumMatch> albums,
        List<ImageMatch> images,
        Counts counts,
        boolean outdated) {
    public ScanResult(
            List<Path> roots,
            Instant finished,
            boolean quick,
            List<Group> groups,
            List<Relation> related,
            List<List<Track>> sameTags,
            List<SkippedFile> skipped,
            List<Path> referringFiles,
            List<AlbumMatch> albums,
            Counts counts) {
        this(
                roots,
                finished,
                quick,
                groups,
                related,
                sameTags,
                skipped,
                referringFiles,
                albums,
                List.of(),
                counts,
                false);
    }

    /**
     * Of all audio files met, those decoded now and those known from earlier; the rest were skipped.
     *
     * @param unopened the further files of music that Reprise does not decode, by extension and in its order
     */
    public record Counts(int files, int decoded, int cached, Map<String, Integer> unopened) {

        public Counts(int files, int decoded, int cached) {
            this(files, decoded, cached, Map.of());
        }

        /** Such as {@code 3 .mod, 1 .xm}. */
        public String unopenedList() {
            return unopened.entrySet().stream()
                    .map(kind -> kind.getValue() + " ." + kind.getKey())
                    .collect(Collectors.joining(", "));
        }
    }

    public long reclaimableBytes() {
        return groups.stream().mapToLong(Group::reclaimableBytes).sum();
    }

    /** As a scan would give it now that finds nothing changed. */
    public ScanResult asRescanned() {
        return new ScanResult(
                roots,
                now(),
                quick,
                groups,
                related,
                sameTags,
                skipped,
                referringFiles,
                albums,
                images,
                new Counts(counts.files, 0, counts.decoded + counts.cached, counts.unopened),
                outdated);
    }

    /** To the millisecond, as it is stored. */
    public static Instant now() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }

    public ScanResult withGroups(List<Group> others) {
        return new ScanResult(
                roots,
                finished,
                quick,
                others,
                related,
                sameTags,
                skipped,
                referringFiles,
                albums,
                images,
                counts,
                outdated);
    }

    public ScanResult withRelated(List<Relation> others) {
        return new ScanResult(
                roots,
                finished,
                quick,
                groups,
                others,
                sameTags,
                skipped,
                referringFiles,
                albums,
                images,
                counts,
                outdated);
    }

    public ScanResult withImages(List<ImageMatch> others) {
        return new ScanResult(
                roots,
                finished,
                quick,
                groups,
                related,
                sameTags,
                skipped,
                referringFiles,
                albums,
                others,
                counts,
                outdated);
    }

    /** Without those that only say what one of the {@link #images} does. */
    public List<Relation> relatedBesideImages() {
        Map<Path, List<ImageMatch>> byImage = images.stream()
                .collect(Collectors.groupingBy(match -> match.image().path()));
        return related.stream()
                .filter(relation -> byImage.getOrDefault(relation.a().path(), List.of()).stream()
                        .noneMatch(match -> match.explains(relation)))
                .toList();
    }

    /** With the copies marked that only these causes spare. */
    public ScanResult overruling(Set<SpareCause> causes) {
        return causes.isEmpty()
                ? this
                : withGroups(groups.stream()
                        .map(group -> group.withMarks(member -> member.mark().overruling(causes)))
                        .toList());
    }

    /** Only so many of the groups, those that free the most, and none of the other lists. */
    public ScanResult largestGroups(int count) {
        List<Group> largest = groups.stream()
                .sorted(Comparator.comparingLong(group -> -group.reclaimableBytes()))
                .limit(count)
                .toList();
        return ofGroups(roots, finished, quick, largest, counts);
    }

    public static ScanResult ofGroups(
            List<Path> roots, Instant finished, boolean quick, List<Group> groups, Counts counts) {
        return new ScanResult(
                roots, finished, quick, groups, List.of(), List.of(), List.of(), List.of(), List.of(), counts);
    }

    /** What is left once these files are gone. */
    public ScanResult without(Set<Path> gone) {
        if (gone.isEmpty()) {
            return this;
        }
        Predicate<Track> stays = track -> !gone.contains(track.path());
        return new ScanResult(
                roots,
                finished,
                quick,
                groups.stream()
                        .flatMap(group -> Group.ofRemaining(
                                group.members().stream()
                                        .filter(member -> stays.test(member.track()))
                                        .toList(),
                                stays.test(group.keep()) ? group.reason() : KeepReason.EQUAL)
                                .stream())
                        .toList(),
                related.stream()
                        .filter(relation -> stays.test(relation.a()) && stays.test(relation.b()))
                        .toList(),
                sameTags.stream()
                        .map(tracks -> tracks.stream().filter(stays).toList())
                        .filter(tracks -> tracks.size() > 1)
                        .toList(),
                skipped,
                referringFiles,
                albums.stream()
                        .filter(match -> !gone.containsAll(match.first().shared())
                                && !gone.containsAll(match.second().shared()))
                        .toList(),
                images.stream()
                        .filter(match -> match.files().stream().allMatch(stays))
                        .toList(),
                counts,
                outdated);
    }
}
