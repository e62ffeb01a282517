package app.reprise.cleanup;

import app.reprise.model.CopyRole;
import app.reprise.model.Group;
import app.reprise.model.MatchKind;
import app.reprise.model.Relation;
import app.reprise.model.ScanResult;
import app.reprise.model.SpareCause;
import app.reprise.model.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The wish that one file go, since another stays.
 *
 * @param byHand whether the user marked a file that is only related to the one that stays
 * @param overruled the causes in spite of which the user wants it to go
 * @param needsRescue whether it may go only once the file to keep has taken over its rating or lyrics
 */
public record Removal(Track copy, Track keep, boolean byHand, Set<SpareCause> overruled, boolean needsRescue) {

    public Removal(Track copy, Track keep, boolean byHand, Set<SpareCause> overruled) {
        this(copy, keep, byHand, overruled, false);
    }

    public Removal(Track copy, Track keep, boolean byHand) {
        this(copy, keep, byHand, Set.of());
    }

    /** A hard link leaves every path in place, so it also takes the identical copies that something needs. */
    public static List<Removal> marked(ScanResult result, Action action) {
        if (!(action instanceof Action.HardLink)) {
            return marked(result);
        }
        return marked(result.withGroups(result.groups().stream()
                .map(group -> group.withMarks(member -> member.kind() == MatchKind.IDENTICAL
                        ? member.mark().overruling(SpareCause.needs())
                        : member.mark()))
                .toList()));
    }

    /** What is marked in a result: its groups' copies, and then the related files that the user marked. */
    public static List<Removal> marked(ScanResult result) {
        List<Removal> removals = new ArrayList<>();
        Map<Path, Track> keepers = new HashMap<>();
        for (Group group : result.groups()) {
            group.members().stream()
                    .filter(member -> group.roleOf(member) == CopyRole.COPY)
                    .forEach(member -> removals.add(new Removal(
                            member.track(), group.keep(), false, member.mark().overruled())));
            group.tracks().forEach(track -> keepers.put(track.path(), group.keep()));
        }
        for (Relation relation : result.related()) {
            Track file = relation.marked();
            if (file != null && !file.isProtected() && !keepers.containsKey(file.path())) {
                Track other = relation.other(file);
                removals.add(new Removal(file, keepers.getOrDefault(other.path(), other), true));
            }
        }
        return removals;
    }
}
