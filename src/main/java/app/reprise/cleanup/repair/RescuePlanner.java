package app.reprise.cleanup.repair;

import app.reprise.audio.edit.TagWriter;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.TagRescue;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.WriteAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Works out which empty tags of the files to keep can be filled from their copies. */
public final class RescuePlanner {

    private RescuePlanner() {}

    /** The copies that only their tags, cover, rating or lyrics spare, where the file to keep can take those over. */
    public static List<Removal> freedByRescue(ScanResult result, Scope scope) {
        List<Removal> freed = new ArrayList<>();
        for (Group group : result.groups()) {
            Map<TagField, List<String>> promised = new HashMap<>();
            for (GroupMember member : group.members()) {
                List<Spared> reasons = group.spared(member);
                if (!reasons.isEmpty()
                        && reasons.stream().allMatch(reason -> reason.reason().isCarriedByTags())) {
                    TagRescue offered = offered(group.keep(), member.track(), scope);
                    boolean carried = reasons.stream()
                            .allMatch(reason -> carries(offered, reason.reason(), member.track(), promised));
                    if (carried) {
                        freed.add(new Removal(
                                member.track(),
                                group.keep(),
                                false,
                                member.mark().overruled(),
                                true,
                                List.of()));
                    }
                }
            }
        }
        return freed;
    }

    /** @param promised the values that other copies of the group give already */
    private static boolean carries(
            TagRescue offered, Spared.Reason reason, Track copy, Map<TagField, List<String>> promised) {
        Map<TagField, List<String>> fields = offered.fields();
        Predicate<TagField> takes = field -> fields.containsKey(field)
                && promised.computeIfAbsent(field, fields::get).equals(fields.get(field));
        return switch (reason) {
            case RATING -> takes.test(TagField.RATING);
            case LYRICS -> takes.test(TagField.LYRICS);
            case ONLY_COVER -> offered.coverFrom() != null;
            case ONLY_TAGS ->
                copy.tags().namesLackingIn(offered.keep().tags()).stream()
                        .allMatch(name -> fields.containsKey(TagField.valueOf(name.name())));
            default -> false;
        };
    }

    /** Whether the file to keep can take over all that these say the copy holds. */
    public static boolean canCarry(List<Spared> holdings, Track copy, Track keep, Scope scope) {
        TagRescue offered = offered(keep, copy, scope);
        return holdings.stream().allMatch(held -> carries(offered, held.reason(), copy, new HashMap<>()));
    }

    private static TagRescue offered(Track keep, Track copy, Scope scope) {
        try {
            return writable(rescue(keep, List.of(copy)), scope);
        } catch (IOException e) {
            return new TagRescue(keep, List.of(), null);
        }
    }

    public static List<TagRescue> plan(List<Removal> going, Scope scope, Consumer<Notice> warnings) {
        // A file marked by hand is another recording, and an identical one has nothing new.
        Map<Track, List<Removal>> donors = going.stream()
                .filter(removal -> !removal.byHand() && !removal.isOfIdenticalFiles())
                .collect(Collectors.groupingBy(Removal::keep, LinkedHashMap::new, Collectors.toList()));
        List<TagRescue> rescues = new ArrayList<>();
        donors.forEach((keep, removals) -> {
            TagRescue wanted = rescue(
                    keep,
                    removals.stream()
                            .sorted(Comparator.comparing((Removal removal) -> !removal.needsRescue())
                                    .thenComparing(removal -> !isFromItsAlbum(removal))
                                    .thenComparingInt(
                                            removal -> -removal.copy().tags().filledFields()))
                            .map(Removal::copy)
                            .toList());
            try {
                TagRescue possible = wanted.donors().isEmpty() ? wanted : writable(wanted, scope);
                if (!possible.donors().isEmpty()) {
                    rescues.add(possible);
                }
            } catch (IOException e) {
                warnings.accept(Notice.of(keep.path(), Failure.TAGS_STAY_EMPTY, e));
            }
        });
        return List.copyOf(rescues);
    }

    private static boolean isFromItsAlbum(Removal removal) {
        String album = removal.keep().tags().album();
        String theirs = removal.copy().tags().album();
        return !theirs.isEmpty()
                && (album.isEmpty()
                        ? PathText.nameOf(FileNames.folderOf(removal.keep().path()))
                                .contains(theirs)
                        : album.equalsIgnoreCase(theirs));
    }

    private static TagRescue writable(TagRescue wanted, Scope scope) throws IOException {
        Track keep = wanted.keep();
        if (scope.protects(keep)) {
            throw new RefusedException(Failure.PROTECTED.with());
        } else if (!WriteAccess.canReplace(keep.path())) {
            throw new RefusedException(Failure.READ_ONLY.with());
        }
        TagRescueWriter.requireOneName(keep.path());
        try (TagWriter writer = TagWriter.of(keep.path())) {
            Set<TagField> free = writer.writable(wanted.fields());
            return new TagRescue(
                    keep,
                    wanted.fills().stream()
                            .filter(fill -> free.contains(fill.field()))
                            .toList(),
                    writer.takesCover() ? wanted.coverFrom() : null);
        }
    }

    /** @param copies the first that has a field gives it */
    private static TagRescue rescue(Track keep, List<Track> copies) {
        Map<TagField, List<String>> filled = new HashMap<>(TagReader.fields(keep.path(), keep.tags()));
        List<TagRescue.Fill> fills = new ArrayList<>();
        for (Track copy : copies) {
            String album = filled.getOrDefault(TagField.ALBUM, List.of("")).get(0);
            boolean otherAlbum = !album.isEmpty()
                    && !copy.tags().album().isEmpty()
                    && !album.equalsIgnoreCase(copy.tags().album());
            TagReader.fields(copy.path(), copy.tags()).forEach((field, values) -> {
                if (!(otherAlbum && field.isPosition()) && filled.putIfAbsent(field, values) == null) {
                    fills.add(new TagRescue.Fill(field, values, copy.path()));
                }
            });
        }
        Optional<Path> cover = copies.stream()
                .filter(copy -> copy.tags().hasCover() && !keep.tags().hasCover())
                .map(Track::path)
                .findFirst();
        return new TagRescue(keep, List.copyOf(fills), cover.orElse(null));
    }
}
