package app.reprise.collection;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.collection.references.HarmlessFiles;
import app.reprise.model.need.Extras;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    /** Opens the files for each question, which throws {@link UncheckedIOException} if that fails. */
    public static Holdings asTheyAre(Collection<Path> otherFiles) {
        return new Holdings(
                track -> unchecked(() -> ExtrasReader.read(track.path())),
                track -> unchecked(() -> ExtendedAttributes.of(track.path())),
                otherFiles);
    }

    private static <T> T unchecked(StalledVolumes.Work<T> read) {
        try {
            return read.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int count(Track track) {
        return extras.apply(track).values().size()
                + attributes.apply(track).values().size();
    }

    int playCount(Track track) {
        return extras.apply(track).playCount();
    }

    /** What would go with the one if only the other stayed. */
    public List<Spared> lostWith(Track track, Track keep) {
        return lostWith(track, extras.apply(keep), List.of(keep));
    }

    /** For the kept file, what may go if the user keeps another. */
    List<Spared> lostWith(Track track, Group group) {
        return track.path().equals(group.keep().path())
                ? lostWith(track, Extras.NONE, group.tracks())
                : lostWith(track, group.keep());
    }

    private List<Spared> lostWith(Track track, Extras staying, List<Track> others) {
        List<Spared> lost = new ArrayList<>(extras.apply(track).lackingIn(staying));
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
