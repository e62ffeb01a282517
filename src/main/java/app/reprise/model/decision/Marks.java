package app.reprise.model.decision;

import app.reprise.model.result.Group;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Mark;
import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that the user's stored marks are about. In doubt a file stays: a mark to remove one holds only for
 * the bytes that the user judged, while an unmarked file that cannot be told from its identical copies keeps them all.
 */
public final class Marks {
    public static final Marks NONE = new Marks(List.of());

    private final Map<Path, StoredMark> byPath = new HashMap<>();
    private final Map<String, StoredMark> byFileKey = new HashMap<>();
    private final Map<String, List<StoredMark>> byHash = new HashMap<>();

    public Marks(List<StoredMark> stored) {
        for (StoredMark mark : stored) {
            byPath.put(mark.path(), mark);
            byFileKey.put(mark.fileKey(), mark);
            byHash.computeIfAbsent(mark.hash(), hash -> new ArrayList<>(1)).add(mark);
        }
    }

    boolean isEmpty() {
        return byPath.isEmpty();
    }

    Group applyTo(Group group) {
        List<Track> tracks = group.tracks();
        return group.withMarks(member -> markOn(member.track(), tracks));
    }

    Relation applyTo(Relation relation) {
        if (isMarkedInFavourOf(relation.a(), relation.b())) {
            return relation.marking(relation.a());
        }
        return isMarkedInFavourOf(relation.b(), relation.a()) ? relation.marking(relation.b()) : relation;
    }

    ImageMatch applyTo(ImageMatch match) {
        return match.marking(
                file -> isMarkedInFavourOf(file, match.otherFormOf(file).get(0)));
    }

    private Mark markOn(Track copy, List<Track> group) {
        StoredMark own = ownMark(copy);
        if (own != null) {
            boolean holds = own.inFavourOf() == null && (own.mark().unmarked() || own.hasBytesOf(copy));
            return holds ? own.mark() : Mark.DEFAULT;
        }
        boolean mayBeUnmarked = withBytesOf(copy)
                .anyMatch(mark ->
                        mark.mark().unmarked() && group.stream().noneMatch(other -> mark.equals(ownMark(other))));
        return mayBeUnmarked ? Mark.UNMARKED : Mark.DEFAULT;
    }

    private @Nullable StoredMark ownMark(Track track) {
        StoredMark renamed = byFileKey.get(track.stamp().fileKey());
        return renamed != null && renamed.hasKeyAndSoundOf(track) ? renamed : byPath.get(track.path());
    }

    private boolean isMarkedInFavourOf(Track file, Track other) {
        return withBytesOf(file).anyMatch(mark -> mark.favours(other) && isOn(mark, file, other));
    }

    /** Without a file key, as on Windows, only the path tells a file from an identical one that is to stay. */
    private boolean isOn(StoredMark mark, Track file, Track other) {
        return mark.fileKey().isEmpty()
                ? mark.path().equals(file.path()) || !mark.hasBytesOf(other)
                : mark.equals(ownMark(file));
    }

    private Stream<StoredMark> withBytesOf(Track track) {
        return byHash.getOrDefault(track.content().hash().hex(), List.of()).stream();
    }
}
