package app.reprise.match.search;

import app.reprise.match.index.SpectrumHash;
import app.reprise.support.Cancellation;
import app.reprise.support.work.ParallelRunner;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Links each short sound to the few with the nearest hashes, through an index of slices of their bits. */
public final class ShortSoundSearch {
    private static final int SLICES = 32;
    private static final int SLICE_BITS = 11;

    /** Unrelated sounds differ in half of their bits. */
    private static final int FARTHEST = 60;

    /** Rough codecs change the energy by up to a decibel. */
    private static final double LARGEST_GAIN_DB = 1;

    /** Lossless copies differ only by rounding and resampling, also in the 64 bits of their detail. */
    private static final int FARTHEST_DETAIL = 10;

    private static final double LARGEST_LOSSLESS_GAIN_DB = 0.1;

    private static final int NEAREST = 3;

    /** Once a sound has a neighbour, one that is this many bits further away is another hit. */
    private static final int BEYOND_NEAREST = 24;

    /** Bounds the work where thousands of sounds are nearly the same. */
    private static final int MOST_A_SLICE = 1000;

    private static final int SOUNDS_A_JOB = 128;

    private final Map<Long, SpectrumHash> hashes;

    /** Of the sounds with one hash and level, only the first is in the index, and the others are linked to it. */
    private final Map<List<Object>, Long> firsts = new HashMap<>();

    private final long[] ids;
    private final SpectrumHash[] indexed;

    /** For each slice and value the first sound that has it, and for each sound the next; -1 for none. */
    private final int[][] heads = new int[SLICES][1 << SLICE_BITS];

    private final int[][] nexts;

    public ShortSoundSearch(Map<Long, SpectrumHash> hashes) {
        this.hashes = hashes;
        hashes.forEach((id, hash) -> firsts.merge(identity(hash), id, Math::min));
        ids = firsts.values().stream().mapToLong(id -> id).sorted().toArray();
        indexed = Arrays.stream(ids).mapToObj(hashes::get).toArray(SpectrumHash[]::new);
        nexts = new int[SLICES][ids.length];
        for (int slice = 0; slice < SLICES; slice++) {
            Arrays.fill(heads[slice], -1);
            for (int sound = ids.length - 1; sound >= 0; sound--) {
                int value = valueOf(indexed[sound], slice);
                nexts[slice][sound] = heads[slice][value];
                heads[slice][value] = sound;
            }
        }
    }

    /** The links of those of the ids that have a hash. */
    public List<CandidateLink> links(List<Long> fresh, ParallelRunner parallel) {
        Map<Long, List<Long>> nearest = new ConcurrentHashMap<>();
        Function<Long, List<Long>> search = id -> nearest(Objects.requireNonNull(hashes.get(id)), id);
        Function<Long, List<Long>> nearestTo = id -> nearest.computeIfAbsent(id, search);
        List<Long> sounds = fresh.stream().filter(hashes::containsKey).toList();
        parallel.forEachBatch(sounds, SOUNDS_A_JOB, batch -> batch.forEach(id -> nearest.computeIfAbsent(id, search)));
        Predicate<Long> lossless = id -> Objects.requireNonNull(hashes.get(id)).lossless();
        // A lossy sound has one source, however many hits it is the nearest to.
        return sounds.stream()
                .flatMap(id -> nearestTo.apply(id).stream()
                        .filter(other -> !lossless.test(id)
                                || lossless.test(other)
                                || nearestTo.apply(other).contains(id))
                        .map(other -> CandidateLink.between(id, other, CandidateLink.Extent.SHORT, 0, 0, 0)))
                .distinct()
                .toList();
    }

    /** Nearest first, without the sound of that id. */
    public List<Long> nearest(SpectrumHash hash, long ownId) {
        Cancellation.check();
        NavigableSet<Long> near = new TreeSet<>();
        for (int slice = 0; slice < SLICES; slice++) {
            int sound = heads[slice][valueOf(hash, slice)];
            for (int seen = 0; sound >= 0 && seen < MOST_A_SLICE; seen++, sound = nexts[slice][sound]) {
                int distance = hash.distanceTo(indexed[sound]);
                if (distance <= FARTHEST && ids[sound] != ownId && mayBeCopies(hash, indexed[sound])) {
                    near.add(((long) distance << Integer.SIZE) | sound);
                }
            }
        }
        return near.stream()
                .limit(NEAREST)
                .filter(found -> (found >> Integer.SIZE)
                        <= Math.max(FARTHEST / 2, (near.first() >> Integer.SIZE) + BEYOND_NEAREST))
                .map(found -> ids[found.intValue()])
                .toList();
    }

    private static boolean mayBeCopies(SpectrumHash a, SpectrumHash b) {
        double gainDb = Math.abs(a.levelDb() - b.levelDb());
        return (a.lossless() && b.lossless())
                ? (Long.bitCount(a.detail() ^ b.detail()) <= FARTHEST_DETAIL && gainDb <= LARGEST_LOSSLESS_GAIN_DB)
                : gainDb <= LARGEST_GAIN_DB;
    }

    private static int valueOf(SpectrumHash hash, int slice) {
        return hash.slice(slice * SpectrumHash.BITS / SLICES, SLICE_BITS);
    }

    private static List<Object> identity(SpectrumHash hash) {
        return List.of(LongBuffer.wrap(hash.bits()), Math.round(100 * hash.levelDb()), hash.detail(), hash.lossless());
    }
}
