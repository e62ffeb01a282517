package app.reprise.importing;

import app.reprise.collection.albums.AlbumFile;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says where the library's owner would have put a track. A name that it gives may be taken. */
final class Filing {
    /**
     * Where an album lies, or is to.
     *
     * @param isOwn whether no other album shares the folder
     * @param places for each of its files
     */
    record Shelf(Path folder, boolean isOwn, Function<AlbumFile, Path> places) {}

    private static final String UNSORTED = "Unsorted";
    private static final int UNSORTED_DEPTH = 2;

    private final Path library;
    private final Layout layout;
    private final TargetNames names;
    private final AlbumHomes homes;
    private final Discs discs;
    private final Map<Path, Path> unsorted = new HashMap<>();
    private final Set<Path> unsortedFolders = new HashSet<>();

    Filing(Path library, Layout layout, TargetNames names, AlbumHomes homes, Discs discs) {
        this.library = library;
        this.layout = layout;
        this.names = names;
        this.homes = homes;
        this.discs = discs;
    }

    /** @param keepsNames whether a file beside them names them, and cannot be rewritten */
    Shelf forNew(SourceAlbums.SourceAlbum album, boolean keepsNames) {
        List<AlbumFile> files = album.files();
        Map<String, String> values = TrackFields.ofAlbum(files);
        Path from = homes.folderOf(files.get(0).path());
        if (layout.equals(Layout.SOURCE)
                || album.title().isEmpty()
                || values.getOrDefault("album", "").isEmpty()) {
            Path folder = names.mirrorOf(from);
            folder = layout.equals(Layout.SOURCE)
                    ? free(folder.equals(library) ? names.in(library, from) : folder)
                    : unsortedFor(from);
            return keepingNames(folder, true);
        }
        boolean hasDiscs = files.stream().anyMatch(file -> discs.of(file) > 1);
        boolean isVarious = TrackFields.isVarious(values.getOrDefault("albumartist", ""));
        String pattern = isVarious ? layout.ofVarious() : layout.pattern();
        List<String> parts = PathPattern.namesOf(
                !hasDiscs
                        ? pattern
                        : pattern.equals(layout.pattern()) ? layout.ofDiscs() : PathPattern.withDiscs(pattern));
        int depth = (int) parts.stream()
                .limit(parts.size() - 1)
                .takeWhile(part -> !part.contains(PathPattern.DISC) || part.contains(PathPattern.ALBUM))
                .count();
        boolean isOwn = parts.subList(0, depth).stream().anyMatch(part -> part.contains(PathPattern.ALBUM));
        Path wanted = folders(library, parts.subList(0, depth), values);
        Path folder = isOwn ? free(wanted) : wanted;
        return keepsNames
                ? keepingNames(folder, isOwn)
                : new Shelf(
                        folder,
                        isOwn,
                        file -> place(
                                folder, parts.subList(depth, parts.size()), file, Math.max(1, discs.of(file)), values));
    }

    /** A track that joins an album is named like its neighbours. */
    Shelf forJoining(Path home, List<AlbumFile> tracks) {
        List<AlbumFile> neighbours = homes.filesOf(home, tracks);
        Map<String, String> values =
                TrackFields.ofAlbum(TrackFields.artistOf(neighbours).isEmpty() ? tracks : neighbours);
        return new Shelf(home, homes.holdsOnly(home, neighbours), file -> {
            int disc = discs.slotOf(file).get(0);
            List<AlbumFile> onDisc = neighbours.stream()
                    .filter(other -> discs.slotOf(other).get(0) == disc)
                    .toList();
            Path folder =
                    onDisc.isEmpty() ? home : FileNames.folderOf(onDisc.get(0).path());
            String pattern = Votes.winner((onDisc.isEmpty() ? neighbours : onDisc)
                            .stream().map(other -> PatternReader.read(other, folder)))
                    .orElse(PathPattern.NAME);
            if (onDisc.isEmpty() && disc > 1) {
                pattern = PathPattern.withDiscs(PathPattern.ALBUM + "/" + pattern)
                        .substring(PathPattern.ALBUM.length() + 1);
            }
            List<String> parts = new ArrayList<>(PathPattern.namesOf(pattern));
            if (layout.equals(Layout.SOURCE)) {
                parts.set(parts.size() - 1, PathPattern.NAME);
            }
            return place(folder, parts, file, disc, values);
        });
    }

    /** For a track of no album. */
    Path alone(AlbumFile file) {
        Path from = FileNames.folderOf(file.path());
        Map<String, String> values = TrackFields.ofAlbum(List.of(file));
        if (layout.equals(Layout.SOURCE) || values.getOrDefault("artist", "").isEmpty()) {
            return names.in(layout.equals(Layout.SOURCE) ? names.mirrorOf(from) : unsortedFor(from), file.path());
        }
        List<String> parts = PathPattern.namesOf(layout.pattern());
        List<String> folders = parts.subList(0, parts.size() - 1).stream()
                .filter(part -> !part.contains(PathPattern.DISC))
                .toList();
        Path folder = folders(library, folders, values);
        return place(
                folder.equals(library) && !folders.isEmpty() ? folders(library, List.of("{artist}"), values) : folder,
                parts.subList(parts.size() - 1, parts.size()),
                file,
                Discs.UNKNOWN,
                values);
    }

    /** For a file that is no part of the music, should the user ask for it. */
    Path other(Path file) {
        Path mirror = names.in(names.mirrorOf(FileNames.folderOf(file)), file);
        return layout.equals(Layout.SOURCE) ? mirror : names.below(names.folder(library, UNSORTED), library, mirror);
    }

    private Shelf keepingNames(Path folder, boolean isOwn) {
        return new Shelf(folder, isOwn, file -> names.below(folder, homes.folderOf(file.path()), file.path()));
    }

    private Path place(Path base, List<String> parts, AlbumFile file, int disc, Map<String, String> album) {
        Map<String, String> values = TrackFields.ofTrack(file, disc, album);
        Path folder = folders(base, parts.subList(0, parts.size() - 1), values);
        String pattern = parts.get(parts.size() - 1);
        boolean lacksItsName = values.getOrDefault(
                        pattern.contains("{title}") ? "title" : pattern.contains(PathPattern.NAME) ? "name" : "track",
                        "")
                .isEmpty();
        return pattern.equals(PathPattern.NAME) || lacksItsName
                ? names.in(folder, file.path())
                : names.file(
                        folder,
                        TargetNames.clean(PathPattern.fill(pattern, values)),
                        FileNames.extension(file.path()).toLowerCase(Locale.ROOT));
    }

    private Path folders(Path base, List<String> parts, Map<String, String> values) {
        Path folder = base;
        for (String part : parts) {
            String name = PathPattern.fill(part, values);
            folder = name.isEmpty() ? folder : names.folder(folder, TargetNames.clean(name));
        }
        return folder;
    }

    /** The last of its folders say most about files without tags. */
    private Path unsortedFor(Path from) {
        return unsorted.computeIfAbsent(from, any -> {
            int belowTheSource = names.mirrorOf(from).getNameCount() - library.getNameCount();
            Path base = from;
            for (int up = Math.max(1, Math.min(UNSORTED_DEPTH, belowTheSource));
                    up > 0 && base.getParent() != null;
                    up--) {
                base = FileNames.folderOf(base);
            }
            Path wanted = names.below(names.folder(library, UNSORTED), base, from);
            Path folder = FileNames.free(FileNames.folderOf(wanted), wanted, unsortedFolders::contains);
            unsortedFolders.add(folder);
            return folder;
        });
    }

    private Path free(Path folder) {
        Path parent = FileNames.folderOf(folder);
        return !homes.isOccupied(folder)
                ? folder
                : IntStream.iterate(2, number -> number + 1)
                        .mapToObj(number -> names.folder(parent, PathText.nameOf(folder) + " (" + number + ")"))
                        .filter(other -> !homes.isOccupied(other))
                        .findFirst()
                        .orElseThrow();
    }
}
