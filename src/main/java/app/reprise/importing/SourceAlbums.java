package app.reprise.importing;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumFinder;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.track.Tags;
import app.reprise.support.path.FileNames;
import app.reprise.support.text.TitleFolding;
import app.reprise.support.work.ParallelRunner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes albums of a source's tracks by their tags, wherever they lie. Tracks that would take one place stay apart. */
final class SourceAlbums {
    /** Two artists with one title have rather made two albums than one. */
    private static final int ARTISTS_OF_A_COMPILATION = 3;

    /** A duet is filed under both names, and is on the first one's album. */
    private static final Pattern PARTNERS = Pattern.compile("(?i)([,;/]| (&|and|with|vs\\.?|x) ).*");

    /** @param title as {@link AlbumNames#titleKey} has it; empty for a folder that only its numbered names make an album */
    record SourceAlbum(List<AlbumFile> files, String title) {}

    private final Discs discs;

    SourceAlbums(Discs discs) {
        this.discs = discs;
    }

    /** A file that has no album is in none. */
    List<SourceAlbum> of(List<AlbumFile> files, ParallelRunner parallel) {
        parallel.forEachBatch(files, 16, batch -> batch.forEach(discs::of));
        List<SourceAlbum> albums = new ArrayList<>();
        List<List<AlbumFile>> pieces = new ArrayList<>();
        Set<AlbumFile> loose = new LinkedHashSet<>(files);
        for (Album album :
                AlbumFinder.find(files, files.stream().map(AlbumFile::path).collect(Collectors.toSet()), parallel)) {
            long titles = album.files().stream()
                    .map(SourceAlbums::titleOf)
                    .filter(title -> !title.isEmpty())
                    .distinct()
                    .count();
            if (titles == 0 || (titles > 1 && isNumberedByHand(album.files()))) {
                albums.add(new SourceAlbum(album.files(), ""));
            } else if (titles == 1) {
                pieces.addAll(byArtist(album.files()));
            } else {
                continue;
            }
            album.files().forEach(loose::remove);
        }
        grouped(
                        loose.stream().filter(file -> !titleOf(file).isEmpty()),
                        file -> List.of(FileNames.folderOf(file.path()), titleOf(file)))
                .forEach(piece -> pieces.addAll(byArtist(piece)));
        pieces.sort(Comparator.comparingInt((List<AlbumFile> piece) -> -piece.size())
                .thenComparing(piece -> piece.get(0).path()));
        for (List<List<AlbumFile>> namesakes :
                grouped(pieces.stream(), piece -> List.of(titleOfAll(piece), AlbumHomes.editionOf(piece)))) {
            boolean isCompilation = isCompilation(namesakes);
            grouped(namesakes.stream(), piece -> isCompilation ? "" : leadOf(piece))
                    .forEach(ofOneArtist -> joined(ofOneArtist)
                            .forEach(album -> albums.add(new SourceAlbum(album, titleOfAll(album)))));
        }
        return albums;
    }

    /** Whether its numbers run from 1 without a gap, on each disc. */
    boolean looksWhole(SourceAlbum album) {
        Set<List<Integer>> slots = album.files.stream().map(discs::slotOf).collect(Collectors.toSet());
        return album.title.isEmpty()
                || (album.files.size() > 1
                        && slots.stream()
                                .allMatch(slot ->
                                        slot.get(1) <= 1 || slots.contains(List.of(slot.get(0), slot.get(1) - 1))));
    }

    /** A mix has numbers of its own, and seldom two songs of an album. An export has whole albums. */
    private static boolean isNumberedByHand(List<AlbumFile> files) {
        return 2
                                * grouped(files.stream(), SourceAlbums::titleOf).stream()
                                        .filter(ofOneAlbum -> ofOneAlbum.size() == 1)
                                        .count()
                        > files.size()
                && files.stream()
                                .map(file -> List.of(
                                        FileNames.folderOf(file.path()),
                                        Album.numberOf(new AlbumFile(file.path(), Tags.NONE, false))))
                                .distinct()
                                .count()
                        == files.size();
    }

    private Collection<List<AlbumFile>> byArtist(List<AlbumFile> files) {
        Function<AlbumFile, String> artist = file -> TitleFolding.fold(TrackFields.artistOf(List.of(file)));
        boolean clash = grouped(files.stream().filter(file -> Album.numberOf(file) >= 0), discs::slotOf).stream()
                .anyMatch(slot -> slot.stream()
                                .map(artist)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        > 1);
        return clash ? grouped(files.stream(), artist) : List.of(files);
    }

    private boolean isCompilation(List<List<AlbumFile>> pieces) {
        List<AlbumFile> files = pieces.stream().flatMap(List::stream).toList();
        return files.stream().allMatch(file -> file.tags().albumArtist().isEmpty() && Album.numberOf(file) >= 0)
                && files.stream().map(file -> leadOf(List.of(file))).distinct().count() >= ARTISTS_OF_A_COMPILATION
                && files.stream().map(discs::slotOf).distinct().count() == files.size();
    }

    private List<List<AlbumFile>> joined(List<List<AlbumFile>> pieces) {
        List<List<AlbumFile>> albums = new ArrayList<>();
        List<Set<List<Integer>>> taken = new ArrayList<>();
        for (List<AlbumFile> piece : pieces) {
            Set<List<Integer>> slots = piece.stream()
                    .filter(file -> Album.numberOf(file) >= 0)
                    .map(discs::slotOf)
                    .collect(Collectors.toCollection(HashSet::new));
            int at = IntStream.range(0, albums.size())
                    .filter(one -> Collections.disjoint(taken.get(one), slots))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                albums.add(new ArrayList<>(piece));
                taken.add(slots);
            } else {
                albums.get(at).addAll(piece);
                taken.get(at).addAll(slots);
            }
        }
        return albums;
    }

    private static String titleOf(AlbumFile file) {
        return AlbumNames.titleKey(file.tags().album());
    }

    private static String titleOfAll(List<AlbumFile> files) {
        return files.stream()
                .map(SourceAlbums::titleOf)
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static <T, K> Collection<List<T>> grouped(Stream<T> items, Function<T, K> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String leadOf(List<AlbumFile> files) {
        return TitleFolding.fold(PARTNERS.matcher(TrackFields.artistOf(files)).replaceFirst(""));
    }
}
