package app.reprise.scan.verify;

import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.walk.FoundFile;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The tracks of one scan, by the id of their content. A content's files are in order of path. */
public final class TracksByContent {
    private final Map<Long, List<Track>> byContent = new ConcurrentHashMap<>();

    private final Map<Long, StoredContent> stored = new ConcurrentHashMap<>();

    /** Those of the files that have been read, as they are known now. */
    public TracksByContent(Stream<FoundFile> files, FileIndex index) {
        files.forEach(file -> index.content(file).ifPresent(found -> {
            Content content = stored.computeIfAbsent(found.id(), id -> found).content();
            byContent.computeIfAbsent(content.id(), id -> new ArrayList<>(1)).add(file.holding(content));
        }));
        byContent.values().forEach(tracks -> tracks.sort(Comparator.comparing(Track::path)));
    }

    /** Where the system gives no file keys, as on Windows, hard links show only when two paths are compared. */
    public void mergeHardLinks(WorkerPool workers) {
        List<Long> unsure = ids().stream()
                .filter(id ->
                        tracks(id).size() > 1 && first(id).stamp().fileKey().isEmpty())
                .toList();
        workers.each(
                unsure,
                id -> {
                    List<Track> distinct = new ArrayList<>();
                    tracks(id).stream()
                            .sorted(Comparator.comparing(track -> !track.isProtected()))
                            .filter(track -> distinct.stream().noneMatch(other -> isSameFile(track, other)))
                            .forEach(distinct::add);
                    byContent.put(id, distinct);
                },
                byContent::remove);
    }

    private static boolean isSameFile(Track a, Track b) {
        try {
            return a.stamp().equals(b.stamp()) && Files.isSameFile(a.path(), b.path());
        } catch (IOException unknown) {
            return true;
        }
    }

    Set<Long> ids() {
        return byContent.keySet();
    }

    public List<Track> tracks(long id) {
        return Objects.requireNonNull(byContent.get(id));
    }

    /** The file that is read when the content's audio is needed. */
    public Track first(long id) {
        return tracks(id).get(0);
    }

    StoredContent stored(long id) {
        return Objects.requireNonNull(stored.get(id));
    }

    void update(StoredContent changed) {
        Content content = changed.content();
        stored.put(content.id(), changed);
        byContent.put(
                content.id(),
                tracks(content.id()).stream()
                        .map(track -> new Track(track.path(), track.stamp(), content, track.isProtected()))
                        .toList());
    }

    public void leaveOut(List<Track> unreadable) {
        unreadable.forEach(track -> byContent.computeIfPresent(track.content().id(), (id, tracks) -> {
            List<Track> left =
                    tracks.stream().filter(other -> !other.equals(track)).toList();
            return left.isEmpty() ? null : left;
        }));
    }
}
