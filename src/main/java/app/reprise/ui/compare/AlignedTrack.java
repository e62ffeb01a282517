package app.reprise.ui.compare;

import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import java.util.Comparator;
import java.util.List;

/**
 * A file and how it lines up with the reference, the first file of a comparison. The reference's time is the axis on
 * which all are drawn.
 *
 * @param verdict with the reference as {@code a} and this file as {@code b}
 */
public record AlignedTrack(Track track, Verdict verdict) {
    /** The copies, lined up by the offsets that their group holds. */
    public static List<AlignedTrack> of(Group group) {
        return group.members().stream()
                .map(member -> beside(group.members().get(0), member))
                .toList();
    }

    public static List<AlignedTrack> of(Relation relation) {
        Verdict verdict = relation.verdict();
        List<Passage> passages = verdict.passages().stream()
                .map(p -> new Passage(p.aStart(), p.aStart(), p.seconds()))
                .toList();
        List<Moment> differences = verdict.differences().stream()
                .map(m -> new Moment(m.aStart(), m.aStart(), m.seconds()))
                .toList();
        Verdict toItself = new Verdict(verdict.kind(), verdict.similarity(), passages, differences, 1, 0, 0, 0, 0);
        return List.of(new AlignedTrack(relation.a(), toItself), new AlignedTrack(relation.b(), verdict));
    }

    /** @param verdict with {@code a} first */
    public static List<AlignedTrack> of(Track a, Track b, Verdict verdict) {
        return of(new Relation(a, b, verdict));
    }

    public static List<AlignedTrack> unrelated(List<Track> tracks) {
        return tracks.stream()
                .map(track -> new AlignedTrack(track, Verdict.UNRELATED))
                .toList();
    }

    private static AlignedTrack beside(GroupMember reference, GroupMember member) {
        double offset = member.offsetSeconds() - reference.offsetSeconds();
        double aStart = Math.max(0, -offset);
        double bStart = Math.max(0, offset);
        double seconds = Math.min(
                reference.track().audio().seconds() - aStart,
                member.track().audio().seconds() - bStart);
        List<Passage> shared = List.of(new Passage(aStart, bStart, seconds));
        return new AlignedTrack(
                member.track(), new Verdict(member.kind(), member.similarity(), shared, List.of(), 1, 0, 0, 0, 0));
    }

    boolean isSameFileAs(AlignedTrack other) {
        return track.path().equals(other.track.path())
                && track.content().hash().equals(other.track.content().hash());
    }

    double seconds() {
        return track.audio().seconds();
    }

    /** The stretches that the other file has too, longest first. */
    List<Span> shared() {
        return verdict.passages().stream().map(this::inFile).toList();
    }

    List<Span> differences() {
        return verdict.differences().stream()
                .map(m -> new Span(m.bStart(), m.bStart() + m.seconds() / verdict.speed()))
                .toList();
    }

    /** Where a moment of this file is drawn: the file is kept in one piece, lined up by its longest passage. */
    double toAxis(double seconds) {
        return verdict.passages().isEmpty() ? seconds : toReference(verdict.mainPassage(), seconds);
    }

    double fromAxis(double axisSeconds) {
        return (axisSeconds - toAxis(0)) / verdict.speed();
    }

    /** The same music in the reference, by the nearest passage: an edit moves each passage by its own amount. */
    double toReference(double seconds) {
        return verdict.passages().stream()
                .min(Comparator.comparingDouble(p -> inFile(p).distanceTo(seconds)))
                .map(p -> toReference(p, seconds))
                .orElse(seconds);
    }

    double fromReference(double seconds) {
        return verdict.passages().stream()
                .min(Comparator.comparingDouble(
                        p -> new Span(p.aStart(), p.aStart() + p.seconds()).distanceTo(seconds)))
                .map(p -> p.bStart() + (seconds - p.aStart()) / verdict.speed())
                .orElse(seconds);
    }

    private double toReference(Passage passage, double seconds) {
        return passage.aStart() + (seconds - passage.bStart()) * verdict.speed();
    }

    private Span inFile(Passage passage) {
        return new Span(passage.bStart(), passage.bStart() + passage.seconds() / verdict.speed());
    }
}
