package app.reprise.match.group;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Sorts ids into sets that hang together. Each set is named by its lowest id. */
public final class IdClusters {
    private final Map<Long, Long> parents = new HashMap<>();

    /** Returns whether the two were apart until now. */
    public boolean join(long a, long b) {
        long first = of(a);
        long second = of(b);
        if (first != second) {
            parents.put(Math.max(first, second), Math.min(first, second));
        }
        return first != second;
    }

    public long of(long id) {
        long root = id;
        for (Long parent = parents.get(root); parent != null; parent = parents.get(root)) {
            root = parent;
        }
        long step = id;
        while (step != root) {
            step = Objects.requireNonNull(parents.put(step, root));
        }
        return root;
    }
}
