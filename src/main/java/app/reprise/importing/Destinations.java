package app.reprise.importing;

import app.reprise.cleanup.plan.NewPlaylist;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.collection.playlist.PlaylistEntries;
import app.reprise.model.result.Heir;
import app.reprise.scan.Survey;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says which file of the library stands for a track of the source once the import is done. */
final class Destinations {
    private final Map<Path, ImportItem> items;
    private final Map<Path, Long> tracksByAlbum;

    Destinations(Collection<ImportItem> items) {
        this.items = items.stream().collect(Collectors.toMap(ImportItem::path, item -> item));
        tracksByAlbum = items.stream()
                .filter(item -> item.track() != null)
                .collect(Collectors.groupingBy(
                        item -> AlbumNames.albumFolder(FileNames.folderOf(item.path())), Collectors.counting()));
    }

    long tracksIn(Path sourceAlbum) {
        return tracksByAlbum.getOrDefault(sourceAlbum, 0L);
    }

    boolean isInTheSource(Path file) {
        return items.containsKey(file);
    }

    /** For an entry that may mean any of these files: empty unless they are all one recording, or have one heir. */
    Optional<Heir> of(List<Path> files) {
        List<ImportItem> meant =
                files.stream().map(items::get).filter(Objects::nonNull).toList();
        List<Heir> heirs = meant.stream().flatMap(item -> of(item).stream()).toList();
        boolean isClear = heirs.size() == files.size()
                && (heirs.stream().map(Heir::path).distinct().count() == 1
                        || heirs.stream()
                                        .map(heir -> heir.track().content().hash())
                                        .distinct()
                                        .count()
                                == 1);
        return isClear ? Optional.of(heirs.get(0)) : Optional.empty();
    }

    private Optional<Heir> of(ImportItem item) {
        Heir heir = item.donation().heir();
        if (item.comes()) {
            return Optional.ofNullable(item.track()).map(track -> new Heir(track, 0, true));
        } else if (heir != null) {
            return Optional.of(heir)
                    .filter(any -> !heir.comes()
                            || Objects.requireNonNull(items.get(heir.path())).comes());
        }
        return Optional.ofNullable(item.match())
                .filter(match -> match.verdict().kind().isDuplicate())
                .map(match -> new Heir(match.track(), 0));
    }

    /** Where the heir lies afterwards, but for the extension that an upgrade may give it. */
    Path placeOf(Heir heir) {
        ImportItem item = items.get(heir.path());
        if (item == null) {
            return heir.path();
        }
        Survey.Match match = item.match();
        return item.choice() == ImportChoice.REPLACE && match != null
                ? match.track().path()
                : item.place();
    }

    NewPlaylist playlist(DriveList list) {
        List<NewPlaylist.Entry> entries = new ArrayList<>();
        boolean isWhole = list.isAFile();
        for (PlaylistEntries.Entry entry : list.entries()) {
            Optional<Heir> heir = of(entry.files());
            Path elsewhere =
                    entry.files().size() == 1 && !isInTheSource(entry.files().get(0))
                            ? entry.files().get(0)
                            : null;
            entries.add(heir.map(found -> new NewPlaylist.Entry(entry.text(), found.path(), found.comes()))
                    .orElse(new NewPlaylist.Entry(entry.text(), elsewhere, false)));
            isWhole &= heir.isPresent() || elsewhere != null || entry.files().isEmpty();
        }
        return new NewPlaylist(entries, isWhole);
    }
}
