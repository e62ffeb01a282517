package app.reprise.collection;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.Playlists;
import app.reprise.collection.references.HarmlessFiles;
import app.reprise.model.need.Spared;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What needs a song by its name alone: a file that shares it and cannot go along, or a program that looks for that name. */
public final class Companions {
    private static final Pattern FIXED_NAME = Pattern.compile("(?i)theme");

    private record Key(Path folder, String name) {
        static Key of(Path file, String name) {
            return new Key(
                    FileNames.folderOf(file),
                    Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
        }
    }

    private final Map<Key, List<Path>> byStem = new HashMap<>();

    /** @param others the files that are not audio */
    public Companions(Collection<Path> others, Collection<Path> songs) {
        Set<Path> folders = songs.stream().map(FileNames::folderOf).collect(Collectors.toSet());
        others.stream()
                .filter(file -> folders.contains(file.getParent()) && isCompanion(file))
                .sorted()
                .forEach(file -> stemsOf(file)
                        .forEach(stem -> byStem.computeIfAbsent(Key.of(file, stem), key -> new ArrayList<>())
                                .add(file)));
    }

    /** Lyrics go along, playlists are repaired, and a CUE sheet says itself what it needs. */
    private static boolean isCompanion(Path file) {
        return !HarmlessFiles.includes(file)
                && !Sidecars.isSidecar(file)
                && !Playlists.isPlaylist(file)
                && !CueSheets.isCueSheet(file);
    }

    /** "Song.en.srt" belongs to "Song" too. */
    private static Stream<String> stemsOf(Path file) {
        String stem = FileNames.stem(file);
        return Stream.of(stem, stem.replaceFirst("\\.([a-z]{2}(-[A-Z]{2})?|info)$", ""))
                .distinct();
    }

    public List<Spared> needsOf(Path song) {
        Stream<Spared> beside = Stream.of(FileNames.stem(song), PathText.nameOf(song))
                .flatMap(name -> byStem.getOrDefault(Key.of(song, name), List.of()).stream())
                .distinct()
                .map(file -> (FileNames.extension(file).equalsIgnoreCase(".cdg")
                                ? Spared.Reason.KARAOKE
                                : Spared.Reason.SIDECAR)
                        .with(PathText.nameOf(file)));
        Stream<Spared> fixed = FIXED_NAME.matcher(FileNames.stem(song)).matches()
                ? Stream.of(Spared.Reason.FIXED_NAME.with(PathText.nameOf(song)))
                : Stream.empty();
        return Stream.concat(fixed, beside).toList();
    }
}
