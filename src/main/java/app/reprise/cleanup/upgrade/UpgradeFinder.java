package app.reprise.cleanup.upgrade;

import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which files are better than the copies that stay for their place. */
public final class UpgradeFinder {

    private UpgradeFinder() {}

    /**
     * Whether the file holds all of another's sound, and more. Its format counts for nothing.
     *
     * @param proof with the better file as {@code A}
     */
    public static boolean improves(Track better, Proof proof) {
        return proof.forA() != null
                && proof.forB() == null
                && !better.audio().damaged()
                && !better.audio().hasVideo();
    }

    /** Whether the old file is the start of the other, byte for byte, as a copy or download that broke off is. */
    public static boolean completes(Track whole, Track old) {
        if (old.bytes() >= whole.bytes()
                || whole.audio().damaged()
                || !old.audio().codec().equals(whole.audio().codec())) {
            return false;
        }
        try {
            return Files.mismatch(old.path(), whole.path()) == old.bytes();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** False where it is only the user's choice. It may read both files. */
    public static boolean isProven(Arrivals.Replacement upgrade) {
        return !upgrade.old().removal().byHand()
                || upgrade.replaced().isBlank()
                || completes(upgrade.better(), upgrade.replaced());
    }

    public static List<Upgrade> in(ScanResult result) {
        List<Upgrade> found = new ArrayList<>();
        result.groups().forEach(group -> found.addAll(in(group, result.albums())));
        Set<Path> grouped = result.groups().stream()
                .flatMap(group -> group.tracks().stream())
                .map(Track::path)
                .collect(Collectors.toSet());
        for (Relation relation : result.related()) {
            if (relation.verdict().kind() == MatchKind.CONTAINS
                    && relation.marked() == null
                    && !grouped.contains(relation.b().path())
                    && completes(relation.a(), relation.b())) {
                found.add(Upgrade.of(relation.b(), relation.a(), true, false));
            }
        }
        return found;
    }

    /** Whether the member stays, and the file to keep could take its place. */
    public static boolean offers(Group group, GroupMember member) {
        GroupMember keep = group.members().get(0);
        if (group.roleOf(member) != CopyRole.SPARED || member.place() > keep.place() || !isBeaten(member, group)) {
            return false;
        }
        List<Spared> needs = group.spared(member);
        return member.track().audio().damaged()
                || has(needs, SpareCause.PLACE)
                || (has(needs, SpareCause.ALBUM) && !has(keep.needs(), SpareCause.ALBUM));
    }

    /** Each album gets the better file. Of loose copies one does, and the next clean-up takes the others. */
    private static List<Upgrade> in(Group group, List<AlbumMatch> albums) {
        GroupMember keep = group.members().get(0);
        List<GroupMember> beaten = group.members().stream()
                .filter(member -> offers(group, member))
                .sorted(Comparator.comparingInt(GroupMember::place))
                .toList();
        List<GroupMember> needed = beaten.stream()
                .filter(member -> member.track().audio().damaged() || has(member.needs(), SpareCause.ALBUM))
                .toList();
        List<GroupMember> chosen = needed.isEmpty() ? beaten.stream().limit(1).toList() : needed;
        return chosen.stream()
                .map(old -> new Upgrade(
                        removalOf(old, keep),
                        chosen.size() == 1 && mayLeave(keep, old, albums),
                        group.spared(old).stream()
                                .filter(UpgradeFinder::needsTheOldFile)
                                .toList()))
                .toList();
    }

    /** Where there is no proof, the user has chosen the better file. */
    private static Removal removalOf(GroupMember old, GroupMember better) {
        Removal removal =
                new Removal(old.track(), better.track(), false, old.mark().overruled()).overruling(SpareCause.ALBUM);
        return old.proof().forA() == null ? removal.overruling(SpareCause.SOUND) : removal;
    }

    private static boolean isBeaten(GroupMember member, Group group) {
        boolean chosen = group.reason() == KeepReason.CHOSEN
                && member.kind() == MatchKind.SAME_RECORDING
                && !has(group.spared(member), SpareCause.SOUND);
        return chosen || improves(group.keep(), member.proof());
    }

    /** All else is looked at afresh when the plan is made. */
    private static boolean needsTheOldFile(Spared need) {
        return Set.of(Spared.Reason.BUNDLE, Spared.Reason.IMAGE, Spared.Reason.LOSSY_TWIN)
                .contains(need.reason());
    }

    /** An album gives a track up only to another rip of itself, in a better place. */
    private static boolean mayLeave(GroupMember better, GroupMember old, List<AlbumMatch> albums) {
        boolean inItsOwnRight =
                better.needs().stream().anyMatch(need -> needsTheOldFile(need) || need.cause() == SpareCause.ALBUM);
        List<Path> both = List.of(better.track().path(), old.track().path());
        return !inItsOwnRight
                || (old.place() < better.place()
                        && better.needs().stream().noneMatch(UpgradeFinder::needsTheOldFile)
                        && albums.stream()
                                .anyMatch(match -> match.twoRips()
                                        && both.stream()
                                                .allMatch(file ->
                                                        match.first().shared().contains(file)
                                                                || match.second()
                                                                        .shared()
                                                                        .contains(file))));
    }

    private static boolean has(List<Spared> needs, SpareCause cause) {
        return needs.stream().anyMatch(need -> need.cause() == cause);
    }
}
