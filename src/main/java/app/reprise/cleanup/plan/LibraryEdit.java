package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The entries of another program's library whose files get other paths.
 *
 * @param isWritten whether Reprise points them there; if not, the user does, with the program's Relocate
 */
public record LibraryEdit(String program, Path library, boolean isWritten, List<Entry> entries) {
    public record Entry(Path before, Path after) {}

    /** Their names as one text; empty for none. */
    public static String programsWritten(List<LibraryEdit> edits) {
        return edits.stream()
                .filter(LibraryEdit::isWritten)
                .map(LibraryEdit::program)
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
