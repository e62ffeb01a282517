package app.reprise.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many distinct values two unrelated fingerprints share on average: what makes an index slow, or not. */
final class KeySharing {
    private KeySharing() {}

    static String describe(List<int[]> prints) {
        return IntStream.of(32, 28, 20, 16)
                .mapToObj(bits -> String.format(Locale.ROOT, "%.3f by %d bits", shared(prints, bits), bits))
                .collect(Collectors.joining(", "));
    }

    private static double shared(List<int[]> prints, int bits) {
        Map<Integer, Long> holders = prints.stream()
                .flatMap(items -> Arrays.stream(items)
                        .map(item -> item >>> (Integer.SIZE - bits))
                        .distinct()
                        .boxed())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        return holders.values().stream()
                        .mapToDouble(count -> count * (count - 1.0))
                        .sum()
                / (prints.size() * (prints.size() - 1.0));
    }
}
