package app.reprise.ui.importing;

import app.reprise.collection.albums.AlbumNames;
import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportReason;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kordamp.ikonli.feather.Feather;

/** The files of one album or folder of a source that are in one tab. */
record SourceFolder(Path folder, ImportTab tab, List<ImportItem> items) {
    static List<SourceFolder> in(List<ImportItem> items) {
        Map<List<Object>, SourceFolder> folders = new LinkedHashMap<>();
        Map<Path, Path> homes = new HashMap<>();
        // Tracks come before their covers.
        for (ImportItem item : items.stream()
                .sorted(Comparator.comparing(one -> one.track() == null))
                .toList()) {
            Path folder = AlbumNames.albumFolder(Names.folderOf(item.path()));
            boolean withAlbum = item.reason() == ImportReason.WITH_ALBUM || item.reason() == ImportReason.WITH_SONG;
            // An album that is scattered over the source is one entry.
            if (withAlbum && item.track() != null) {
                homes.put(folder, AlbumNames.albumFolder(Names.folderOf(item.place())));
            }
            folders.computeIfAbsent(
                            List.of(withAlbum ? homes.getOrDefault(folder, folder) : folder, ImportTab.of(item)),
                            key -> new SourceFolder(folder, ImportTab.of(item), new ArrayList<>()))
                    .items
                    .add(item);
        }
        return List.copyOf(folders.values());
    }

    List<Track> tracks() {
        return items.stream().map(ImportItem::track).filter(Objects::nonNull).toList();
    }

    String searchText() {
        return Query.textOf(tracks())
                + Query.fold(
                        items.stream().map(item -> PathText.of(item.path())).collect(Collectors.joining("\n")));
    }

    /** Without its badge. */
    Summary summary() {
        List<Track> tracks = tracks();
        Set<String> albums = tracks.stream()
                .map(track -> Names.oneLine(track.tags().album()))
                .collect(Collectors.toSet());
        boolean isAlbum = albums.size() == 1 && !albums.contains("");
        return Summary.of(
                        isAlbum ? Feather.DISC : Feather.FOLDER,
                        isAlbum ? albums.iterator().next() : PathText.nameOf(folder),
                        isAlbum ? Names.byline(tracks.get(0)) : PathText.nameOf(Names.folderOf(folder)))
                .withCoverOf(tracks)
                .withFigure(Text.files(items.size()));
    }
}
