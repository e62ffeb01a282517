package app.reprise.scan.verify;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.model.Extras;
import app.reprise.model.Track;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.cache.ExtrasStore;
import app.reprise.support.Cancellation;
import app.reprise.support.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads what {@link Needs} must know of the files that have a likely copy. */
public final class NeedsReader {
    private final ExtrasStore store;
    private final TracksByContent contents;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final Map<Long, Extras> extras;
    private final Set<Path> hardLinked = ConcurrentHashMap.newKeySet();

    public NeedsReader(ExtrasStore store, TracksByContent contents, WorkerPool workers, SkipLog skipped) {
        this.store = store;
        this.contents = contents;
        this.workers = workers;
        this.skipped = skipped;
        extras = new ConcurrentHashMap<>(store.all());
    }

    /** @param ids the contents that may be in a group */
    public Needs read(Collection<Long> ids, Surroundings around) {
        List<Track> candidates =
                ids.stream().flatMap(id -> contents.tracks(id).stream()).toList();
        workers.each(candidates, this::read, track -> skipped.add(track.path(), SkipLog.HUNG));
        Needs needs = new Needs(
                around,
                contents.all().toList(),
                candidates,
                track -> extras.getOrDefault(track.content().id(), Extras.NONE),
                hardLinked,
                workers);
        needs.unreadable().forEach(skipped::add);
        return needs;
    }

    /** A file whose extras cannot be read is skipped, so that it is never marked for seeming to have none. */
    private void read(Track track) {
        long id = track.content().id();
        try {
            if (FileStampReader.nameCount(track.path()) > 1) {
                hardLinked.add(track.path());
            }
            if (!extras.containsKey(id) && track.equals(contents.first(id))) {
                Extras found = ExtrasReader.read(track.path());
                FileStampReader.requireUnchanged(track.path(), track.stamp());
                store.save(id, found);
                extras.put(id, found);
            }
        } catch (IOException e) {
            Cancellation.check();
            skipped.add(track.path(), UnreadableFileException.reason(e));
        }
    }
}
