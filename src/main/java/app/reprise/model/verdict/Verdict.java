package app.reprise.model.verdict;

import java.util.List;

/**
 * What comparing file {@code a} with file {@code b} showed.
 *
 * @param similarity the share of fingerprint bits that agree where the files line up, from 0 to 1
 * @param passages the shared stretches, longest first; empty only for unrelated files
 * @param differences the moments that differ, in order of time; in a duplicate, only where one file is damaged
 * @param speed how many times faster {@code b} plays than {@code a}
 * @param aOnlySeconds the sound that {@code a} has before and after what is shared
 * @param bOnlySeconds the same for {@code b}; of the two files of {@code CONTAINS}, the outer one has more
 * @param gainDb how much louder {@code b} is than {@code a}
 * @param residualDb what is typically left when one file is subtracted from the other, against their level
 * @param soundDifferences what makes them versions; for duplicates, the shortcomings of each
 * @param proof to be read through {@link StandIn}
 */
public record Verdict(
        MatchKind kind,
        double similarity,
        List<Passage> passages,
        List<Moment> differences,
        double speed,
        double aOnlySeconds,
        double bOnlySeconds,
        double gainDb,
        double residualDb,
        List<SoundDifference> soundDifferences,
        Proof proof) {
    public static final double NO_RESIDUAL_DB = -120;

    public static final Verdict UNRELATED = new Verdict(MatchKind.UNRELATED, 0, List.of(), List.of(), 1, 0, 0, 0, 0);

    public Verdict(
            MatchKind kind,
            double similarity,
            List<Passage> passages,
            List<Moment> differences,
            double speed,
            double aOnlySeconds,
            double bOnlySeconds,
            double gainDb,
            double residualDb) {
        this(
                kind,
                similarity,
                passages,
                differences,
                speed,
                aOnlySeconds,
                bOnlySeconds,
                gainDb,
                residualDb,
                List.of(),
                Proof.of(kind));
    }

    /** The verdict for two files with the same bytes or the same samples. */
    public static Verdict exact(MatchKind kind, double seconds) {
        return new Verdict(kind, 1, List.of(new Passage(0, 0, seconds)), List.of(), 1, 0, 0, 0, NO_RESIDUAL_DB);
    }

    public Verdict with(List<SoundDifference> found) {
        return with(kind, differences, found);
    }

    public Verdict with(MatchKind newKind, List<Moment> moments, List<SoundDifference> found) {
        return new Verdict(
                newKind,
                similarity,
                passages,
                moments,
                speed,
                aOnlySeconds,
                bOnlySeconds,
                gainDb,
                residualDb,
                found,
                proof);
    }

    public Verdict with(Proof shown) {
        return new Verdict(
                kind,
                similarity,
                passages,
                differences,
                speed,
                aOnlySeconds,
                bOnlySeconds,
                gainDb,
                residualDb,
                soundDifferences,
                shown);
    }

    /** For a {@code VERSION}, how the two differ. */
    public VersionKind versionKind() {
        return soundDifferences.stream()
                .flatMap(difference -> difference.aspect().versionKind().stream())
                .findFirst()
                .orElse(VersionKind.MOMENTS);
    }

    /** The longest shared stretch. Unrelated files have none. */
    public Passage mainPassage() {
        return passages.get(0);
    }

    public double sharedSeconds() {
        return passages.stream().mapToDouble(Passage::seconds).sum();
    }

    /** Whether {@code a} lies inside {@code b}. */
    public boolean bContainsA() {
        return kind == MatchKind.CONTAINS && bOnlySeconds > aOnlySeconds;
    }

    /** The same verdict with {@code a} and {@code b} exchanged. */
    public Verdict swapped() {
        return new Verdict(
                kind,
                similarity,
                passages.stream()
                        .map(p -> new Passage(p.bStart(), p.aStart(), p.seconds() / speed))
                        .toList(),
                differences.stream()
                        .map(m -> new Moment(m.bStart(), m.aStart(), m.seconds() / speed))
                        .toList(),
                1 / speed,
                bOnlySeconds,
                aOnlySeconds,
                0 - gainDb,
                residualDb,
                soundDifferences.stream().map(SoundDifference::swapped).toList(),
                proof.swapped());
    }
}
