package app.reprise.ui.albums;

import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The list's row for an album in several places. */
final class AlbumSummary {
    private AlbumSummary() {}

    static Summary of(List<Track> files, Path first, int places) {
        Tags tags = Names.titled(files).tags();
        String album = Names.oneLine(tags.album());
        return Summary.of(
                        Feather.DISC,
                        album.isEmpty() ? PathText.nameOf(first) : album,
                        Names.oneLine(tags.albumArtist().isEmpty() ? tags.artist() : tags.albumArtist()))
                .withCoverOf(files)
                .withBadge(Text.get("albums.places", places), Badge.Tone.ACCENT);
    }
}
