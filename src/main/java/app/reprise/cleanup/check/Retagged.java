package app.reprise.cleanup.check;

import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that clean-ups have given tags since a scan saw them. Their sound is the same, so that scan still holds for them. */
public final class Retagged {
    private final Map<Path, List<Journal.Rewrite>> rewrites = new ConcurrentHashMap<>();

    /** @param earlier the oldest first */
    public Retagged(List<Journal.Rewrite> earlier) {
        earlier.forEach(this::add);
    }

    void add(Journal.Rewrite rewrite) {
        rewrites.computeIfAbsent(rewrite.path(), path -> new ArrayList<>()).add(rewrite);
    }

    /** With the bytes that it should have by now. Nothing here shows that it does. */
    Track current(Track scanned) throws IOException {
        Content old = scanned.content();
        ContentHash hash = old.hash();
        for (Journal.Rewrite rewrite : rewrites.getOrDefault(scanned.path(), List.of())) {
            hash = rewrite.was().equals(hash) ? rewrite.now() : hash;
        }
        return hash.equals(old.hash()) ? scanned : scanned.at(scanned.path(), FileStampReader.of(scanned.path()), hash);
    }
}
