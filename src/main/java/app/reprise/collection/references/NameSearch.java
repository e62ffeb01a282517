package app.reprise.collection.references;

import app.reprise.model.need.Mentions;
import app.reprise.store.cache.MentionStore;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Tells where files name audio files, for one scan or clean-up. A file is read only if it is new or has changed. */
public final class NameSearch {
    /** For a file that is not named like a library or a project. */
    private static final int MOST_MEGABYTES = 100;

    private final MentionStore store;
    private final Map<Path, MentionStore.Searched> stored;
    private final List<Path> remembered;
    private final Map<Path, MentionStore.Searched> unsaved = new ConcurrentHashMap<>();
    private final Map<Path, Mentions> answers = new ConcurrentHashMap<>();

    public NameSearch(MentionStore store) {
        this.store = store;
        stored = store.searched();
        remembered = store.naming();
    }

    /** The files that may name audio files, from earlier scans of any folder. Some may be gone. */
    public List<Path> remembered() {
        return remembered;
    }

    Mentions in(Path file) throws IOException {
        Mentions answer = answers.get(file);
        if (answer == null) {
            answer = search(file);
            answers.put(file, answer);
        }
        return answer;
    }

    /** Whether it has been searched as it is now, and so needs no reader. */
    boolean knows(Path file) throws IOException {
        MentionStore.Searched known = stored.get(file);
        return known != null && isCurrent(known, Files.readAttributes(file, BasicFileAttributes.class));
    }

    /** For a file whose reader has failed, and must try again. */
    void forget(Path file) {
        unsaved.remove(file);
    }

    private static boolean isCurrent(MentionStore.Searched known, BasicFileAttributes now) {
        return known.bytes() == now.size() && known.modifiedNanos() == modifiedNanos(now);
    }

    private static long modifiedNanos(BasicFileAttributes file) {
        return file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    }

    private Mentions search(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        MentionStore.Searched known = stored.get(file);
        if (known != null && isCurrent(known, now)) {
            return known.mentions();
        } else if (!FileKind.isFile(file)) {
            return new Mentions(List.of(), false);
        }
        int megabytes = ReferenceFormat.mayRefer(file) ? BoundedInput.MOST_MEGABYTES : MOST_MEGABYTES;
        Mentions found = MentionReader.read(file, now.size(), megabytes * 1_000_000L);
        unsaved.put(file, new MentionStore.Searched(now.size(), modifiedNanos(now), found));
        return found;
    }

    /** @param met the libraries, projects and playlists to remember too */
    public void save(Collection<Path> met) {
        store.save(Map.copyOf(unsaved), met);
        unsaved.clear();
    }
}
