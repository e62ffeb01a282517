package app.reprise.collection.albums;

import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import app.reprise.support.work.ParallelRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises the albums in a folder and its disc folders: by tags, and without tags by numbered names. */
public final class AlbumFinder {
    /** In a heap of loose files, a few names begin with a number too. */
    private static final double NUMBERED_SHARE = 0.6;

    private static final int FOLDERS_A_JOB = 64;

    private AlbumFinder() {}

    /** The albums of the folders that hold any of the wanted files, in no order. */
    public static List<Album> find(Collection<AlbumFile> all, Set<Path> wanted, ParallelRunner parallel) {
        Map<Path, Path> albumFolders = new HashMap<>();
        Function<Path, Path> albumFolder =
                file -> albumFolders.computeIfAbsent(FileNames.folderOf(file), AlbumNames::albumFolder);
        Map<Path, List<AlbumFile>> byFolder = new HashMap<>();
        wanted.forEach(file -> byFolder.putIfAbsent(albumFolder.apply(file), new ArrayList<>()));
        for (AlbumFile file : all) {
            Optional.ofNullable(byFolder.get(albumFolder.apply(file.path()))).ifPresent(files -> files.add(file));
        }
        Queue<Album> albums = new ConcurrentLinkedQueue<>();
        parallel.forEachBatch(
                List.copyOf(byFolder.entrySet()),
                FOLDERS_A_JOB,
                folders -> folders.forEach(folder -> {
                    Cancellation.check();
                    folder.getValue().sort(Comparator.comparing(AlbumFile::path));
                    albums.addAll(in(folder.getKey(), folder.getValue()));
                }));
        return List.copyOf(albums);
    }

    private static List<Album> in(Path folder, List<AlbumFile> files) {
        Map<String, String> keys = new HashMap<>(Map.of("", ""));
        Map<String, List<AlbumFile>> byTitle = files.stream()
                .collect(Collectors.groupingBy(
                        file -> keys.computeIfAbsent(file.tags().album(), AlbumNames::titleKey),
                        TreeMap::new,
                        Collectors.toList()));
        List<AlbumFile> untitled = Objects.requireNonNullElse(byTitle.remove(""), List.of());
        // A set that someone numbered by hand, from many albums, is an album too.
        if (byTitle.values().stream().allMatch(titled -> 2 * titled.size() <= files.size()) && isNumberedSet(files)) {
            return List.of(new Album(folder, "", files));
        }
        String folderKey = TitleFolding.fold(PathText.nameOf(folder));
        List<Album> albums = new ArrayList<>();
        byTitle.forEach((title, titled) -> {
            boolean ownFolder = folderKey.contains(title);
            List<AlbumFile> joining =
                    byTitle.size() > 1 ? List.of() : ownFolder || isNumberedSet(files) ? untitled : List.of();
            Album album = new Album(
                    folder,
                    title,
                    Stream.concat(titled.stream(), joining.stream()).toList());
            // One track in a folder named after its album is a single, or a compilation's track filed by artist.
            if (album.size() > 1 || ownFolder) {
                albums.add(album);
            }
        });
        if (albums.stream().mapToInt(album -> album.files().size()).sum() < files.size() && isNumberedSet(untitled)) {
            albums.add(new Album(folder, "", untitled));
        }
        return albums;
    }

    private static boolean isNumberedSet(List<AlbumFile> files) {
        int[] numbers = files.stream()
                .mapToInt(file -> AlbumNames.number(file.path()))
                .filter(number -> number != AlbumNames.NO_NUMBER)
                .toArray();
        int[] distinct = Arrays.stream(numbers).distinct().sorted().toArray();
        long afterAnother = IntStream.range(1, distinct.length)
                .filter(i -> distinct[i] == distinct[i - 1] + 1)
                .count();
        return numbers.length >= NUMBERED_SHARE * files.size()
                && afterAnother > 0
                && 2 * (afterAnother + 1) > distinct.length;
    }
}
