package app.reprise.model.decision;

import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the user has decided about groups.
 *
 * @param apart for each of a content's {@linkplain Content#identities identities}, those that are not its duplicates
 * @param choices the contents chosen to be kept
 * @param marks the files marked or unmarked
 * @param ignoredLibraries the unreadable libraries that need nothing outside their own media folders
 */
public record Decisions(
        Map<String, Set<String>> apart, Map<ContentHash, Choice> choices, Marks marks, Set<Path> ignoredLibraries) {

    /** Which of the files with the chosen bytes was meant. */
    public record Choice(Path path, String fileKey) {}

    public boolean areApart(Track a, Track b) {
        return a.content().identities().stream()
                .anyMatch(identity -> !Collections.disjoint(
                        apart.getOrDefault(identity, Set.of()), b.content().identities()));
    }

    /** How surely this is the file that the user chose to keep; 0 if it is not. A rename keeps the file key. */
    public int preference(Track track) {
        Choice choice = choices.get(track.content().hash());
        if (choice == null) {
            return 0;
        }
        boolean sameKey = !choice.fileKey().isEmpty()
                && choice.fileKey().equals(track.stamp().fileKey());
        return 1 + (choice.path().equals(track.path()) ? 1 : 0) + (sameKey ? 2 : 0);
    }

    public ScanResult applyTo(ScanResult result) {
        if (apart.isEmpty() && choices.isEmpty() && marks.isEmpty() && ignoredLibraries.isEmpty()) {
            return result;
        }
        Set<Spared> answered = ignoredLibraries.stream()
                .map(library -> Spared.Reason.UNREAD_LIBRARY.with(PathText.of(library)))
                .collect(Collectors.toSet());
        return result.withGroups(result.groups().stream()
                        .map(group -> answered.isEmpty()
                                ? group
                                : new Group(
                                        group.members().stream()
                                                .map(member -> member.without(answered))
                                                .toList(),
                                        group.reason()))
                        .flatMap(group -> split(group).stream())
                        .map(this::withChosenKeeper)
                        .map(marks::applyTo)
                        .toList())
                .withRelated(result.related().stream().map(marks::applyTo).toList())
                .withImages(result.images().stream().map(marks::applyTo).toList());
    }

    private List<Group> split(Group group) {
        if (group.tracks().stream()
                .flatMap(track -> track.content().identities().stream())
                .noneMatch(apart::containsKey)) {
            return List.of(group);
        }
        List<List<GroupMember>> parts = new ArrayList<>();
        for (GroupMember member : group.members()) {
            parts.stream()
                    .filter(part -> part.stream().noneMatch(other -> areApart(member.track(), other.track())))
                    .findFirst()
                    .ifPresentOrElse(part -> part.add(member), () -> parts.add(new ArrayList<>(List.of(member))));
        }
        return parts.stream()
                .flatMap(part ->
                        Group.ofRemaining(
                                part, part.contains(group.members().get(0)) ? group.reason() : KeepReason.EQUAL)
                                .stream())
                .toList();
    }

    private Group withChosenKeeper(Group group) {
        Track chosen = Collections.max(group.tracks(), Comparator.comparingInt(this::preference));
        if (preference(chosen) == 0) {
            return group;
        }
        return group.keeping(chosen.path(), KeepReason.CHOSEN);
    }
}
