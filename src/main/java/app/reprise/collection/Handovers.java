package app.reprise.collection;

import app.reprise.collection.albums.AlbumDecisions;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.need.Spared;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Handover;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each copy of a group its heir, and finds what it carries there and what would be lost all the same. */
record Handovers(Holdings holdings, Sidecars sidecars, AlbumDecisions albums) {
    /** @param group with all other needs */
    Group addTo(Group group) {
        List<GroupMember> onAlbums = group.members().stream()
                .filter(member -> albums.needOf(member.track().path()).isPresent())
                .toList();
        Group routed = new Group(
                group.members().stream()
                        .map(member -> member.giving(new Handover(albumTrack(member, onAlbums, group), List.of())))
                        .toList(),
                group.reason());
        Map<Path, GroupMember> settled = new HashMap<>();
        routed.members().stream()
                .skip(1)
                .collect(Collectors.groupingBy(member -> routed.heirOf(member).path()))
                .values()
                .forEach(copies -> settle(copies, routed)
                        .forEach(member -> settled.put(member.track().path(), member)));
        return new Group(
                routed.members().stream()
                        .map(member -> settled.containsKey(member.track().path())
                                ? settled.get(member.track().path())
                                : member.alsoNeeded(holdings.lostWithKeeper(routed)))
                        .toList(),
                group.reason());
    }

    /** The track of another rip of its album, or else of an album that has its title. */
    private @Nullable Path albumTrack(GroupMember copy, List<GroupMember> onAlbums, Group group) {
        Path file = copy.track().path();
        if (onAlbums.isEmpty() || onAlbums.contains(copy)) {
            return null;
        }
        String title = AlbumNames.titleKey(copy.track().tags().album());
        return Stream.concat(
                        onAlbums.stream()
                                .filter(other ->
                                        albums.areOnOneAlbum(file, other.track().path())),
                        onAlbums.stream()
                                .filter(other -> !title.isEmpty()
                                        && title.equals(AlbumNames.titleKey(
                                                other.track().tags().album()))))
                .map(other -> other.track().path())
                .findFirst()
                .filter(track -> !track.equals(group.keep().path()))
                .orElse(null);
    }

    /** For the copies of one heir. Only those that go give anything. */
    private List<GroupMember> settle(List<GroupMember> copies, Group group) {
        Track heir = group.heirOf(copies.get(0)).track();
        if (copies.size() > 1) {
            copies.sort(Comparator.comparing(GroupMember::track, CarryRules.donorsOf(heir)));
        }
        Map<Path, Path> lyricsBeside = new HashMap<>();
        List<GroupMember> settled = new ArrayList<>();
        TagSet gained = null;
        for (GroupMember copy : copies) {
            TagMerge merge = holdings.handover(copy.track(), group.heirOf(copy), gained);
            List<Spared> left = Stream.concat(
                            merge.left().stream(),
                            sidecars.strandedLyrics(copy.track().path(), group.heirOf(copy), lyricsBeside).stream())
                    .toList();
            settled.add(
                    copy.alsoNeeded(left).giving(new Handover(copy.handover().albumTrack(), merge.carries())));
            if (left.isEmpty() && !merge.carries().isEmpty() && group.roleOf(copy) == CopyRole.COPY) {
                gained = merge.result();
            }
        }
        return settled;
    }
}
