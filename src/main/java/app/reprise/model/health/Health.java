package app.reprise.model.health;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What checking one file alone showed.
 *
 * @param problems the worst first, and suspicions last
 * @param bandwidthHz the highest frequency that holds sound
 */
public record Health(List<Problem> problems, int bandwidthHz) {

    /** Those that are more than a suspicion. */
    public List<Problem> proven() {
        return problems.stream().filter(problem -> !problem.isSuspicion()).toList();
    }

    /** Whether it has fewer kinds of problem than the other, and none that the other lacks. */
    public boolean isSounderThan(Health other) {
        return other.kinds().containsAll(kinds()) && !kinds().containsAll(other.kinds());
    }

    private Set<Problem.Kind> kinds() {
        return problems.stream().map(Problem::kind).collect(Collectors.toSet());
    }
}
