package app.reprise.scan.decide;

import app.reprise.audio.tags.EmbeddedSheet;
import app.reprise.collection.Surroundings;
import app.reprise.collection.playlist.CueSheet;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the CUE sheet that makes a file an album image: one beside it, or else its own. */
final class ImageSheets {
    private static final Logger LOG = LoggerFactory.getLogger(ImageSheets.class);

    private final Map<Path, List<Path>> sheetsByFolder;
    private final List<Path> audioFiles;
    private @Nullable Map<Path, List<Path>> audioByFolder;
    private final Predicate<Track> hasChapters;
    private final Map<Path, Optional<CueSheet>> known = new ConcurrentHashMap<>();

    /** @param hasChapters whether a file is worth opening for a sheet of its own */
    ImageSheets(Surroundings around, Predicate<Track> hasChapters) {
        this.hasChapters = hasChapters;
        sheetsByFolder = around.referringFiles().stream()
                .filter(CueSheets::isCueSheet)
                .sorted()
                .collect(Collectors.groupingBy(FileNames::folderOf));
        audioFiles = around.audioFiles();
    }

    boolean mayHaveOne(Track image) {
        return sheetsByFolder.containsKey(FileNames.folderOf(image.path())) || hasChapters.test(image);
    }

    private synchronized List<Path> audioIn(Path folder) {
        if (audioByFolder == null) {
            audioByFolder = audioFiles.stream().collect(Collectors.groupingBy(FileNames::folderOf));
        }
        return audioByFolder.getOrDefault(folder, List.of());
    }

    Optional<CueSheet> of(Track image) {
        return known.computeIfAbsent(
                image.path(), path -> beside(path).or(() -> hasChapters.test(image) ? within(path) : Optional.empty()));
    }

    private Optional<CueSheet> beside(Path image) {
        Path folder = FileNames.folderOf(image);
        for (Path file : sheetsByFolder.getOrDefault(folder, List.of())) {
            try {
                CueSheet sheet = CueSheets.read(file, new PathLookup(Set.copyOf(audioIn(folder))));
                if (sheet.isOfAnImage() && sheet.files().contains(image)) {
                    return Optional.of(sheet);
                }
            } catch (IOException e) {
                // The files beside it are spared, with the cause.
                LOG.debug("cannot read {}", file, e);
            }
        }
        return Optional.empty();
    }

    private static Optional<CueSheet> within(Path image) {
        try {
            return Optional.of(CueSheet.parse(EmbeddedSheet.read(image), Set.of(image)))
                    .filter(CueSheet::isOfAnImage);
        } catch (IOException e) {
            LOG.debug("cannot read the sheet in {}", image, e);
            return Optional.empty();
        }
    }
}
