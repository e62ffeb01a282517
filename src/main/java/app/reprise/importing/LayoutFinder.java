package app.reprise.importing;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.support.path.FileNames;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out how a library is filed. Each album has one vote, so that a heap of loose files does not outvote them. */
public final class LayoutFinder {
    private static final int MOST_ALBUMS = 1_000;
    private static final int FILES_OF_AN_ALBUM = 3;
    private static final double LEAST_SHARE = 1 / 3.0;

    private record Vote(String pattern, String artist, boolean isVarious, boolean hasDiscs) {}

    private LayoutFinder() {}

    public static Layout of(Path library, List<AlbumFile> files) {
        List<List<AlbumFile>> albums = List.copyOf(files.stream()
                .filter(file -> !file.tags().artist().isEmpty()
                        || !file.tags().albumArtist().isEmpty())
                .filter(file -> file.path().startsWith(library))
                .collect(Collectors.groupingBy(
                        file -> List.of(
                                FileNames.folderOf(file.path()), file.tags().album()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        int step = 1 + albums.size() / MOST_ALBUMS;
        List<Vote> votes = IntStream.iterate(0, at -> at < albums.size(), at -> at + step)
                .mapToObj(at -> voteOf(albums.get(at), library))
                .toList();
        // Words that one artist alone has in their paths are that artist's, and no part of a pattern.
        Map<String, Set<String>> artists = votes.stream()
                .collect(Collectors.groupingBy(Vote::pattern, Collectors.mapping(Vote::artist, Collectors.toSet())));
        Predicate<String> isGeneral = pattern -> (pattern.contains(PathPattern.ALBUM) || pattern.contains("artist}"))
                && PathPattern.isValid(pattern)
                && (!PatternReader.hasWords(pattern)
                        || artists.getOrDefault(pattern, Set.of()).size() > 1);
        String pattern = winner(votes, vote -> !vote.isVarious && !vote.hasDiscs, isGeneral)
                .filter(plain -> 4
                                * votes.stream()
                                        .filter(vote -> vote.pattern.equals(plain))
                                        .count()
                        >= votes.stream().filter(Vote::hasDiscs).count())
                .or(() -> winner(votes, vote -> !vote.isVarious, isGeneral))
                .orElse(Layout.USUAL.pattern());
        String folders = pattern.substring(0, pattern.lastIndexOf('/') + 1);
        return new Layout(
                pattern,
                winner(
                                votes,
                                vote -> !vote.isVarious && vote.hasDiscs,
                                one -> one.contains(PathPattern.DISC)
                                        && one.startsWith(folders)
                                        && PathPattern.isValid(one))
                        .orElse(PathPattern.withDiscs(pattern)),
                winner(
                                votes,
                                vote -> vote.isVarious && !vote.hasDiscs,
                                one -> one.contains(PathPattern.ALBUM)
                                        && PathPattern.isValid(one)
                                        && (votes.stream()
                                                                .filter(vote -> vote.pattern.equals(one))
                                                                .count()
                                                        > 1
                                                || one.matches("(?i).*(compilation|various|\\bva\\b).*")))
                        .orElse(pattern));
    }

    private static Optional<String> winner(List<Vote> votes, Predicate<Vote> counts, Predicate<String> mayWin) {
        List<String> cast = votes.stream().filter(counts).map(Vote::pattern).toList();
        Set<String> allowed = cast.stream().distinct().filter(mayWin).collect(Collectors.toSet());
        return Votes.winner(cast.stream().filter(allowed::contains))
                .filter(best -> Collections.frequency(cast, best) >= LEAST_SHARE * cast.size());
    }

    private static Vote voteOf(List<AlbumFile> album, Path library) {
        AlbumFile first =
                album.stream().min(Comparator.comparing(AlbumFile::path)).orElseThrow();
        String pattern = Votes.winner(album.stream()
                        .sorted(Comparator.comparingInt(Album::numberOf))
                        .limit(FILES_OF_AN_ALBUM)
                        .map(file -> PatternReader.read(file, library)))
                .orElseThrow();
        String artist = TrackFields.artistOf(album);
        return new Vote(
                pattern,
                TitleFolding.fold(artist),
                !first.tags().album().isEmpty() && TrackFields.isVarious(artist),
                pattern.contains(PathPattern.DISC));
    }
}
