package app.reprise.collection;

import app.reprise.model.need.Spared;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagMerge;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lyrics files that belong to a song by having its name, and go along to the kept copy. */
public final class Sidecars {
    private static final Pattern NAME = Pattern.compile("(?i)(?!\\._).+\\.(lrc|txt)");

    private record Key(Path folder, String stem) {
        static Key of(Path file) {
            return new Key(
                    FileNames.folderOf(file),
                    Normalizer.normalize(FileNames.stem(file), Normalizer.Form.NFC)
                            .toLowerCase(Locale.ROOT));
        }
    }

    private final Map<Key, List<Path>> byName;

    public Sidecars(Collection<Path> files) {
        byName = files.stream().filter(Sidecars::isSidecar).collect(Collectors.groupingBy(Key::of));
    }

    public static boolean isSidecar(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Some songs, by their names. */
    public static final class Songs {
        private final Set<Key> names;

        public Songs(Stream<Path> files) {
            names = files.map(Key::of).collect(Collectors.toSet());
        }

        public boolean anyHas(Path lyrics) {
            return names.contains(Key.of(lyrics));
        }
    }

    /** Where a lyrics file lies once it has gone along to that song. */
    public static Path placeBeside(Path song, Path lyrics) {
        return FileNames.withExtension(song, FileNames.extension(lyrics));
    }

    public List<Path> lyricsOf(Path song) {
        return of(song).toList();
    }

    /**
     * Why the copy's lyrics cannot go along, if so: the heir has others, is protected, or starts elsewhere.
     *
     * @param arriving for each place beside the heir, the lyrics of earlier copies that go there
     */
    Optional<Spared> strandedLyrics(Path copy, Heir heir, Map<Path, Path> arriving) {
        for (Path lyrics : lyricsOf(copy)) {
            lyricsOf(heir.path()).forEach(own -> arriving.putIfAbsent(placeBeside(heir.path(), own), own));
            Path there = arriving.putIfAbsent(placeBeside(heir.path(), lyrics), lyrics);
            boolean fits = there != null
                    ? haveSameBytes(there, lyrics)
                    : !heir.track().isProtected() && heir.shift() < TagMerge.LYRICS_FIT_SECONDS;
            if (!fits) {
                return Optional.of(Spared.Reason.LYRICS_FILE.with(PathText.nameOf(lyrics)));
            }
        }
        return Optional.empty();
    }

    public static boolean haveSameBytes(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    private Stream<Path> of(Path song) {
        return byName.isEmpty() ? Stream.empty() : byName.getOrDefault(Key.of(song), List.of()).stream();
    }
}
