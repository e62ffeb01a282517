package app.reprise.cleanup.plan;

import app.reprise.model.need.SpareCause;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Heir;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.MatchKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The wish that one file go, since another stays.
 *
 * @param byHand whether the user marked a file that is only related to the one that stays
 * @param overruled the causes in spite of which the user wants it to go
 * @param heir the file that gets its tags and its place in playlists
 * @param otherForm for an album image or one of its tracks, all files that stay in its place; else none
 */
public record Removal(
        Track copy, Track keep, boolean byHand, Set<SpareCause> overruled, Heir heir, List<Track> otherForm) {
    public Removal(Track copy, Track keep, boolean byHand, Set<SpareCause> overruled) {
        this(copy, keep, byHand, overruled, new Heir(keep, 0), List.of());
    }

    public Removal(Track copy, Track keep, boolean byHand) {
        this(copy, keep, byHand, Set.of());
    }

    public Removal overruling(SpareCause... causes) {
        return new Removal(
                copy,
                keep,
                byHand,
                Stream.concat(overruled.stream(), Stream.of(causes)).collect(Collectors.toUnmodifiableSet()),
                heir,
                otherForm);
    }

    public Removal givingTo(Heir other) {
        return new Removal(copy, keep, byHand, overruled, other, otherForm);
    }

    public boolean isOfIdenticalFiles() {
        return copy.content().hash().equals(keep.content().hash());
    }

    /** The copy and all files that stay for it. */
    public List<Path> paths() {
        return Stream.concat(Stream.of(copy), staying().stream())
                .map(Track::path)
                .toList();
    }

    /** Those that are kept for it, and its heir. */
    public List<Track> staying() {
        return heir.path().equals(keep.path()) ? kept() : List.of(keep, heir.track());
    }

    /** The files whose sound stays in its place. */
    public List<Track> kept() {
        return otherForm.isEmpty() ? List.of(keep) : otherForm;
    }

    /** A link leaves every path in place, so it also takes the identical copies that something needs. */
    public static List<Removal> marked(ScanResult result, Action action) {
        if (!action.keepsPaths()) {
            return marked(result);
        }
        return marked(result.withImages(result.images().stream()
                        .map(match -> match.marking(file -> false))
                        .toList())
                .withGroups(result.groups().stream()
                        .map(group -> group.withMarks(member -> member.kind() == MatchKind.IDENTICAL
                                ? member.mark().overruling(SpareCause.needs())
                                : member.mark()))
                        .toList()));
    }

    /** What is marked in a result: its groups' copies, and then the images, tracks and related files that the user marked. */
    public static List<Removal> marked(ScanResult result) {
        List<Removal> removals = new ArrayList<>();
        Map<Path, Track> keepers = new HashMap<>();
        for (Group group : result.groups()) {
            group.members().stream()
                    .filter(member -> group.roleOf(member) == CopyRole.COPY)
                    .forEach(member -> removals.add(new Removal(
                            member.track(),
                            group.keptFor(member),
                            false,
                            overruled(group, member),
                            group.heirOf(member),
                            List.of())));
            group.tracks().forEach(track -> keepers.put(track.path(), group.keep()));
        }
        Set<Path> copies = removals.stream().map(removal -> removal.copy.path()).collect(Collectors.toSet());
        for (ImageMatch match : result.images()) {
            for (Track file : match.files()) {
                if (match.marked().contains(file.path()) && !copies.contains(file.path())) {
                    List<Track> staying = match.otherFormOf(file).stream()
                            .map(other ->
                                    copies.contains(other.path()) ? keepers.getOrDefault(other.path(), other) : other)
                            .toList();
                    removals.add(
                            new Removal(file, staying.get(0), true, Set.of(), new Heir(staying.get(0), 0), staying));
                }
            }
        }
        for (Relation relation : result.relatedBesideImages()) {
            Track file = relation.marked();
            if (file != null && !file.isProtected() && !keepers.containsKey(file.path())) {
                Track other = relation.other(file);
                removals.add(new Removal(file, keepers.getOrDefault(other.path(), other), true));
            }
        }
        return removals;
    }

    /** The user's choice of the file to keep overrules a doubt about the sound too. */
    private static Set<SpareCause> overruled(Group group, GroupMember copy) {
        return group.evidenceFor(copy) == Evidence.YOUR_CHOICE
                ? copy.mark().overruling(Set.of(SpareCause.SOUND)).overruled()
                : copy.mark().overruled();
    }

    /** Whether nothing goes, and the file only gains what another program knew of it. */
    public boolean isOfItself() {
        return copy.path().equals(heir.path());
    }
}
