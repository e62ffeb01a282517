package app.reprise.cleanup.plan;

import app.reprise.audio.edit.TagFile;
import app.reprise.collection.references.NameSearch;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.Engine;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a clean-up needs from the library. */
public interface EngineAccess {
    /** Unrelated if the user has said that they are no duplicates. */
    Verdict verdict(Track keep, Track copy) throws IOException;

    /** Of any file, as it is now. */
    Track identify(Path file) throws IOException;

    /** As the file is now. */
    TagSet tags(Path file) throws IOException;

    /** The one that the owner named for legacy text. */
    Optional<Charset> codePage();

    void setGone(Path path, boolean gone);

    void noteRewrite(ContentHash was, ContentHash now);

    List<Path> protectedFolders();

    Set<Path> ignoredLibraries();

    void ignoreLibrary(Path library);

    NameSearch nameSearch();

    Closeable lock();

    static EngineAccess of(Engine engine) {
        return new EngineAccess() {
            @Override
            public Verdict verdict(Track keep, Track copy) throws IOException {
                return engine.verdict(keep, copy);
            }

            @Override
            public TagSet tags(Path file) throws IOException {
                return TagFile.read(file);
            }

            @Override
            public Optional<Charset> codePage() {
                return engine.codePage();
            }

            @Override
            public void noteRewrite(ContentHash was, ContentHash now) {
                engine.noteRewrite(was, now);
            }

            @Override
            public void setGone(Path path, boolean gone) {
                engine.setGone(path, gone);
            }

            @Override
            public List<Path> protectedFolders() {
                return engine.protectedFolders();
            }

            @Override
            public Track identify(Path file) throws IOException {
                return engine.identify(file);
            }

            @Override
            public Set<Path> ignoredLibraries() {
                return engine.ignoredLibraries();
            }

            @Override
            public void ignoreLibrary(Path library) {
                engine.ignoreLibrary(library);
            }

            @Override
            public NameSearch nameSearch() {
                return engine.nameSearch();
            }

            @Override
            public Closeable lock() {
                return engine.lock();
            }
        };
    }
}
