package app.reprise.importing;

import app.reprise.audio.AudioExtensions;
import app.reprise.collection.Sidecars;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.Survey;
import app.reprise.support.Cause;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.AppleDouble;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides on the files that are not audio, or could not be read: each comes with its new album or its song, or waits for the user. */
final class OtherFilePlacer {
    private static final Pattern ARTWORK = Pattern.compile("(?i)\\.(jpe?g|png|gif|bmp|webp|tiff?|pdf)");

    private final TargetNames names;
    private final Map<Path, TrackPlacer.AlbumPlace> albums;
    private final Map<Path, ImportItem> songsByStem = new HashMap<>();
    private final Set<Path> foldersWithAudio = new HashSet<>();
    private final Set<Path> foldersThatGain = new HashSet<>();

    OtherFilePlacer(TargetNames names, Map<Path, TrackPlacer.AlbumPlace> albums, Collection<ImportItem> tracks) {
        this.names = names;
        this.albums = albums;
        for (ImportItem track : tracks) {
            Path folder = AlbumNames.albumFolder(FileNames.folderOf(track.path()));
            songsByStem.merge(
                    FileNames.withExtension(track.path(), ""), track, (one, other) -> one.comes() ? one : other);
            foldersWithAudio.add(folder);
            if (track.comes()) {
                foldersThatGain.add(folder);
            }
        }
    }

    /**
     * @param failure why a scan could not read it, if so
     * @param twin a file of the library with the same bytes
     */
    ImportItem place(Path file, FileStamp stamp, @Nullable Cause failure, @Nullable Path twin) {
        boolean isAudio = !AppleDouble.isNamedSo(file)
                && (failure != null || AudioExtensions.hasAudioName(file) || AudioExtensions.isUnopenedMusic(file));
        ImportStatus status =
                isAudio ? ImportStatus.UNREADABLE : twin != null ? ImportStatus.OWNED : ImportStatus.OTHER;
        Optional<Path> albumFolder = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(foldersWithAudio::contains)
                .findFirst()
                .filter(albums::containsKey);
        Path wanted = albumFolder
                .map(folder -> names.below(albumOf(folder).folder(), folder, file))
                .orElseGet(() -> names.in(names.mirrorOf(FileNames.folderOf(file)), file));
        Optional<Path> besideSong = isAudio ? Optional.empty() : besideItsSong(file);
        ImportReason reason;
        if (albumFolder
                        .filter(folder -> albumOf(folder).isNew()
                                || (twin == null
                                        && foldersThatGain.contains(folder)
                                        && ARTWORK.matcher(FileNames.extension(file))
                                                .matches()))
                        .isPresent()
                && !names.isTaken(wanted)) {
            reason = ImportReason.WITH_ALBUM;
        } else if (besideSong.filter(place -> !names.isTaken(place)).isPresent()) {
            reason = ImportReason.WITH_SONG;
            wanted = besideSong.get();
        } else {
            reason = isAudio ? ImportReason.UNREAD : twin != null ? ImportReason.SAME_BYTES : ImportReason.NOT_AUDIO;
        }
        boolean comes = reason == ImportReason.WITH_ALBUM || reason == ImportReason.WITH_SONG;
        return new ImportItem(
                file,
                stamp,
                null,
                status,
                reason,
                failure,
                null,
                twin,
                Donation.NONE,
                names.reserve(wanted),
                EnumSet.of(ImportChoice.LEAVE, ImportChoice.ADD),
                comes ? ImportChoice.ADD : ImportChoice.LEAVE);
    }

    /** Any file of a song's name comes with that song. Only lyrics fit another copy of it. */
    private Optional<Path> besideItsSong(Path file) {
        ImportItem song = songsByStem.get(FileNames.withExtension(file, ""));
        if (song == null) {
            return Optional.empty();
        }
        Survey.Match match = song.match();
        if (song.choice() == ImportChoice.ADD) {
            return Optional.of(Sidecars.placeBeside(song.place(), file));
        }
        boolean fits = match != null
                && FileNames.extension(file).equalsIgnoreCase(".lrc")
                && (song.choice() == ImportChoice.REPLACE
                        || (song.status() == ImportStatus.OWNED
                                && Math.abs(match.verdict().mainPassage().aStart()
                                                - match.verdict().mainPassage().bStart())
                                        < TagMerge.LYRICS_FIT_SECONDS));
        return Optional.ofNullable(match)
                .filter(any -> fits)
                .map(known -> Sidecars.placeBeside(known.track().path(), file));
    }

    private TrackPlacer.AlbumPlace albumOf(Path folder) {
        return Objects.requireNonNull(albums.get(folder));
    }
}
