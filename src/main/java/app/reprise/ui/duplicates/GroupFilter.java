package app.reprise.ui.duplicates;

import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Query;
import app.reprise.ui.review.GroupEntry;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which groups are listed, and in what order. An empty criterion lets all pass. With two folders, a group must have a copy in each. */
record GroupFilter(
        Optional<MatchKind> kind,
        Optional<String> format,
        Optional<Path> folder,
        Optional<Path> otherFolder,
        Optional<SpareCause> cause,
        Order order) {
    static final GroupFilter ALL = new GroupFilter(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Order.SPACE);

    enum Order {
        SPACE,
        TITLE,
        ARTIST,
        FOLDER,
        COPIES,
        SIMILARITY
    }

    private record Keyed(GroupEntry entry, double number, String text) {}

    GroupFilter withKind(Optional<MatchKind> value) {
        return new GroupFilter(value, format, folder, otherFolder, cause, order);
    }

    GroupFilter withFormat(Optional<String> value) {
        return new GroupFilter(kind, value, folder, otherFolder, cause, order);
    }

    GroupFilter withFolder(Optional<Path> value) {
        return new GroupFilter(kind, format, value, Optional.empty(), cause, order);
    }

    GroupFilter across(Path one, Path other) {
        return new GroupFilter(kind, format, Optional.of(one), Optional.of(other), cause, order);
    }

    GroupFilter withCause(Optional<SpareCause> value) {
        return new GroupFilter(kind, format, folder, otherFolder, value, order);
    }

    GroupFilter withOrder(Order value) {
        return new GroupFilter(kind, format, folder, otherFolder, cause, value);
    }

    List<GroupEntry> apply(List<GroupEntry> entries) {
        return entries.stream()
                .filter(this::accepts)
                .map(this::keyed)
                .sorted(Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text))
                .map(Keyed::entry)
                .toList();
    }

    private boolean accepts(GroupEntry entry) {
        return kind.map(wanted -> entry.group().kind() == wanted).orElse(true)
                && cause.map(wanted -> entry.group().members().stream()
                                .skip(1)
                                .anyMatch(member -> Stream.concat(
                                                member.needs().stream(), entry.group().spared(member).stream())
                                        .anyMatch(reason -> reason.cause() == wanted)))
                        .orElse(true)
                && format.map(wanted -> any(entry, copy -> Names.format(copy).equals(wanted)))
                        .orElse(true)
                && hasCopyIn(entry, folder, otherFolder)
                && hasCopyIn(entry, otherFolder, folder);
    }

    /** A copy in the inner of two folders does not count for the outer one. */
    private static boolean hasCopyIn(GroupEntry entry, Optional<Path> place, Optional<Path> other) {
        return place.map(wanted -> any(
                        entry,
                        copy -> copy.path().startsWith(wanted)
                                && other.filter(inner -> inner.startsWith(wanted)
                                                && copy.path().startsWith(inner))
                                        .isEmpty()))
                .orElse(true);
    }

    private static boolean any(GroupEntry entry, Predicate<Track> test) {
        return entry.copies().stream().anyMatch(test);
    }

    private Keyed keyed(GroupEntry entry) {
        Group group = entry.group();
        return switch (order) {
            case SPACE -> new Keyed(entry, (double) -group.reclaimableBytes(), "");
            case TITLE -> new Keyed(entry, 0, Query.fold(Names.title(Names.titled(entry.copies()))));
            case ARTIST -> new Keyed(entry, 0, Query.fold(Names.byline(Names.titled(entry.copies()))));
            case FOLDER -> new Keyed(entry, 0, Query.fold(group.keep().path().toString()));
            case COPIES -> new Keyed(entry, -entry.copies().size(), "");
            case SIMILARITY ->
                new Keyed(
                        entry,
                        group.members().stream()
                                .mapToDouble(GroupMember::similarity)
                                .min()
                                .orElseThrow(),
                        "");
        };
    }
}
