package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The volumes of a clean-up that are no longer where they were. Undo must not fill the empty folders that they leave. */
final class AbsentVolumes {
    private static final Pattern MOUNT = Pattern.compile("(/.*) \\(.*\\)");

    private final List<Path> tops;

    AbsentVolumes(List<Path> volumes) {
        tops = volumes.stream().filter(AbsentVolumes::isAbsent).toList();
    }

    private static boolean isAbsent(Path top) {
        try {
            return StalledVolumes.SYSTEM.guard(
                    List.of(top),
                    () -> FileFacts.isVacant(top) && !FileFacts.topOfVolume(top).equals(top));
        } catch (IOException e) {
            return true;
        }
    }

    void requireNoneOf(Change change) throws RefusedException {
        for (Path top : tops) {
            List<Path> files = change.paths().stream()
                    .filter(file -> file.startsWith(top))
                    .map(top::relativize)
                    .toList();
            if (!files.isEmpty()) {
                Optional<Path> now =
                        otherPlaces(top).filter(place -> holdsAny(place, files)).findFirst();
                throw new RefusedException(
                        now.isPresent()
                                ? Failure.DRIVE_MOVED.with(PathText.of(top), PathText.of(now.get()))
                                : Failure.DRIVE_GONE.with(PathText.of(top)));
            }
        }
    }

    private static boolean holdsAny(Path place, List<Path> files) {
        try {
            return StalledVolumes.SYSTEM.guard(
                    List.of(place), () -> files.stream().map(place::resolve).anyMatch(Files::isRegularFile));
        } catch (IOException stalled) {
            return false;
        }
    }

    /** Java tells where a volume is mounted only in its description. */
    private static Stream<Path> otherPlaces(Path top) {
        List<Path> places = new ArrayList<>();
        top.getFileSystem().getRootDirectories().forEach(places::add);
        for (FileStore store : top.getFileSystem().getFileStores()) {
            Matcher mount = MOUNT.matcher(store.toString());
            if (mount.matches()) {
                places.add(top.getFileSystem().getPath(mount.group(1)));
            }
        }
        return places.stream();
    }
}
