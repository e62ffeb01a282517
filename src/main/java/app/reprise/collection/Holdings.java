package app.reprise.collection;

import app.reprise.collection.references.HarmlessFiles;
import app.reprise.model.need.Extras;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.ExtendedAttributes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Says what a file holds besides its sound that would go with it. */
public final class Holdings {
    private final Function<Track, Extras> extras;
    private final Function<Track, ExtendedAttributes> attributes;
    private final Set<Path> foldersWithCover;

    public Holdings(
            Function<Track, Extras> extras,
            Function<Track, ExtendedAttributes> attributes,
            Collection<Path> otherFiles) {
        this.extras = extras;
        this.attributes = attributes;
        foldersWithCover = otherFiles.stream()
                .filter(HarmlessFiles::isCover)
                .map(FileNames::folderOf)
                .collect(Collectors.toSet());
    }

    int count(Track track) {
        return extras.apply(track).values().size()
                + attributes.apply(track).values().size();
    }

    int playCount(Track track) {
        return extras.apply(track).playCount();
    }

    /** For the kept file, what may go if the user keeps another. */
    List<Spared> lostWith(Track track, Group group) {
        Track keep = group.keep();
        boolean isKept = track.path().equals(keep.path());
        List<Spared> lost = new ArrayList<>(extras.apply(track).lackingIn(isKept ? Extras.NONE : extras.apply(keep)));
        List<Track> others = isKept ? group.tracks() : List.of(keep);
        if (others.stream()
                .anyMatch(other -> !track.tags().namesLackingIn(other.tags()).isEmpty())) {
            lost.add(Spared.Reason.ONLY_TAGS.with());
        }
        if (track.tags().hasCover() && !others.stream().allMatch(this::hasCover)) {
            lost.add(Spared.Reason.ONLY_COVER.with());
        }
        List<String> names = others.stream()
                .flatMap(other -> attributes.apply(track).lackingIn(attributes.apply(other)).stream())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            lost.add(Spared.Reason.ATTRIBUTES.with(String.join(", ", names)));
        }
        return lost;
    }

    private boolean hasCover(Track track) {
        return track.tags().hasCover() || foldersWithCover.contains(FileNames.folderOf(track.path()));
    }
}
