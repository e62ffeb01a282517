package app.reprise.importing;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param layout null for the one that the library shows
 * @param excludes globs of what the owner does not need
 * @param libraries those of other programs that do not lie in their usual places
 */
public record ImportOptions(@Nullable Layout layout, List<String> excludes, List<Path> libraries) {
    public static final ImportOptions USUAL = new ImportOptions(null, List.of(), List.of());
}
