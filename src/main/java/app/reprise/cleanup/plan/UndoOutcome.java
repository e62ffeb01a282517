package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.List;

/**
 * What an undo did. What it could not restore stays in the journal, and can be tried again.
 *
 * @param restored the copies that are back
 * @param reverted the playlists and kept files that have their former bytes
 */
public record UndoOutcome(List<Path> restored, List<Path> reverted, List<Notice> failures) {}
