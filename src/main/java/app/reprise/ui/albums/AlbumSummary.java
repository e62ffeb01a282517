package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.kordamp.ikonli.feather.Feather;

/** The list's row for an album in two places. */
final class AlbumSummary {
    private AlbumSummary() {}

    static Summary of(List<Track> files, Path first, Path second, int shared, int total) {
        String album = Names.oneLine(Names.titled(files).tags().album());
        // The places go by the last names in their paths that tell them apart.
        Path one = first;
        Path other = second;
        while (one.getFileName() != null && Objects.equals(one.getFileName(), other.getFileName())) {
            one = Names.folderOf(one);
            other = Names.folderOf(other);
        }
        return Summary.of(
                        Feather.DISC,
                        album.isEmpty() ? PathText.nameOf(first) : album,
                        Text.get("list.pair", PathText.nameOf(one), PathText.nameOf(other)))
                .withCoverOf(files)
                .withBadge(
                        Text.get("albums.share", shared, total), shared == total ? Badge.Tone.GOOD : Badge.Tone.ACCENT);
    }
}
