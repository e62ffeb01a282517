package app.reprise.importing;

import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.Track;
import app.reprise.scan.Survey;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells when the library has an album in its other form: in tracks for an image, or as an image for tracks. */
final class AlbumImages {
    private final Set<Path> inOtherForm = new HashSet<>();

    AlbumImages(Survey survey) {
        Set<Path> source =
                survey.files().stream().map(file -> file.track().path()).collect(Collectors.toSet());
        for (ImageMatch match : survey.images()) {
            if (!source.contains(match.image().path())) {
                match.tracks().forEach(track -> inOtherForm.add(track.path()));
            } else if (match.sharedTracks() >= match.size()
                    && match.tracks().stream().noneMatch(track -> source.contains(track.path()))) {
                inOtherForm.add(match.image().path());
            }
        }
    }

    boolean isOwnedInOtherForm(Track track) {
        return inOtherForm.contains(track.path());
    }
}
