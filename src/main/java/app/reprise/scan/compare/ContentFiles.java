package app.reprise.scan.compare;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.scan.read.ScannedFile;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.StoredContent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A content, and the files of one scan that hold it, in order of path. Two are equal if they are of one content. */
public record ContentFiles(StoredContent stored, List<Track> tracks) {
    /** Loads the contents of files that have one, in order of id. */
    public static List<ContentFiles> of(Stream<ScannedFile> files, ContentStore store) {
        Map<Long, List<ScannedFile>> byContent =
                files.collect(Collectors.groupingBy(file -> file.reading().id()));
        return store.get(byContent.keySet()).stream()
                .map(stored -> new ContentFiles(
                        stored,
                        Objects.requireNonNull(byContent.get(stored.id())).stream()
                                .sorted(Comparator.comparing(ScannedFile::path))
                                .map(file -> file.found().holding(stored.content()))
                                .toList()))
                .toList();
    }

    public long id() {
        return stored.id();
    }

    /** The file that is read when the content's audio is needed. */
    public Track first() {
        return tracks.get(0);
    }

    public AudioProperties audio() {
        return stored.content().audio();
    }

    ContentFiles with(StoredContent changed) {
        return new ContentFiles(
                changed,
                tracks.stream()
                        .map(track -> new Track(track.path(), track.stamp(), changed.content(), track.isProtected()))
                        .toList());
    }

    /** Empty if none of its files is wanted. */
    public Optional<ContentFiles> only(Predicate<Track> wanted) {
        List<Track> left = tracks.stream().filter(wanted).toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(left.size() == tracks.size() ? this : new ContentFiles(stored, left));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContentFiles files && files.id() == id();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id());
    }

    /** Null until it has been inspected. */
    public @Nullable String sampleDigest() {
        Inspection inspection = stored.content().inspection();
        return inspection == null ? null : inspection.sampleDigest();
    }
}
