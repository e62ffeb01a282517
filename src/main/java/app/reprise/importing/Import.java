package app.reprise.importing;

import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.CarryRules;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Every file of some sources, sorted against a library. Making one changes nothing.
 *
 * @param items in order of path
 *
 */
public record Import(List<Path> sources, Path library, List<ImportItem> items, Scope scope, CarryRules rules) {
    public Import with(UnaryOperator<ImportItem> change) {
        return new Import(sources, library, items.stream().map(change).toList(), scope, rules);
    }
}
