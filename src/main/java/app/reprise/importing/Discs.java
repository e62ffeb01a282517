package app.reprise.importing;

import app.reprise.audio.edit.TagFile;
import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.tags.TagKeys;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which disc of its album a file is on: by its folder, its name or its tags. */
final class Discs {
    static final int UNKNOWN = 0;

    private static final Pattern IN_NAME = Pattern.compile("(?:^|[ _]-[ _])(\\d{1,2})[-.]\\d\\d(?![\\d-])");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,2})(?!\\d)\\D*$");
    private static final Pattern IN_TAG = Pattern.compile("^\\s*(\\d{1,2})(?!\\d)");
    private static final List<String> WORDS = List.of("one", "two", "three", "a", "b", "c", "d");

    private final Map<Path, Integer> known = new ConcurrentHashMap<>();

    int of(AlbumFile file) {
        return known.computeIfAbsent(file.path(), path -> read(file));
    }

    /** An unknown disc counts as the first. */
    List<Integer> slotOf(AlbumFile file) {
        return List.of(Math.max(1, of(file)), Album.numberOf(file));
    }

    /** For a file that is about to come. */
    void note(Path place, int disc) {
        known.put(place, disc);
    }

    private static int read(AlbumFile file) {
        Path folder = FileNames.folderOf(file.path());
        String album = file.tags().album();
        return Optional.of(folder)
                .filter(any -> !AlbumNames.albumFolder(folder).equals(folder))
                .flatMap(any -> numbered(PathText.nameOf(folder).replaceFirst("(?<=\\d)\\s.*", ""))
                        .or(() -> numbered(PathText.nameOf(folder))))
                .or(() -> first(IN_NAME, FileNames.stem(file.path())))
                .or(() ->
                        numbered(album.substring(TitleFolding.withoutDisc(album).length())))
                .or(() -> tagged(file.path()))
                .orElse(UNKNOWN);
    }

    private static Optional<Integer> numbered(String name) {
        int word = WORDS.indexOf(
                name.toLowerCase(Locale.ROOT).replaceFirst("\\W*$", "").replaceFirst(".*[ ._-]", ""));
        return name.matches("\\d+")
                ? Optional.empty()
                : first(NUMBER, name)
                        .or(() -> Optional.of(word < 3 ? word + 1 : word - 2).filter(disc -> disc > 0));
    }

    private static Optional<Integer> tagged(Path file) {
        try {
            return first(IN_TAG, TagFile.read(file).first(TagKeys.DISC));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<Integer> first(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Optional.of(Integer.parseInt(found.group(1))) : Optional.empty();
    }
}
