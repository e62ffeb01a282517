package app.reprise.collection.references;

import app.reprise.support.system.DataFolder;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Where programs keep their libraries. All systems' places are tried, as folders get copied. */
public final class UsualLibraries {
    private static final List<String> IN_HOME = List.of(
            "Music/iTunes/iTunes*Library.{xml,itl}",
            "Music/Music/*.xml",
            "Music/Music/*.musiclibrary/Library.musicdb",
            "Library/Pioneer/rekordbox/{rekordbox.xml,master.db}",
            "AppData/Roaming/Pioneer/rekordbox/{rekordbox.xml,master.db}",
            ".mpdconf",
            ".mpd/mpd.conf",
            ".mixxx/mixxxdb.sqlite",
            ".var/app/org.mixxx.Mixxx/.mixxx/mixxxdb.sqlite",
            "Library/Containers/org.mixxx.mixxx/Data/Library/Application Support/Mixxx/mixxxdb.sqlite",
            ".var/app/*/data/rhythmbox/{rhythmdb,playlists}.xml",
            ".var/app/*/data/strawberry/strawberry/strawberry.db");

    /** In the folders for music and documents, and at the top of an external drive. */
    private static final List<String> BESIDE_MUSIC = List.of(
            "Apple Music/*.xml",
            "Apple Music/*.musiclibrary/Library.musicdb",
            "_Serato_/database V2",
            "_Serato_/Subcrates/*.crate",
            "_Serato_/Library/location.sqlite",
            "PIONEER/Master/master.db",
            ".PIONEER/Master/master.db",
            "PIONEER/rekordbox/export.pdb",
            ".PIONEER/rekordbox/export.pdb",
            "Engine Library/m.db",
            "Engine Library/Database2/m.db",
            "Native Instruments/Traktor*/collection.nml",
            "VirtualDJ/database.xml",
            "VirtualDJ/{Folders,MyLists}/**/*.vdjfolder");

    /** OneDrive moves these folders into its own, under their local names. Its hidden ones may be closed to all. */
    private static final List<String> USER_FOLDERS =
            List.of("{Music,Documents}", "OneDrive*/[!.]*", "Library/CloudStorage/OneDrive*/[!.]*");

    private static final int DEEPEST_LIST = 8;

    /** Below each folder in which a system keeps programs' data and settings. */
    private static final List<String> IN_DATA = List.of(
            "Mixxx/mixxxdb.sqlite",
            "rhythmbox/{rhythmdb,playlists}.xml",
            "[sS]trawberry/[sS]trawberry/strawberry.db",
            "beets/{library,musiclibrary}.db",
            "mpd/mpd.conf",
            "Serato/Library/master.sqlite",
            "[jJ]ellyfin/data/playlists/*/playlist.xml",
            "VirtualDJ/database.xml",
            "VirtualDJ/{Folders,MyLists}/**/*.vdjfolder");

    /** A package installs it whether or not MPD is used, and may close it to users. */
    private static final String SYSTEMS_MPD = "/etc/mpd.conf";

    private final Set<Path> closed = new LinkedHashSet<>();

    private UsualLibraries() {}

    /**
     * The libraries, and then the folders on the way that could not be listed, as these may hold more.
     *
     * @param roots the scanned folders, above any of which the top of a drive may lie
     */
    public static List<Path> of(DataFolder user, List<Path> roots) {
        UsualLibraries search = new UsualLibraries();
        List<Path> libraries = search.libraries(user, roots);
        Stream<Path> mpd = Stream.of(Path.of(SYSTEMS_MPD))
                .filter(file -> !MpdSettings.filesOf(file).isEmpty());
        return Stream.of(libraries.stream(), mpd, search.closed.stream())
                .flatMap(files -> files)
                .toList();
    }

    private List<Path> libraries(DataFolder user, List<Path> roots) {
        Path home = user.home();
        Stream<Path> dataFolders = Stream.of(
                user.freedesktop(),
                user.freedesktopSettings(),
                home.resolve("Library/Application Support"),
                home.resolve("AppData/Local"),
                home.resolve("AppData/Roaming"));
        Stream<Path> musicFolders = Stream.concat(
                USER_FOLDERS.stream().flatMap(glob -> matches(home, glob)),
                roots.stream()
                        .flatMap(root -> Stream.iterate(root.getParent(), Objects::nonNull, Path::getParent))
                        .distinct());
        return Stream.of(find(Stream.of(home), IN_HOME), find(dataFolders, IN_DATA), find(musicFolders, BESIDE_MUSIC))
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    private Stream<Path> find(Stream<Path> folders, List<String> globs) {
        return folders.flatMap(folder -> globs.stream().flatMap(glob -> matches(folder, glob)))
                .filter(file -> !Files.notExists(file) && !Files.isDirectory(file));
    }

    private Stream<Path> matches(Path folder, String glob) {
        Stream<Path> found = Stream.of(folder);
        for (String name : glob.split("/", -1)) {
            found = found.flatMap(parent ->
                    name.equals("**") ? withSubfolders(parent, DEEPEST_LIST) : children(parent, name).stream());
        }
        return found;
    }

    private Stream<Path> withSubfolders(Path folder, int depth) {
        return Stream.concat(
                Stream.of(folder),
                children(folder, "*").stream()
                        .filter(child -> depth > 0 && Files.isDirectory(child))
                        .flatMap(child -> withSubfolders(child, depth - 1)));
    }

    private List<Path> children(Path folder, String glob) {
        if (!glob.matches(".*[*{\\[].*")) {
            Path child = folder.resolve(glob);
            if (Files.exists(child)) {
                return List.of(child);
            } else if (Files.notExists(child)) {
                return List.of();
            }
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(children::add);
        } catch (IOException | DirectoryIteratorException e) {
            if (mayBeFolder(folder)) {
                closed.add(folder);
            }
        }
        return children;
    }

    /** Whether it is a folder, or the system will not say. */
    static boolean mayBeFolder(Path place) {
        return Files.isDirectory(place) || (!Files.exists(place) && !Files.notExists(place));
    }
}
