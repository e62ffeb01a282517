package app.reprise.scan.decide;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.collection.Holdings;
import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.references.NameSearch;
import app.reprise.model.need.Extras;
import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.Stores;
import app.reprise.store.cache.ExtrasStore;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads what {@link Needs} must know of the files that have a likely copy. Each file is asked once. */
final class NeedsReader {

    private final ExtrasStore store;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final Map<Long, Extras> extras = new ConcurrentHashMap<>();
    private final Map<Path, ExtendedAttributes> attributes = new ConcurrentHashMap<>();
    private final NameSearch search;
    private final Set<Path> asked = new HashSet<>();
    private final Set<Path> hardLinked = ConcurrentHashMap.newKeySet();
    private final Map<Path, Long> blocks = new ConcurrentHashMap<>();

    NeedsReader(Stores stores, WorkerPool workers, SkipLog skipped) {
        store = stores.extras();
        search = new NameSearch(stores.mentions());
        this.workers = workers;
        this.skipped = skipped;
    }

    Needs read(List<Track> candidates, Inventory files, Surroundings around) {
        List<Track> unasked =
                candidates.stream().filter(track -> asked.add(track.path())).toList();
        extras.putAll(
                store.of(unasked.stream().map(track -> track.content().id()).toList()));
        workers.each(unasked, this::read, track -> skipped.add(track.path(), Failure.HUNG.with()));
        Needs needs = new Needs(
                around,
                files.all().stream()
                        .map(file -> new AlbumFile(
                                file.path(),
                                file.reading().tags(),
                                file.reading().lossless()))
                        .toList(),
                candidates,
                new Holdings(
                        track -> extras.getOrDefault(track.content().id(), Extras.NONE),
                        track -> attributes.getOrDefault(track.path(), ExtendedAttributes.NONE),
                        around.otherFiles()),
                hardLinked,
                search,
                workers);
        search.save(around.referringFiles().stream()
                .filter(file -> around.roots().stream().anyMatch(file::startsWith))
                .toList());
        needs.unreadable().forEach(skipped::add);
        return needs;
    }

    Group withSharedBlocks(Group group) {
        return new Group(
                group.members().stream()
                        .map(member -> member.inBlocks(
                                blocks.getOrDefault(member.track().path(), 0L)))
                        .toList(),
                group.reason());
    }

    /** As far as its extras have been read. */
    boolean hasChapters(Track track) {
        return extras.getOrDefault(track.content().id(), Extras.NONE).values().containsKey(Extras.Kind.CHAPTERS);
    }

    private void read(Track track) {
        long id = track.content().id();
        try {
            if (FileStampReader.nameCount(track.path()) > 1) {
                hardLinked.add(track.path());
            }
            attributes.put(track.path(), ExtendedAttributes.of(track.path()));
            blocks.put(track.path(), SharedBlocks.idOf(track.path()));
            if (!extras.containsKey(id)) {
                Extras found = ExtrasReader.read(track.path());
                FileStampReader.requireUnchanged(track.path(), track.stamp());
                store.save(id, found);
                extras.put(id, found);
            }
        } catch (IOException e) {
            Cancellation.check();
            skipped.add(track.path(), Causes.of(e));
        }
    }
}
