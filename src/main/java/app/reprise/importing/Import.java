package app.reprise.importing;

import app.reprise.cleanup.plan.Scope;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Every file of some sources, sorted against a library. Making one changes nothing.
 *
 * @param items in order of path
 * @param libraryCovers the pictures that stand for the covers of the tracks beside them
 */
public record Import(List<Path> sources, Path library, List<ImportItem> items, Scope scope, List<Path> libraryCovers) {
    public Import with(UnaryOperator<ImportItem> change) {
        return new Import(sources, library, items.stream().map(change).toList(), scope, libraryCovers);
    }
}
