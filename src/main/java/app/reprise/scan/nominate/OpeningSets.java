package app.reprise.scan.nominate;

import app.reprise.match.group.IdClusters;
import app.reprise.match.search.CandidateLink;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScannedFile;
import app.reprise.store.cache.PrintStore;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the files that may be duplicates, as the opening of one is found in another's opening or fingerprint. */
public final class OpeningSets {
    /** Every probe has this many. */
    private static final int FEWEST_ITEMS = 96;

    private OpeningSets() {}

    static List<List<ScannedFile>> of(Inventory files, List<CandidateLink> openingLinks) {
        IdClusters clusters = new IdClusters();
        Set<Long> linked = new HashSet<>();
        for (CandidateLink link : openingLinks) {
            clusters.join(link.a(), link.b());
            linked.addAll(List.of(link.a(), link.b()));
        }
        return needingDecoding(files, file -> {
            long id = PrintStore.idOf(file.reading());
            return linked.contains(id) ? clusters.of(id) : null;
        });
    }

    /** Those that are not all decoded, nor all known to hold the same packets. */
    static List<List<ScannedFile>> needingDecoding(Inventory files, Function<ScannedFile, @Nullable Object> setOf) {
        return files.inFolderOrder(file -> setOf.apply(file) != null).stream()
                .collect(Collectors.groupingBy(
                        file -> Objects.requireNonNull(setOf.apply(file)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(OpeningSets::needsDecoding)
                .toList();
    }

    private static boolean needsDecoding(List<ScannedFile> set) {
        return !set.stream().allMatch(ScannedFile::isDecoded)
                && ScannedFile.withoutTwins(set).size() > 1;
    }

    /** Of a set, the files that open exactly like another, as files with equal packets do. */
    public static List<ScannedFile> openingAlike(List<ScannedFile> set, PrintStore prints) {
        Map<IntBuffer, List<ScannedFile>> byStart = new HashMap<>();
        for (ScannedFile file : set) {
            int[] items = prints.print(PrintStore.idOf(file.reading())).items();
            byStart.computeIfAbsent(
                            IntBuffer.wrap(Arrays.copyOf(items, Math.min(items.length, FEWEST_ITEMS))),
                            key -> new ArrayList<>())
                    .add(file);
        }
        return byStart.values().stream()
                .filter(OpeningSets::needsDecoding)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(ScannedFile::path))
                .toList();
    }
}
