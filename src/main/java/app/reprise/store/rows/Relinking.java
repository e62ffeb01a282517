package app.reprise.store.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that was changed in one library for one file.
 *
 * @param notes by their names, what the library's own code needs to take it back
 */
public record Relinking(Path copy, Path heir, Map<String, Object> notes, List<RowChange> changes) {}
