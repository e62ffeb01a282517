package app.reprise.importing;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.model.track.ContentHash;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.AppleDouble;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;

/** Unpacks the zips of music in a source into a scratch folder, from which their files are imported like any others. */
final class Zips {
    private static final int MOST_FILES = 10_000;
    private static final long LARGEST = 64L << 30;
    /** Sound hardly packs. Silence does, but fills no album. */
    private static final int HIGHEST_RATIO = 100;

    private static final long ROOM_TO_LEAVE = 1L << 30;
    /** Of a name that is not marked as UTF-8. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM437");

    private final Path scratch;
    private final Map<Path, SourceFacts.Original> unpacked = new TreeMap<>();
    private final Map<Path, Cause> failures = new HashMap<>();

    /** Empties the scratch folder first. */
    Zips(Path scratch, Collection<Path> files) throws IOException {
        this.scratch = scratch;
        clear(scratch);
        for (Path file : files) {
            Path folder = scratch.resolve(String.valueOf(unpacked.size()));
            try {
                if (unpack(file, folder)) {
                    unpacked.put(RealPath.of(folder), new SourceFacts.Original(file, ContentHash.of(file)));
                }
            } catch (IOException e) {
                Cancellation.check();
                failures.put(file, Causes.of(e));
                clear(folder);
            }
        }
    }

    static boolean isNamedSo(Path file) {
        return FileNames.extension(file).equalsIgnoreCase(".zip") && !AppleDouble.isNamedSo(file);
    }

    static void clear(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** By the folder that each lies in. */
    Map<Path, SourceFacts.Original> unpacked() {
        return unpacked;
    }

    Map<Path, Cause> failures() {
        return failures;
    }

    /** False for one that is mostly something else, as a program is. */
    private boolean unpack(Path file, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ZIP_NAMES)) {
            List<? extends ZipEntry> entries =
                    zip.stream().filter(entry -> !entry.isDirectory()).toList();
            TargetNames names = new TargetNames(List.of(), folder, true);
            double bytes = entries.stream().mapToDouble(ZipEntry::getSize).sum();
            if (2
                            * entries.stream()
                                    .filter(entry -> AudioExtensions.hasAudioName(names.file(
                                            folder, "a", entry.getName().replaceFirst("(?s).*?(\\.\\w{1,8})?$", "$1"))))
                                    .mapToDouble(ZipEntry::getSize)
                                    .sum()
                    <= bytes) {
                return false;
            } else if (entries.size() > MOST_FILES
                    || bytes > LARGEST
                    || bytes > (double) HIGHEST_RATIO * Files.size(file)) {
                throw new RefusedException(Failure.ZIP_TOO_LARGE.with());
            }
            // Its files need as much room again in the library.
            double missing = 2 * bytes
                    + ROOM_TO_LEAVE
                    - Files.getFileStore(Files.createDirectories(scratch)).getUsableSpace();
            if (missing > 0) {
                throw new RefusedException(Failure.OF_FILE.with(
                        PathText.of(scratch), Failure.NO_ROOM.with((long) Math.ceil(missing / 1e6))));
            }
            Path top = names.file(folder, TargetNames.clean(FileNames.stem(file)), "");
            for (ZipEntry entry : entries) {
                Path place = top;
                for (String name : Pattern.compile("[/\\\\]")
                        .splitAsStream(entry.getName())
                        .filter(name -> !name.matches("\\.{0,2}"))
                        .toList()) {
                    place = names.file(place, name, "");
                }
                write(zip, entry, names.reserve(place));
            }
            return true;
        }
    }

    private static void write(ZipFile zip, ZipEntry entry, Path place) throws IOException {
        Cancellation.check();
        Files.createDirectories(FileNames.folderOf(place));
        // An entry may hold more than it declares.
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                OutputStream out = Files.newOutputStream(place, StandardOpenOption.CREATE_NEW)) {
            if (IOUtils.copyLarge(in, out, 0, entry.getSize(), new byte[1 << 16]) != entry.getSize()
                    || in.read() >= 0
                    || in.getChecksum().getValue() != entry.getCrc()) {
                throw new RefusedException(Failure.ZIP_DAMAGED.with(entry.getName()));
            }
        }
        if (entry.getLastModifiedTime() != null) {
            Files.setLastModifiedTime(place, entry.getLastModifiedTime());
        }
    }
}
