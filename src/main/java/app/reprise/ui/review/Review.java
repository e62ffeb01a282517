package app.reprise.ui.review;

import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.decision.StoredMark;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Mark;
import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A scan's result and what is marked in it. No sequence of calls marks the file to keep of a group, a protected file,
 * or the file that a related one was marked in favour of.
 */
public final class Review {
    /** Why a related file cannot be marked. */
    public enum Refusal {
        PROTECTED,
        HAS_COPIES,
        OTHER_IS_MARKED,
        STANDS_IN
    }

    enum Extent {
        FIRST_PAGE,
        INTERIM,
        STORED
    }

    private final ScanResult result;
    private final List<GroupEntry> groups;
    private final Map<Path, GroupEntry> groupOf;
    private final Map<List<Path>, Relation> relations = new HashMap<>();

    /** The relations in which a file is marked, by that file. */
    private final Map<Path, Relation> byHand = new LinkedHashMap<>();

    private final Extent extent;
    private final ImageMarks images;
    private final List<RelationSet> relationSets;

    /** The marks that changed since they were last handed over to be stored. */
    private final Map<Path, StoredMark> unsaved = new LinkedHashMap<>();

    private FileTotal marked = FileTotal.NONE;
    private int suggestions;
    private int upgrades;

    Review(ScanResult result, Extent extent) {
        this.result = result;
        this.extent = extent;

        images = new ImageMarks(result.images());
        relationSets = RelationSet.of(result.relatedBesideImages());
        groups = result.groups().stream().map(GroupEntry::new).toList();
        groupOf = new HashMap<>(4 * groups.size());

        for (GroupEntry entry : groups) {
            for (Track copy : entry.copies()) {
                groupOf.put(copy.path(), entry);
            }
            marked = marked.plus(markedIn(entry));
            suggestions += entry.group().suggestions();
            upgrades += upgradesIn(entry);
        }

        for (Relation relation : result.related()) {
            relations.put(List.of(relation.a().path(), relation.b().path()), relation);
        }
        for (Relation relation : result.relatedBesideImages()) {
            Track file = relation.marked();
            if (file != null) {
                markByHand(file, relation.other(file));
            }
        }
        unsaved.clear();
    }

    /** False for the first page that stands in while a large result loads. */
    public boolean isWhole() {
        return extent != Extent.FIRST_PAGE;
    }

    /** Whether a scan is still adding to it. */
    public boolean isInterim() {
        return extent == Extent.INTERIM;
    }

    /** The result as the scan gave it, without the choices made since. */
    public ScanResult scanned() {
        return result;
    }

    /** The result with the user's choices and marks. */
    public ScanResult current() {
        return result.withGroups(groups.stream().map(GroupEntry::group).toList())
                .withRelated(
                        result.related().stream().map(this::withCurrentMark).toList())
                .withImages(images.matches());
    }

    public List<GroupEntry> groups() {
        return groups;
    }

    public List<RelationSet> relationSets() {
        return relationSets;
    }

    public FileTotal marked() {
        return images.marked().stream()
                .filter(file -> ownState(file) != MarkState.MARKED)
                .map(FileTotal::of)
                .reduce(marked, FileTotal::plus);
    }

    /** How many copies stay only for want of evidence about their sound. */
    public int suggestions() {
        return suggestions;
    }

    /** How many groups have a better copy that could take the place of one that stays. */
    public int upgrades() {
        return upgrades;
    }

    public boolean canBeUpgraded(Track track) {
        return groupOf(track.path())
                .map(GroupEntry::group)
                .filter(group -> UpgradeFinder.offers(group, group.member(track.path())))
                .isPresent();
    }

    private static int upgradesIn(GroupEntry entry) {
        for (GroupMember member : entry.group().members()) {
            if (!member.needs().isEmpty() && UpgradeFinder.offers(entry.group(), member)) {
                return 1;
            }
        }
        return 0;
    }

    public FileTotal markedIn(GroupEntry entry) {
        return new FileTotal(entry.group().removable().size(), entry.group().reclaimableBytes());
    }

    public MarkState markState(Track track) {
        return images.isMarked(track) ? MarkState.MARKED : ownState(track);
    }

    private MarkState ownState(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        if (entry == null) {
            return track.isProtected() ? MarkState.PROTECTED : MarkState.of(byHand.containsKey(track.path()));
        }
        return switch (entry.group().roleOf(entry.group().member(track.path()))) {
            case KEEP -> MarkState.KEPT;
            case PROTECTED -> MarkState.PROTECTED;
            case VIDEO -> MarkState.VIDEO;
            case UNMARKED -> MarkState.UNMARKED;
            case SPARED -> MarkState.SPARED;
            case COPY -> MarkState.MARKED;
        };
    }

    /** Why a copy in a group stays; none if it is marked or kept. */
    public List<Spared> spared(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        return entry == null ? List.of() : entry.group().spared(entry.group().member(track.path()));
    }

    public Optional<GroupEntry> groupOf(Path file) {
        return Optional.ofNullable(groupOf.get(file));
    }

    public boolean isGrouped(Track track) {
        return groupOf.containsKey(track.path());
    }

    /** How two files are related, or the copies that the scan chose for them. */
    public Optional<Relation> relation(Track one, Track other) {
        Path first = scannedKeeperOf(one);
        Path second = scannedKeeperOf(other);
        return Optional.ofNullable(
                relations.getOrDefault(List.of(first, second), relations.get(List.of(second, first))));
    }

    public Optional<Refusal> refusal(Track copy, Track other) {
        if (copy.isProtected()) {
            return Optional.of(Refusal.PROTECTED);
        }
        if (isGrouped(copy)) {
            return Optional.of(Refusal.HAS_COPIES);
        }
        if (byHand.containsKey(other.path())) {
            return Optional.of(Refusal.OTHER_IS_MARKED);
        }
        boolean needed = byHand.values().stream()
                .anyMatch(pair -> !copy.equals(pair.marked())
                        && (pair.a().equals(copy) || pair.b().equals(copy)));
        return needed ? Optional.of(Refusal.STANDS_IN) : Optional.empty();
    }

    public List<Removal> removals() {
        return Removal.marked(current());
    }

    /** The former file to keep takes over the new one's mark, so a group that was kept whole stays whole. */
    void keep(GroupEntry entry, Track track) {
        Track former = entry.group().keep();
        Mark taken = entry.group().member(track.path()).mark();
        change(entry, () -> entry.keep(track));
        setMarks(
                entry,
                member -> member.track().equals(former)
                        ? (taken.unmarked() ? Mark.UNMARKED : Mark.DEFAULT)
                        : member.track().path().equals(track.path()) ? Mark.DEFAULT : member.mark());
    }

    /** Of an album image and its other form, marks the files that are to go and can. */
    void markForm(ImageMatch match, Predicate<Track> goes) {
        images.mark(match, goes).forEach(mark -> unsaved.put(mark.path(), mark));
    }

    void setMarked(Track track, boolean mark) {
        if (!mark && images.isMarked(track)) {
            images.unmark(track).forEach(change -> unsaved.put(change.path(), change));
            return;
        }
        GroupEntry entry = groupOf.get(track.path());
        if (entry != null && !entry.keeps(track)) {
            setMarks(
                    entry, member -> member.track().path().equals(track.path()) ? markOf(member, mark) : member.mark());
        } else if (!mark && byHand.remove(track.path()) != null) {
            marked = marked.minus(FileTotal.of(track));
            unsaved.put(track.path(), StoredMark.onCopy(track, Mark.DEFAULT));
        }
    }

    /** What spared the copy before it was marked spares it again. */
    void withdrawOverruling(Track track) {
        groupOf(track.path())
                .ifPresent(entry -> setMarks(
                        entry, member -> member.track().path().equals(track.path()) ? Mark.DEFAULT : member.mark()));
    }

    void setAllMarked(GroupEntry entry, boolean mark) {
        setMarks(
                entry,
                member -> entry.keeps(member.track()) || mark != member.mark().unmarked()
                        ? member.mark()
                        : mark ? Mark.DEFAULT : Mark.UNMARKED);
    }

    /** Marks the copies that {@code wanted} accepts, also unmarked ones, as far as only these causes spare them. */
    void markDespite(GroupEntry entry, Predicate<Track> wanted, Set<SpareCause> causes) {
        setMarks(
                entry,
                member -> entry.keeps(member.track()) || !wanted.test(member.track())
                        ? member.mark()
                        : despite(member, member.mark().unmarked() ? Mark.DEFAULT : member.mark(), causes));
    }

    void overrule(GroupEntry entry, SpareCause cause) {
        setMarks(
                entry,
                member -> entry.keeps(member.track()) ? member.mark() : despite(member, member.mark(), Set.of(cause)));
    }

    private static Mark despite(GroupMember member, Mark mark, Set<SpareCause> causes) {
        return mark.overruling(member.needs().stream()
                .map(Spared::cause)
                .filter(causes::contains)
                .toList());
    }

    void markByHand(Track copy, Track other) {
        relation(copy, other).filter(pair -> refusal(copy, other).isEmpty()).ifPresent(pair -> {
            if (byHand.putIfAbsent(copy.path(), pair.marking(copy)) == null) {
                marked = marked.plus(FileTotal.of(copy));
                unsaved.put(copy.path(), StoredMark.onRelated(copy, pair.other(copy)));
            }
        });
    }

    /** The marks that changed since the last call. */
    List<StoredMark> takeUnsaved() {
        List<StoredMark> changed = List.copyOf(unsaved.values());
        unsaved.clear();
        return changed;
    }

    /** Marking one copy overrules all that spares it now. */
    private static Mark markOf(GroupMember member, boolean marked) {
        return marked ? despite(member, Mark.DEFAULT, EnumSet.allOf(SpareCause.class)) : Mark.UNMARKED;
    }

    private void setMarks(GroupEntry entry, Function<GroupMember, Mark> marks) {
        change(
                entry,
                () -> entry.setMarks(member -> {
                    Mark mark = marks.apply(member);
                    if (!mark.equals(member.mark())) {
                        unsaved.put(member.track().path(), StoredMark.onCopy(member.track(), mark));
                    }
                    return mark;
                }));
    }

    private Relation withCurrentMark(Relation relation) {
        return Stream.of(relation.a(), relation.b())
                .map(file -> relation.marking(file))
                .filter(pair -> pair.equals(
                        byHand.get(Objects.requireNonNull(pair.marked()).path())))
                .findFirst()
                .orElseGet(() -> relation.marking(null));
    }

    private Path scannedKeeperOf(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        return (entry == null ? track : entry.scanned().keep()).path();
    }

    private void change(GroupEntry entry, Runnable change) {
        FileTotal before = markedIn(entry);
        suggestions -= entry.group().suggestions();
        upgrades -= upgradesIn(entry);
        change.run();
        suggestions += entry.group().suggestions();
        upgrades += upgradesIn(entry);
        marked = marked.minus(before).plus(markedIn(entry));
    }
}
