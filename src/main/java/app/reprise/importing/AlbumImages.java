package app.reprise.importing;

import app.reprise.collection.albums.AlbumNames;
import app.reprise.collection.playlist.CueSheet;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.model.verdict.MatchKind;
import app.reprise.scan.Survey;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells when the library has an album in its other form: in tracks for an image, or as an image for tracks. */
final class AlbumImages {
    /** Tracks may lack the gaps between them. */
    private static final double LEAST_COVERED = 0.9;

    private final Set<Path> images = new HashSet<>();

    /** @param sheets the library's CUE sheets */
    AlbumImages(List<Path> sheets, List<Survey.SourceFile> files) {
        Set<Path> containers = files.stream()
                .flatMap(file -> file.matches().stream())
                .filter(AlbumImages::holdsTheFile)
                .map(match -> match.track().path())
                .collect(Collectors.toSet());
        Set<Path> folders = containers.stream().map(FileNames::folderOf).collect(Collectors.toSet());
        PathLookup lookup = new PathLookup(containers);
        for (Path sheet : sheets) {
            try {
                if (CueSheets.isCueSheet(sheet) && folders.contains(FileNames.folderOf(sheet))) {
                    CueSheet read = CueSheets.read(sheet, lookup);
                    images.addAll(read.isOfAnImage() ? read.files() : Set.of());
                }
            } catch (IOException unreadable) {
                // Its file is then a mix like any other.
                Cancellation.check();
            }
        }
    }

    /** A file of the other form. */
    Optional<Survey.Match> otherFormOf(Survey.SourceFile file) {
        Map<Path, List<Survey.Match>> parts = file.matches().stream()
                .filter(match -> match.verdict().kind() == MatchKind.CONTAINS
                        && match.verdict().bContainsA())
                .collect(Collectors.groupingBy(
                        match -> AlbumNames.albumFolder(
                                FileNames.folderOf(match.track().path())),
                        TreeMap::new,
                        Collectors.toList()));
        return file.matches().stream()
                .filter(match ->
                        holdsTheFile(match) && images.contains(match.track().path()))
                .findFirst()
                .or(() -> parts.values().stream()
                        .filter(tracks -> tracks.size() > 1
                                && covered(tracks)
                                        >= LEAST_COVERED * file.track().audio().seconds())
                        .map(tracks -> tracks.get(0))
                        .findFirst());
    }

    private static boolean holdsTheFile(Survey.Match match) {
        return match.verdict().kind() == MatchKind.CONTAINS && !match.verdict().bContainsA();
    }

    /** Copies of one track count once. */
    private static double covered(List<Survey.Match> tracks) {
        return tracks.stream()
                .collect(Collectors.toMap(
                        match -> Math.round(match.verdict().mainPassage().bStart() / 2),
                        match -> match.track().audio().seconds(),
                        Math::max))
                .values()
                .stream()
                .mapToDouble(seconds -> seconds)
                .sum();
    }
}
