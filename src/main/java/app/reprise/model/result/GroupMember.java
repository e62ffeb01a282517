package app.reprise.model.result;

import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file of a group, and how it stands to the file to keep.
 *
 * @param offsetSeconds how much later a moment of the music comes in this file than in the file to keep
 * @param shortcomings those of the file to keep, as {@code A}, and of this file, as {@code B}
 * @param proof what {@link StandIn} says for keeping only the file to keep, as {@code A}, or only this file
 * @param needs what would go with this file; for the file to keep, what would if another were kept
 * @param blocks equal for files that share their blocks on the disk; 0 for one that has its own
 * @param place higher for a lesser place, such as a backup or one outside the library
 */
public record GroupMember(
        Track track,
        MatchKind kind,
        double similarity,
        double offsetSeconds,
        List<SoundDifference> shortcomings,
        Proof proof,
        List<Spared> needs,
        Mark mark,
        long blocks,
        int place,
        Handover handover) {
    public static GroupMember keeper(Track track) {
        return new GroupMember(
                track,
                MatchKind.IDENTICAL,
                1,
                0,
                List.of(),
                Proof.of(MatchKind.IDENTICAL),
                List.of(),
                Mark.DEFAULT,
                0,
                0,
                Handover.NONE);
    }

    /**
     * The copy as a verdict against the file to keep shows it.
     *
     * @param settled whether the user's own rule or choice put the file to keep before it, whatever each sounds like
     */
    public static GroupMember copy(Track track, Verdict verdict, boolean settled) {
        List<SoundDifference> found = verdict.soundDifferences();
        Proof proof = StandIn.eachWay(verdict);
        List<SoundDifference> doubts =
                found.isEmpty() ? List.of(SoundDifference.Aspect.UNKNOWN_ORIGIN.in(Side.A)) : found;
        List<Spared> needs = settled || proof.forA() != null
                ? List.of()
                : List.of(Spared.Reason.SOUND.with(SoundDifference.words(doubts, "the kept copy", "this copy")));
        Passage passage = verdict.mainPassage();
        return new GroupMember(
                track,
                verdict.kind(),
                verdict.similarity(),
                passage.bStart() - passage.aStart(),
                found,
                proof,
                needs,
                Mark.DEFAULT,
                0,
                0,
                Handover.NONE);
    }

    public GroupMember with(Mark other) {
        return new GroupMember(
                track, kind, similarity, offsetSeconds, shortcomings, proof, needs, other, blocks, place, handover);
    }

    public GroupMember inBlocks(long shared) {
        return new GroupMember(
                track, kind, similarity, offsetSeconds, shortcomings, proof, needs, mark, shared, place, handover);
    }

    public GroupMember inPlace(int rank) {
        return new GroupMember(
                track, kind, similarity, offsetSeconds, shortcomings, proof, needs, mark, blocks, rank, handover);
    }

    public GroupMember giving(Handover other) {
        return new GroupMember(
                track, kind, similarity, offsetSeconds, shortcomings, proof, needs, mark, blocks, place, other);
    }

    /** No copy leaves its place for one in a lesser place. */
    public GroupMember placedAgainst(GroupMember keep) {
        return alsoNeeded(place < keep.place ? List.of(Spared.Reason.PLACE.with()) : List.of());
    }

    public GroupMember without(Set<Spared> lifted) {
        List<Spared> rest =
                needs.stream().filter(need -> !lifted.contains(need)).toList();
        return new GroupMember(
                track, kind, similarity, offsetSeconds, shortcomings, proof, rest, mark, blocks, place, handover);
    }

    public GroupMember alsoNeeded(List<Spared> more) {
        return more.isEmpty()
                ? this
                : new GroupMember(
                        track,
                        kind,
                        similarity,
                        offsetSeconds,
                        shortcomings,
                        proof,
                        Stream.concat(needs.stream(), more.stream()).toList(),
                        mark,
                        blocks,
                        place,
                        handover);
    }

    /** Whether it would go, were there evidence for its sound. */
    boolean staysOnlyForItsSound() {
        return role() == CopyRole.SPARED && standingNeeds().stream().allMatch(need -> need.cause() == SpareCause.SOUND);
    }

    /** Whether a file with its samples that stays would make it needless. */
    boolean staysOnlyForItsSoundOrPlace() {
        return role() == CopyRole.SPARED
                && standingNeeds().stream()
                        .allMatch(need -> need.cause() == SpareCause.SOUND || need.cause() == SpareCause.PLACE);
    }

    /** If it is not the file to keep. */
    CopyRole role() {
        if (track.isProtected()) {
            return CopyRole.PROTECTED;
        } else if (track.audio().hasVideo() && kind != MatchKind.IDENTICAL) {
            return CopyRole.VIDEO;
        } else if (mark.unmarked()) {
            return CopyRole.UNMARKED;
        }
        return needs.isEmpty() || standingNeeds().isEmpty() ? CopyRole.COPY : CopyRole.SPARED;
    }

    /** Why it stays if it is not the file to keep, the weightiest reason first; none if it is to go. */
    List<Spared> spared() {
        Stream<Spared> own =
                switch (role()) {
                    case PROTECTED -> Stream.of(Spared.Reason.PROTECTED.with());
                    case VIDEO -> Stream.of(Spared.Reason.VIDEO.with());
                    case UNMARKED -> Stream.of(Spared.Reason.UNMARKED.with());
                    default -> Stream.empty();
                };
        return Stream.concat(own, standingNeeds().stream()).toList();
    }

    private List<Spared> standingNeeds() {
        return needs.stream()
                .filter(need -> !mark.overruled().contains(need.cause()))
                .sorted(Comparator.comparing(Spared::cause))
                .toList();
    }

    /**
     * How it stands to another member, inferred through the file to keep.
     *
     * @param chosen whether the user chose that member, which settles which sounds better
     */
    GroupMember against(GroupMember other, boolean chosen) {
        Content theirs = other.track.content();
        boolean identical = track.content().hash().equals(theirs.hash());
        Stream<Spared> left = needs.stream()
                .filter(need -> need.cause() != SpareCause.SOUND
                        && need.cause() != SpareCause.PLACE
                        && !(identical
                                && need.cause() == SpareCause.EXTRAS
                                && need.reason() != Spared.Reason.ATTRIBUTES
                                && !equals(other)));
        boolean wasKept = kind != MatchKind.SAME_RECORDING;
        boolean otherWasKept = other.kind != MatchKind.SAME_RECORDING;
        if (identical || (wasKept && otherWasKept) || track.content().hasSameSamplesAs(theirs)) {
            MatchKind exact = identical ? MatchKind.IDENTICAL : MatchKind.SAME_AUDIO;
            return new GroupMember(
                    track,
                    exact,
                    1,
                    0,
                    List.of(),
                    Proof.of(exact),
                    left.toList(),
                    mark,
                    blocks,
                    place,
                    new Handover(handover.albumTrack(), List.of()));
        }
        List<SoundDifference> known = wasKept
                ? other.shortcomings.stream().map(SoundDifference::swapped).toList()
                : otherWasKept ? shortcomings : List.of();
        Proof inferred = wasKept ? other.proof.swapped() : otherWasKept ? proof : Proof.NONE;
        Stream<Spared> sound =
                chosen || inferred.forA() != null ? Stream.empty() : Stream.of(Spared.Reason.NOT_COMPARED.with());
        return new GroupMember(
                track,
                MatchKind.SAME_RECORDING,
                Math.min(similarity, other.similarity),
                offsetSeconds - other.offsetSeconds,
                known,
                inferred,
                Stream.concat(sound, left).toList(),
                mark,
                blocks,
                place,
                new Handover(handover.albumTrack(), List.of()));
    }
}
