package app.reprise.importing;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.NewContent;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Sidecars;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.Survey;
import app.reprise.support.Cause;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.AppleDouble;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides on the files that are not audio, or could not be read: each comes with its album or its song, or waits for the user. */
final class OtherFilePlacer {
    private static final Pattern PICTURE = Pattern.compile("(?i)\\.(jpe?g|png|gif|bmp|webp|tiff?)");
    private static final Pattern OF_A_RIP = Pattern.compile("(?i)\\.(log|accurip|toc|nfo)");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(pdf|txt)");
    private static final Pattern OF_AN_ALBUM = Pattern.compile(
            "(?i).*(cover|folder|front|back(?!up)|inlay|booklet|albumart|artwork|liner).*|scans?|art|images|logs?|lyrics|info");

    private final TargetNames names;
    private final Filing filing;
    private final Map<Path, TrackPlacer.AlbumPlace> albums;
    private final Map<Path, ImportItem> songsByStem = new HashMap<>();
    private final Map<Path, List<ImportItem>> songsByFolder = new HashMap<>();
    private final Map<Path, NewContent> renamed = new HashMap<>();

    OtherFilePlacer(
            TargetNames names, Filing filing, Map<Path, TrackPlacer.AlbumPlace> albums, Collection<ImportItem> tracks) {
        this.names = names;
        this.filing = filing;
        this.albums = albums;
        for (ImportItem track : tracks) {
            songsByStem.merge(
                    FileNames.withExtension(track.path(), ""), track, (one, other) -> one.comes() ? one : other);
            songsByFolder
                    .computeIfAbsent(
                            AlbumNames.albumFolder(FileNames.folderOf(track.path())), folder -> new ArrayList<>())
                    .add(track);
        }
    }

    /** The files that come with new names in them. */
    Map<Path, NewContent> renamed() {
        return renamed;
    }

    /**
     * @param failure why a scan could not read it, if so
     * @param twin a file of the library with the same bytes
     */
    ImportItem place(Path file, FileStamp stamp, @Nullable Cause failure, @Nullable Path twin) {
        boolean isAudio = !AppleDouble.isNamedSo(file)
                && (failure != null || AudioExtensions.hasAudioName(file) || AudioExtensions.isUnopenedMusic(file));
        Optional<Path> folder = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(songsByFolder::containsKey)
                .findFirst()
                .filter(albums::containsKey)
                .filter(found -> belongsTo(found, file, isAudio));
        Optional<Path> withAlbum = folder.map(found -> besideItsAlbum(found, file));
        Optional<Path> withSong = isAudio ? Optional.empty() : besideItsSong(file);
        Path wanted = withSong.or(() -> withAlbum).orElseGet(() -> filing.other(file));
        Optional<byte[]> text = folder.filter(any -> NamingFiles.isOne(file))
                .flatMap(found -> NamingFiles.renamed(file, wanted, placesIn(found)));
        Path holder = twin != null
                ? twin
                : text.filter(bytes -> holds(wanted, bytes)).map(any -> wanted).orElse(null);
        boolean fitsAnyRip = PICTURE.matcher(FileNames.extension(file)).matches()
                || FileNames.extension(file).equalsIgnoreCase(".pdf");
        boolean comes = !names.isTaken(wanted)
                && (withSong.isPresent()
                        || folder.filter(found -> albumOf(found).isNew() || (holder == null && fitsAnyRip))
                                .isPresent());
        text.filter(any -> comes).ifPresent(bytes -> renamed.put(file, (home, places) -> bytes));
        return ImportItem.ofOtherFile(
                file,
                stamp,
                isAudio ? ImportStatus.UNREADABLE : holder != null ? ImportStatus.OWNED : ImportStatus.OTHER,
                comes
                        ? (withSong.isPresent() ? ImportReason.WITH_SONG : ImportReason.WITH_ALBUM)
                        : isAudio
                                ? ImportReason.UNREAD
                                : holder != null ? ImportReason.SAME_BYTES : ImportReason.NOT_AUDIO,
                failure,
                holder,
                names.reserve(wanted),
                comes);
    }

    /** An album may lie among other things, as in a download folder. */
    private boolean belongsTo(Path folder, Path file, boolean isAudio) {
        Path parent = FileNames.folderOf(file);
        String extension = FileNames.extension(file);
        boolean isDirect = AlbumNames.albumFolder(parent).equals(folder);
        boolean isSaidSo = OF_AN_ALBUM
                        .matcher(isDirect ? FileNames.stem(file) : PathText.nameOf(parent))
                        .matches()
                && parent.getNameCount() <= folder.getNameCount() + 2;
        boolean isOwn = isSaidSo || (albumOf(folder).isNamedSo() && parent.getNameCount() <= folder.getNameCount() + 2);
        return (isDirect
                        && (isAudio
                                || NamingFiles.isOne(file)
                                || OF_A_RIP.matcher(extension).matches()))
                || (isOwn
                        && Stream.of(PICTURE, DOCUMENT, OF_A_RIP)
                                .anyMatch(kind -> kind.matcher(extension).matches()));
    }

    /** What lies with one disc goes where that disc does. */
    private Path besideItsAlbum(Path folder, Path file) {
        Path parent = FileNames.folderOf(file);
        return songsByFolder.getOrDefault(folder, List.of()).stream()
                .filter(song -> !parent.equals(folder)
                        && song.choice() == ImportChoice.ADD
                        && FileNames.folderOf(song.path()).equals(parent))
                .map(song -> names.in(FileNames.folderOf(song.place()), file))
                .filter(place -> !names.isTaken(place))
                .findFirst()
                .orElseGet(() -> names.below(albumOf(folder).folder(), folder, file));
    }

    private Map<Path, Path> placesIn(Path folder) {
        Map<Path, Path> places = new HashMap<>();
        for (ImportItem song : songsByFolder.getOrDefault(folder, List.of())) {
            Optional.ofNullable(song.choice() == ImportChoice.ADD ? song.place() : song.holder())
                    .ifPresent(place -> places.put(song.path(), place));
        }
        return places;
    }

    private static boolean holds(Path file, byte[] bytes) {
        return NamingFiles.textOf(file)
                .filter(new String(bytes, StandardCharsets.UTF_8)::equals)
                .isPresent();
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
                                && CarryRules.shiftOf(match.verdict()) < TagMerge.LYRICS_FIT_SECONDS));
        return Optional.ofNullable(match)
                .filter(any -> fits)
                .map(known -> Sidecars.placeBeside(known.track().path(), file));
    }

    private TrackPlacer.AlbumPlace albumOf(Path folder) {
        return Objects.requireNonNull(albums.get(folder));
    }
}
