package app.reprise.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Files that can stand in for each other.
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
        return member.track().path().equals(keep().path()) ? CopyRole.KEEP : member.role();
    }

    /** Why a member other than the file to keep stays, the weightiest reason first; none if it is to go. */
    public List<Spared> spared(GroupMember member) {
        return roleOf(member) == CopyRole.KEEP ? List.of() : member.spared();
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
            if (members.get(i).role() == CopyRole.COPY) {
                copies.add(members.get(i).track());
            }
        }
        return copies;
    }

    public Group withMarks(Function<GroupMember, Mark> marks) {
        return new Group(
                members.stream().map(member -> member.with(marks.apply(member))).toList(), reason);
    }

    public long reclaimableBytes() {
        long bytes = 0;
        for (Track copy : removable()) {
            bytes += copy.bytes();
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
                        .map(member -> member.against(chosen, why == KeepReason.CHOSEN))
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
