package app.reprise.scan.search;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.group.IdClusters;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.track.ContentHash;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.walk.FoundFile;
import app.reprise.store.cache.StoredContent;
import app.reprise.store.user.SettingStore;
import app.reprise.support.work.ParallelRunner;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Nominates the files that may be duplicates: those whose opening is found in another's opening or fingerprint. */
public final class OpeningSearch {

    private static final String SEARCHED = "scan.openings-searched";

    /** Every probe has this many. */
    private static final int FEWEST_ITEMS = 96;

    private final FileIndex index;
    private final SettingStore settings;

    public OpeningSearch(FileIndex index, SettingStore settings) {
        this.index = index;
        this.settings = settings;
    }

    /** Sets of files that hang together, in folder order. */
    public List<List<FoundFile>> run(ParallelRunner parallel, ProgressTracker progress) {
        if (index.files().allMatch(index::isDecoded) || settings.get(SEARCHED).equals(Optional.of(digest()))) {
            return List.of();
        }
        Map<Long, int[]> probes = new HashMap<>();
        Map<Long, CandidateSearch.Entry> openings = new TreeMap<>();
        Map<Long, CandidateSearch.Entry> whole = new TreeMap<>();
        index.files().forEach(file -> {
            long id = idOf(file);
            index.probed(file).ifPresent(probed -> {
                probes.put(id, probed.probe().items());
                openings.put(id, new CandidateSearch.Entry(id, probed.probe().items().length));
            });
            index.content(file)
                    .filter(content -> !content.isDecoded() || content.matchability() == Matchability.VARIED)
                    .ifPresent(content -> (content.isDecoded() ? whole : openings)
                            .put(id, new CandidateSearch.Entry(id, content.itemCount())));
        });
        progress.begin(Progress.Phase.MATCHING, 0);
        IdClusters clusters = new IdClusters();
        Set<Long> linked = new HashSet<>();
        LongFunction<TrackFingerprint> prints = id -> id < 0
                ? TrackFingerprint.ofItems(Objects.requireNonNull(probes.get(id)))
                : index.contents().fingerprint(id);
        for (CandidateLink link : CandidateSearch.ofOpenings(prints, parallel)
                .links(List.copyOf(openings.values()), List.copyOf(whole.values()), progress::set)) {
            clusters.join(link.a(), link.b());
            linked.addAll(List.of(link.a(), link.b()));
        }
        return List.copyOf(index.inFolderOrder(file -> linked.contains(idOf(file))).stream()
                .collect(
                        Collectors.groupingBy(file -> clusters.of(idOf(file)), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Of a nominated set, the files that open exactly like another, as files with equal packets do. */
    public List<FoundFile> openingAlike(List<FoundFile> set) {

        Map<IntBuffer, List<FoundFile>> byStart = new HashMap<>();
        for (FoundFile file : set) {
            int[] items = index.probed(file)
                    .map(probed -> probed.probe().items())
                    .orElseGet(() -> index.contents().fingerprint(idOf(file)).items());
            IntBuffer start = IntBuffer.wrap(Arrays.copyOf(items, Math.min(items.length, FEWEST_ITEMS)));

            byStart.computeIfAbsent(start, key -> new ArrayList<>()).add(file);
        }
        return byStart.values().stream()
                .filter(alike -> !alike.stream().allMatch(index::isDecoded)
                        && alike.stream().map(index::packetKey).distinct().count() > 1)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(FoundFile::path))
                .toList();
    }

    /** Notes that these files need no new search while they all stay as they are. */
    public void settle() {
        if (!index.files().allMatch(index::isDecoded)) {
            settings.put(SEARCHED, digest());
        }
    }

    /** A probe goes by its id made negative. */
    private long idOf(FoundFile file) {
        return index.content(file)
                .map(StoredContent::id)
                .orElseGet(() -> -index.probed(file).orElseThrow().id());
    }

    private String digest() {
        MessageDigest digest = ContentHash.sha256();
        ByteBuffer id = ByteBuffer.allocate(Long.BYTES);
        // Ids alone begin anew in a database that replaces a damaged one.
        index.files()
                .mapToLong(file -> idOf(file) * 31
                        + file.stamp().modifiedNanos()
                        + file.stamp().bytes())
                .sorted()
                .forEach(value -> digest.update(id.putLong(0, value).array()));
        return ContentHash.of(digest).hex();
    }
}
