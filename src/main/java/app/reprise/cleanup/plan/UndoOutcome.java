package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.List;

/**
 * What an undo did. What it could not restore stays in the journal, and can be tried again.
 *
 * @param restored the copies that are back
 * @param reverted the playlists and kept files that have their former bytes
 * @param removed the imported and upgraded files that have left the library again
 */
public record UndoOutcome(List<Path> restored, List<Path> reverted, List<Path> removed, List<Notice> failures) {}
