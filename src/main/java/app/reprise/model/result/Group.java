package app.reprise.model.result;

import app.reprise.model.need.Spared;
import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Side;
import app.reprise.support.path.CopyNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Files with one recording.
 *
 * @param members at least two, the file to keep first
 */
public record Group(List<GroupMember> members, KeepReason reason) {

    public Track keep() {
        return members.get(0).track();
    }

    public List<Track> tracks() {
        Track[] tracks = new Track[members.size()];
        Arrays.setAll(tracks, i -> members.get(i).track());
        return List.of(tracks);
    }

    /** The weakest link between a member and the file to keep. */
    public MatchKind kind() {
        return members.stream()
                .map(GroupMember::kind)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public CopyRole roleOf(GroupMember member) {
        if (member.track().path().equals(keep().path())) {
            return CopyRole.KEEP;
        }
        return stayingTwin(member).isPresent() ? CopyRole.COPY : member.role();
    }

    /** The file whose sound stays in place of a marked copy. */
    public Track keptFor(GroupMember copy) {
        return stayingTwin(copy).map(GroupMember::track).orElse(keep());
    }

    /** The same album's track if that stays, and else the file that is kept for it. */
    public Heir heirOf(GroupMember copy) {
        Path track = copy.handover().albumTrack();
        GroupMember heir = Stream.ofNullable(track)
                .flatMap(path -> members.stream()
                        .filter(other -> other.track().path().equals(path) && roleOf(other) != CopyRole.COPY))
                .findFirst()
                .or(() -> stayingTwin(copy))
                .orElse(members.get(0));
        return new Heir(heir.track(), Math.abs(heir.offsetSeconds() - copy.offsetSeconds()));
    }

    /** What the mark on a copy rests on. */
    public Evidence evidenceFor(GroupMember copy) {
        return stayingTwin(copy)
                .map(twin -> twin.track()
                                .content()
                                .hash()
                                .equals(copy.track().content().hash())
                        ? Evidence.SAME_BYTES
                        : Evidence.SAME_SAMPLES)
                .or(() -> copy.proof().forKeeping(Side.A))
                .orElse(Evidence.YOUR_CHOICE);
    }

    /** Of several files with the same samples that are spared for their sound or place, one is enough: one that stays anyway, or else the first. */
    private Optional<GroupMember> stayingTwin(GroupMember member) {
        if (!member.staysOnlyForItsSoundOrPlace()) {
            return Optional.empty();
        }
        Content content = member.track().content();
        return members.stream()
                .filter(other -> (other.track().content().hash().equals(content.hash())
                                || (other.track().content().hasSameSamplesAs(content)
                                        && !other.track().audio().hasVideo()))
                        && other.role() != CopyRole.COPY
                        && other.place() <= member.place())
                .min(Comparator.comparing(GroupMember::staysOnlyForItsSoundOrPlace)
                        .thenComparingInt(GroupMember::place)
                        .thenComparing(other -> other.track().audio().damaged())
                        .thenComparing(other -> other.track().audio().codec().startsWith("pcm_"))
                        .thenComparing(other -> CopyNames.hasMark(other.track().path())))
                .filter(twin -> !twin.track().path().equals(member.track().path()));
    }

    /** Why a member other than the file to keep stays, the weightiest reason first; none if it is to go. */
    public List<Spared> spared(GroupMember member) {
        return roleOf(member) == CopyRole.KEEP || roleOf(member) == CopyRole.COPY ? List.of() : member.spared();
    }

    public GroupMember member(Path path) {
        return members.stream()
                .filter(member -> member.track().path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    /** The files that a clean-up takes by default. A loop, as the window's start asks this of every group. */
    public List<Track> removable() {
        List<Track> copies = new ArrayList<>(members.size() - 1);
        for (int i = 1; i < members.size(); i++) {
            if (roleOf(members.get(i)) == CopyRole.COPY) {
                copies.add(members.get(i).track());
            }
        }
        return copies;
    }

    /** The copies that Reprise suggests removing, and would mark if it had evidence for their sound. */
    public int suggestions() {
        int count = 0;
        for (int i = 1; i < members.size(); i++) {
            count += members.get(i).staysOnlyForItsSound() && roleOf(members.get(i)) == CopyRole.SPARED ? 1 : 0;
        }
        return count;
    }

    public Group withMarks(Function<GroupMember, Mark> marks) {
        return new Group(
                members.stream().map(member -> member.with(marks.apply(member))).toList(), reason);
    }

    /** Blocks that several files share count once, and only if all of those go. */
    public long reclaimableBytes() {
        long bytes = 0;
        for (int i = 1; i < members.size(); i++) {
            GroupMember copy = members.get(i);
            boolean frees = copy.blocks() == 0
                    || members.stream()
                            .filter(other -> other.blocks() == copy.blocks())
                            .allMatch(other -> roleOf(other) == CopyRole.COPY
                                    && other.track()
                                                    .path()
                                                    .compareTo(copy.track().path())
                                            >= 0);
            bytes += frees && roleOf(copy) == CopyRole.COPY ? copy.track().bytes() : 0;
        }
        return bytes;
    }

    /**
     * The group with another member as the file to keep. The links to it are inferred through the former one, so a
     * clean-up confirms each on the audio before it acts.
     */
    public Group keeping(Path path, KeepReason why) {
        GroupMember chosen = member(path);
        return new Group(
                Stream.concat(Stream.of(chosen), members.stream().filter(other -> !other.equals(chosen)))
                        .map(member ->
                                member.against(chosen, why == KeepReason.CHOSEN).placedAgainst(chosen))
                        .toList(),
                why);
    }

    /** What is left of a group, if that is still two files. The first of them becomes the file to keep. */
    public static Optional<Group> ofRemaining(List<GroupMember> members, KeepReason reason) {
        if (members.size() < 2) {
            return Optional.empty();
        }
        Group group = new Group(List.copyOf(members), reason);
        GroupMember first = members.get(0);
        boolean linkedToFirst = first.kind() == MatchKind.IDENTICAL && first.offsetSeconds() == 0;
        return Optional.of(linkedToFirst ? group : group.keeping(first.track().path(), KeepReason.EQUAL));
    }
}
