package app.reprise.collection.references;

import java.util.function.Consumer;

/** Takes what a reader finds, as it finds it. */
record LibrarySink(Consumer<LibraryEntry> entries, Consumer<LibraryList> lists) {
    void add(LibraryEntry entry) {
        entries.accept(entry);
    }

    void add(LibraryList list) {
        if (!list.entries().isEmpty()) {
            lists.accept(list);
        }
    }
}
