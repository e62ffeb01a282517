package app.reprise.importing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class Votes {
    private Votes() {}

    /** The commonest value; of several, the first. */
    static <T> Optional<T> winner(Stream<T> votes) {
        return votes
                .collect(Collectors.groupingBy(vote -> vote, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(Map.Entry::getKey);
    }
}
