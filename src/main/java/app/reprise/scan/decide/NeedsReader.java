package app.reprise.scan.decide;

import app.reprise.audio.edit.TagFile;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.references.ChecksumLists;
import app.reprise.collection.references.NameSearch;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Track;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.Stores;
import app.reprise.store.cache.TagSetStore;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.system.HardLinks;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Needs} must know of the files that have a likely copy. Each file is asked once. */
final class NeedsReader {

    private final TagSetStore store;
    private final @Nullable Charset codePage;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final Map<Long, TagSet> tags = new ConcurrentHashMap<>();
    private final Map<Path, ExtendedAttributes> attributes = new ConcurrentHashMap<>();
    private final NameSearch search;
    private final Set<Path> ignoredLibraries;
    private final Set<Path> asked = new HashSet<>();
    private final Set<Path> hardLinked = ConcurrentHashMap.newKeySet();
    private final Map<Path, Long> blocks = new ConcurrentHashMap<>();

    NeedsReader(Stores stores, WorkerPool workers, SkipLog skipped) {
        store = stores.tagSets();
        codePage = stores.settings().codePage().orElse(null);
        search = new NameSearch(stores.mentions());
        ignoredLibraries = stores.settings().ignoredLibraries();
        this.workers = workers;
        this.skipped = skipped;
    }

    Needs read(List<Track> candidates, Inventory files, Surroundings around) {
        List<Track> unasked =
                candidates.stream().filter(track -> asked.add(track.path())).toList();
        tags.putAll(store.of(unasked.stream().map(track -> track.content().id()).toList()));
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
                        this::tagsOf,
                        track -> attributes.getOrDefault(track.path(), ExtendedAttributes.NONE),
                        new CarryRules(
                                codePage,
                                Track::isProtected,
                                new ChecksumLists(
                                        around.otherFiles(),
                                        candidates.stream().map(Track::path).toList(),
                                        search))),
                hardLinked,
                search,
                ignoredLibraries,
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

    /** As far as its tags have been read. */
    boolean hasChapters(Track track) {
        return tagsOf(track).unmapped().stream().anyMatch(data -> data.kind() == Spared.Reason.CHAPTERS);
    }

    private TagSet tagsOf(Track track) {
        return tags.getOrDefault(track.content().id(), TagSet.EMPTY);
    }

    private void read(Track track) {
        long id = track.content().id();
        try {
            if (HardLinks.count(track.path()) > 1) {
                hardLinked.add(track.path());
            }
            attributes.put(track.path(), ExtendedAttributes.of(track.path()));
            blocks.put(track.path(), SharedBlocks.idOf(track.path()));
            if (!tags.containsKey(id)) {
                TagSet found = TagFile.read(track.path());
                FileStampReader.requireUnchanged(track.path(), track.stamp());
                tags.put(id, store.save(id, found));
            }
        } catch (IOException e) {
            Cancellation.check();
            skipped.add(track.path(), Causes.of(e));
        }
    }
}
