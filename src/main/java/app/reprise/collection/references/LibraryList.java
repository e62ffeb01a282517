package app.reprise.collection.references;

import java.util.List;

/**
 * A playlist or crate that the user filled.
 *
 * @param folders those that it lies in, the outermost first
 * @param name empty if it has none, as a queue
 * @param entries in their order; with only their paths where the lists have a file of their own
 */
public record LibraryList(List<String> folders, String name, List<LibraryEntry> entries) {
    /** @param path its folders, and then its name */
    static LibraryList at(List<String> path, List<LibraryEntry> entries) {
        return path.isEmpty()
                ? new LibraryList(List.of(), "", entries)
                : new LibraryList(List.copyOf(path.subList(0, path.size() - 1)), path.get(path.size() - 1), entries);
    }
}
