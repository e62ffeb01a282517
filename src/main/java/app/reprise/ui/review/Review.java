package app.reprise.ui.review;

import app.reprise.cleanup.Removal;
import app.reprise.model.Relation;
import app.reprise.model.ScanResult;
import app.reprise.model.Track;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private final ScanResult result;
    private final List<GroupEntry> groups;
    private final Map<Path, GroupEntry> groupOf;
    private final Map<List<Path>, Relation> relations = new HashMap<>();
    private final Set<Path> spared;
    private final Map<Path, Removal> byHand = new LinkedHashMap<>();
    private final boolean whole;

    /** A first page has no related files, so it only passes their marks on. */
    private final List<Marks.HandMark> unseenHandMarks;

    private Tally marked = Tally.NONE;

    Review(ScanResult result, Marks marks, boolean whole) {
        this.result = result;
        this.whole = whole;
        unseenHandMarks = whole ? List.of() : marks.byHand();
        groups = result.groups().stream().map(GroupEntry::new).toList();
        groupOf = new HashMap<>(4 * groups.size());
        spared = new HashSet<>(marks.spared());
        for (GroupEntry entry : groups) {
            for (Track copy : entry.copies()) {
                groupOf.put(copy.path(), entry);
            }
            marked = marked.plus(markedIn(entry));
        }
        Set<Marks.HandMark> handMarks = Set.copyOf(marks.byHand());
        for (Relation relation : result.related()) {
            relations.put(List.of(relation.a().path(), relation.b().path()), relation);
            restore(handMarks, relation.a(), relation.b());
            restore(handMarks, relation.b(), relation.a());
        }
    }

    /** False for the first page that stands in while a large result loads. */
    public boolean isWhole() {
        return whole;
    }

    /** The result as the scan gave it, without the choices made since. */
    public ScanResult scanned() {
        return result;
    }

    /** The result with the files to keep that the user chose. */
    public ScanResult current() {
        return result.withGroups(groups.stream().map(GroupEntry::group).toList());
    }

    public List<GroupEntry> groups() {
        return groups;
    }

    public Tally marked() {
        return marked;
    }

    public Tally markedIn(GroupEntry entry) {
        Tally tally = Tally.NONE;
        for (Track copy : markedCopies(entry)) {
            tally = tally.plus(Tally.of(copy));
        }
        return tally;
    }

    public Standing standing(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        if (entry == null) {
            return track.isProtected() ? Standing.PROTECTED : Standing.of(byHand.containsKey(track.path()));
        }
        return switch (entry.group().roleOf(entry.group().member(track.path()))) {
            case KEEP -> Standing.KEPT;
            case PROTECTED -> Standing.PROTECTED;
            case VIDEO -> Standing.VIDEO;
            case COPY -> Standing.of(!spared.contains(track.path()));
        };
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
        boolean needed =
                byHand.values().stream().anyMatch(mark -> mark.keep().path().equals(copy.path()));
        return needed ? Optional.of(Refusal.STANDS_IN) : Optional.empty();
    }

    public List<Removal> removals() {
        Stream<Removal> copies = groups.stream()
                .flatMap(entry -> markedCopies(entry).stream()
                        .map(copy -> new Removal(copy, entry.group().keep(), false)));
        Stream<Removal> related =
                byHand.values().stream().map(mark -> new Removal(mark.copy(), survivorOf(mark.keep()), true));
        return Stream.concat(copies, related).toList();
    }

    /** The former file to keep takes over the new one's mark, so a group that was kept whole stays whole. */
    void keep(GroupEntry entry, Track track) {
        Track former = entry.group().keep();
        change(entry, () -> {
            setSpared(former, spared.remove(track.path()));
            entry.keep(track);
        });
    }

    void setMarked(Track track, boolean mark) {
        GroupEntry entry = groupOf.get(track.path());
        if (entry != null && !entry.keeps(track)) {
            change(entry, () -> setSpared(track, !mark));
        } else if (!mark && byHand.remove(track.path()) != null) {
            marked = marked.minus(Tally.of(track));
        }
    }

    void setAllMarked(GroupEntry entry, boolean mark) {
        change(entry, () -> entry.group().removable().forEach(copy -> setSpared(copy, !mark)));
    }

    void markByHand(Track copy, Track other) {
        if (refusal(copy, other).isEmpty() && byHand.putIfAbsent(copy.path(), new Removal(copy, other, true)) == null) {
            marked = marked.plus(Tally.of(copy));
        }
    }

    Marks marks() {
        return new Marks(
                new HashSet<>(spared),
                Stream.concat(
                                unseenHandMarks.stream(),
                                byHand.values().stream().map(mark -> handMark(mark.copy(), mark.keep())))
                        .toList());
    }

    private List<Track> markedCopies(GroupEntry entry) {
        List<Track> copies = entry.group().removable();
        return spared.isEmpty()
                ? copies
                : copies.stream().filter(copy -> !spared.contains(copy.path())).toList();
    }

    private Path scannedKeeperOf(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        return (entry == null ? track : entry.scanned().keep()).path();
    }

    private Track survivorOf(Track track) {
        GroupEntry entry = groupOf.get(track.path());
        return entry == null ? track : entry.group().keep();
    }

    private void change(GroupEntry entry, Runnable change) {
        Tally before = markedIn(entry);
        change.run();
        marked = marked.minus(before).plus(markedIn(entry));
    }

    private void setSpared(Track track, boolean spare) {
        if (spare) {
            spared.add(track.path());
        } else {
            spared.remove(track.path());
        }
    }

    private void restore(Set<Marks.HandMark> handMarks, Track copy, Track other) {
        if (handMarks.contains(handMark(copy, other))) {
            markByHand(copy, other);
        }
    }

    private static Marks.HandMark handMark(Track copy, Track other) {
        return new Marks.HandMark(copy.path(), copy.content().hash(), other.path());
    }
}
