package app.reprise.match.group;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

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

    /** Joins those that have a digest, and the same one. */
    public <T> void joinEqual(Collection<T> some, ToLongFunction<T> idOf, Function<T, @Nullable String> digestOf) {
        Map<String, Long> firsts = new HashMap<>();
        for (T one : some) {
            long id = idOf.applyAsLong(one);
            Optional.ofNullable(digestOf.apply(one))
                    .ifPresent(digest -> join(id, firsts.computeIfAbsent(digest, key -> id)));
        }
    }
}
