package app.reprise.collection.references;

import app.reprise.support.DataFolder;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where programs keep their libraries in a home folder. All systems' places are tried, as folders get copied. */
public final class UsualLibraries {
    private static final List<String> IN_HOME = List.of(
            "Music/iTunes/iTunes*Library.{xml,itl}",
            "Music/Music/*.xml",
            "Music/Music/*.musiclibrary/Library.musicdb",
            "Library/Pioneer/rekordbox/{rekordbox.xml,master.db}",
            "AppData/Roaming/Pioneer/rekordbox/{rekordbox.xml,master.db}",
            "Documents/Native Instruments/Traktor*/collection.nml",
            "Music/_Serato_/database V2",
            "Music/_Serato_/Subcrates/*.crate",
            "Music/Engine Library/m.db",
            "Music/Engine Library/Database2/m.db",
            ".mixxx/mixxxdb.sqlite",
            ".var/app/org.mixxx.Mixxx/.mixxx/mixxxdb.sqlite",
            "Library/Containers/org.mixxx.mixxx/Data/Library/Application Support/Mixxx/mixxxdb.sqlite",
            "Documents/VirtualDJ/database.xml",
            "Documents/VirtualDJ/{Folders,MyLists}/*.vdjfolder",
            ".var/app/*/data/rhythmbox/{rhythmdb,playlists}.xml",
            ".var/app/*/data/strawberry/strawberry/strawberry.db");

    /** Below each folder in which a system keeps programs' data and settings. */
    private static final List<String> IN_DATA = List.of(
            "Mixxx/mixxxdb.sqlite",
            "rhythmbox/{rhythmdb,playlists}.xml",
            "[sS]trawberry/[sS]trawberry/strawberry.db",
            "beets/{library,musiclibrary}.db",
            "VirtualDJ/database.xml",
            "VirtualDJ/{Folders,MyLists}/*.vdjfolder");

    private UsualLibraries() {}

    public static List<Path> of(DataFolder user) {
        Path home = user.home();
        Stream<Path> dataFolders = Stream.of(
                user.freedesktop(),
                user.freedesktopSettings(),
                home.resolve("Library/Application Support"),
                home.resolve("AppData/Local"),
                home.resolve("AppData/Roaming"));
        return Stream.concat(
                        IN_HOME.stream().flatMap(glob -> find(home, glob)),
                        dataFolders.flatMap(folder -> IN_DATA.stream().flatMap(glob -> find(folder, glob))))
                .distinct()
                .toList();
    }

    private static Stream<Path> find(Path folder, String glob) {
        List<Path> found = List.of(folder);
        for (String name : glob.split("/", -1)) {
            found = found.stream()
                    .flatMap(parent -> children(parent, name).stream())
                    .toList();
        }
        return found.stream().filter(file -> Files.exists(file) && !Files.isDirectory(file));
    }

    private static List<Path> children(Path folder, String glob) {
        if (!glob.matches(".*[*{\\[].*")) {
            return List.of(folder.resolve(glob));
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(children::add);
            return children;
        } catch (IOException | DirectoryIteratorException notThere) {
            return children;
        }
    }
}
