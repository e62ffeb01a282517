package app.reprise.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Files that can stand in for each other.
 *
 * @param members at least two, the file to keep first
 */
public record Group(List<Member> members, KeepReason reason) {
    /**
     * A file and how it stands to the file to keep.
     *
     * @param offsetSeconds how much later a moment of the music comes in this file than in the file to keep
     */
    public record Member(Track track, MatchKind kind, double similarity, double offsetSeconds, Mark mark) {
        public Member(Track track, MatchKind kind, double similarity, double offsetSeconds) {
            this(track, kind, similarity, offsetSeconds, Mark.DEFAULT);
        }

        private Member with(Mark other) {
            return new Member(track, kind, similarity, offsetSeconds, other);
        }

        public static Member keeper(Track track) {
            return new Member(track, MatchKind.IDENTICAL, 1, 0);
        }

        /** If it is not the file to keep. */
        private CopyRole role() {
            if (track.isProtected()) {
                return CopyRole.PROTECTED;
            }
            if (track.audio().hasVideo() && kind != MatchKind.IDENTICAL) {
                return CopyRole.VIDEO;
            }
            return mark == Mark.UNMARKED ? CopyRole.UNMARKED : CopyRole.COPY;
        }
    }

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
        return members.stream().map(Member::kind).max(Comparator.naturalOrder()).orElseThrow();
    }

    public CopyRole roleOf(Member member) {
        return member.track().path().equals(keep().path()) ? CopyRole.KEEP : member.role();
    }

    public Member member(Path path) {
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

    public Group withMarks(Function<Member, Mark> marks) {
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
        Member chosen = member(path);
        List<Member> reordered =
                new ArrayList<>(List.of(Member.keeper(chosen.track()).with(chosen.mark())));
        for (Member other : members) {
            if (!other.equals(chosen)) {
                reordered.add(relink(other, chosen).with(other.mark()));
            }
        }
        return new Group(List.copyOf(reordered), why);
    }

    private static Member relink(Member other, Member keeper) {
        Content content = other.track().content();
        Content kept = keeper.track().content();
        if (content.hash().equals(kept.hash())) {
            return new Member(other.track(), MatchKind.IDENTICAL, 1, 0);
        }
        if (content.hasSameSamplesAs(kept)) {
            return new Member(other.track(), MatchKind.SAME_AUDIO, 1, 0);
        }
        return new Member(
                other.track(),
                MatchKind.SAME_RECORDING,
                Math.min(other.similarity(), keeper.similarity()),
                other.offsetSeconds() - keeper.offsetSeconds());
    }

    /** What is left of a group, if that is still two files. The first of them becomes the file to keep. */
    public static Optional<Group> ofRemaining(List<Member> members, KeepReason reason) {
        if (members.size() < 2) {
            return Optional.empty();
        }
        Group group = new Group(List.copyOf(members), reason);
        Member first = members.get(0);
        boolean linkedToFirst = first.kind() == MatchKind.IDENTICAL && first.offsetSeconds() == 0;
        return Optional.of(linkedToFirst ? group : group.keeping(first.track().path(), reason));
    }
}
