package app.reprise.collection;

import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lyrics files that belong to a song by having its name, and go along to the kept copy. */
public final class Sidecars {
    private static final Pattern NAME = Pattern.compile("(?i)(?!\\._).+\\.(lrc|txt)");

    /** Timed lyrics no longer fit a copy that starts this much earlier or later. */
    public static final double LARGEST_OFFSET_SECONDS = 0.5;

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

    public static boolean haveOneName(Path one, Path other) {
        return Key.of(one).equals(Key.of(other));
    }

    /** Where a lyrics file lies once it has gone along to that song. */
    public static Path placeBeside(Path song, Path lyrics) {
        return FileNames.withExtension(song, FileNames.extension(lyrics));
    }

    public List<Path> lyricsOf(Path song) {
        return of(song).toList();
    }

    /** The copies of a group whose lyrics cannot go along: the kept file has others, is protected, or starts elsewhere. */
    Map<Path, Spared> strandedLyrics(Group group) {
        Map<Path, Spared> stranded = new HashMap<>();
        Map<Path, Path> arriving = new HashMap<>();
        Path keep = group.keep().path();
        for (GroupMember member : group.members()) {
            for (Path lyrics : lyricsOf(member.track().path())) {
                Path there = arriving.putIfAbsent(placeBeside(keep, lyrics), lyrics);
                boolean fits = there != null
                        ? haveSameBytes(there, lyrics)
                        : haveOneName(keep, lyrics)
                                || (!group.keep().isProtected()
                                        && Math.abs(member.offsetSeconds()) < LARGEST_OFFSET_SECONDS);
                if (!fits) {
                    stranded.put(member.track().path(), Spared.Reason.LYRICS_FILE.with(PathText.nameOf(lyrics)));
                }
            }
        }
        return stranded;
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
