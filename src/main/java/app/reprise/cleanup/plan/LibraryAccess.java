package app.reprise.cleanup.plan;

import app.reprise.collection.references.NameSearch;
import app.reprise.model.Track;
import app.reprise.model.Verdict;
import app.reprise.scan.Library;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a clean-up needs from the library. */
public interface LibraryAccess {
    /** Unrelated if the user has said that they are no duplicates. */
    Verdict verdict(Track keep, Track copy) throws IOException;

    void setGone(Path path, boolean gone);

    List<Path> protectedFolders();

    NameSearch nameSearch();

    Closeable lock();

    static LibraryAccess of(Library library) {
        return new LibraryAccess() {
            @Override
            public Verdict verdict(Track keep, Track copy) throws IOException {
                return library.verdict(keep, copy);
            }

            @Override
            public void setGone(Path path, boolean gone) {
                library.setGone(path, gone);
            }

            @Override
            public List<Path> protectedFolders() {
                return library.protectedFolders();
            }

            @Override
            public NameSearch nameSearch() {
                return library.nameSearch();
            }

            @Override
            public Closeable lock() {
                return library.lock();
            }
        };
    }
}
