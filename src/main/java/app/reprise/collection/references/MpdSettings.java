package app.reprise.collection.references;

import app.reprise.store.sqlite.ForeignDatabase;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.DataFolder;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code mpd.conf} says of MPD's library.
 *
 * @param music the folder from which its paths count
 * @param stickers its database of ratings and play counts, if it has made one
 */
public record MpdSettings(Path music, Optional<Path> stickers, List<Path> playlists) {
    private static final Pattern SETTING = Pattern.compile("(?m)^\\s*(\\w+)\\s+\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");
    private static final Pattern VARIABLE =
            Pattern.compile("^(~|\\$HOME|\\$XDG_(CONFIG_HOME|DATA_HOME|MUSIC_DIR))(?=/|$)");

    static boolean isNamedSo(Path file) {
        return Set.of("mpd.conf", ".mpdconf").contains(PathText.nameOf(file));
    }

    public static MpdSettings read(Path file) throws IOException {
        Map<String, Path> paths = new HashMap<>();
        SETTING.matcher(BoundedInput.text(file))
                .results()
                .filter(setting -> setting.group(1).matches("\\w+_(directory|file)"))
                .forEach(setting -> pathOf(setting.group(2).replaceAll("\\\\(.)", "$1"), file)
                        .ifPresent(path -> paths.put(setting.group(1), path)));
        Path lists = paths.get("playlist_directory");
        List<Path> playlists = List.of();
        if (lists != null && Files.isDirectory(lists)) {
            try (Stream<Path> all = Files.list(lists)) {
                playlists = all.filter(list -> PathText.nameOf(list).endsWith(".m3u") && FileKind.isFile(list))
                        .map(RealPath::of)
                        .sorted()
                        .toList();
            }
        }
        return new MpdSettings(
                paths.getOrDefault("music_directory", DataFolder.ofUser().home().resolve("Music")),
                Optional.ofNullable(paths.get("sticker_file"))
                        .filter(FileKind::isFile)
                        .map(RealPath::of),
                playlists);
    }

    private static Optional<Path> pathOf(String text, Path file) {
        DataFolder user = DataFolder.ofUser();
        String expanded = VARIABLE.matcher(text)
                .replaceFirst(name -> Matcher.quoteReplacement(
                        switch (Objects.requireNonNullElse(name.group(2), "")) {
                            case "CONFIG_HOME" -> user.freedesktopSettings().toString();
                            case "DATA_HOME" -> user.freedesktop().toString();
                            case "MUSIC_DIR" -> user.home().resolve("Music").toString();
                            default -> user.home().toString();
                        }));
        try {
            return Optional.of(FileNames.folderOf(file).resolve(expanded).normalize());
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** The files that hold its entries; none for any other file, or if the settings cannot be read. */
    public static List<Path> filesOf(Path file) {
        if (!isNamedSo(file)) {
            return List.of();
        }
        try {
            MpdSettings settings = read(file);
            return Stream.concat(settings.stickers.stream(), settings.playlists.stream())
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    static void readLibrary(Path file, LibrarySink sink) throws IOException {
        MpdSettings settings = read(file);
        if (settings.stickers.isPresent()) {
            try (ForeignDatabase database = ForeignDatabase.open(settings.stickers.get())) {
                database.forEach(
                        """
                        SELECT uri, max(iif(name = 'rating', value, NULL)), max(iif(lower(name) IN ('playcount', 'play_count'), value, NULL))
                        FROM sticker WHERE type = 'song' GROUP BY uri
                        """,
                        row -> sink.add(settings.entry(row.text(0))
                                .rated(row.text(1), 10)
                                .played(row.text(2))));
            }
        }
        for (Path list : settings.playlists) {
            sink.add(new LibraryList(
                    List.of(),
                    FileNames.stem(list),
                    BoundedInput.text(list)
                            .lines()
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .map(settings::entry)
                            .toList()));
        }
    }

    private LibraryEntry entry(String location) {
        return LibraryEntry.of(
                location.startsWith("/") || location.contains("://") ? location : PathText.of(music) + "/" + location);
    }
}
