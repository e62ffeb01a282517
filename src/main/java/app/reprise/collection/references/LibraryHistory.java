package app.reprise.collection.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that one file of another program's library holds. Serato, VirtualDJ and Rhythmbox keep their lists in further
 * files, each of which is read by itself.
 *
 * @param lists none is empty
 */
public record LibraryHistory(String program, List<LibraryEntry> entries, List<LibraryList> lists) {
    /** Empty for a file that is no library. One that is encrypted or damaged throws. */
    public static Optional<LibraryHistory> read(Path file) throws IOException {
        Optional<ReferenceFormat> format = ReferenceFormat.mayRefer(file)
                ? ReferenceFormat.of(file).filter(ReferenceFormat::isLibrary)
                : Optional.empty();
        if (format.isEmpty()) {
            return Optional.empty();
        }
        List<LibraryEntry> entries = new ArrayList<>();
        List<LibraryList> lists = new ArrayList<>();
        format.get().read(file, new LibrarySink(entries::add, lists::add));
        return Optional.of(new LibraryHistory(format.get().program(), List.copyOf(entries), List.copyOf(lists)));
    }
}
