package app.reprise.cleanup.upgrade;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds out whether all that is to come has room. A replaced file frees none until the trash is emptied. */
public final class FreeSpace {
    /** For the last block of each file, its entry and its tags. */
    private static final long BYTES_A_FILE = 1 << 16;

    private final Map<Path, Path> topOfFolder = new HashMap<>();
    private final Map<Path, Long> needed = new TreeMap<>();

    private FreeSpace() {}

    /** A notice for each volume that has too little. */
    public static List<Notice> lackingFor(Arrivals arrivals, Disk disk) {
        FreeSpace space = new FreeSpace();
        List<Notice> lacking = new ArrayList<>();
        arrivals.upgrades()
                .forEach(upgrade ->
                        space.reserve(upgrade.target(), upgrade.better().bytes()));
        for (Addition addition : arrivals.additions()) {
            boolean isRenamed = addition.transfer() != Transfer.COPY
                    && space.topOf(addition.source()).equals(space.topOf(addition.target()));
            space.reserve(addition.target(), isRenamed ? 0 : addition.bytes());
        }
        space.needed.forEach((top, bytes) -> {
            try {
                long missing = bytes - disk.usableBytes(top);
                if (missing > 0) {
                    lacking.add(new Notice(top, Failure.NO_ROOM.with((missing + 999_999) / 1_000_000)));
                }
            } catch (IOException unknown) {
                // Some shares do not tell. A copy that finds no room fails, and is cleared away.
            }
        });
        return lacking;
    }

    private void reserve(Path target, long bytes) {
        needed.merge(topOf(target), bytes + BYTES_A_FILE, Long::sum);
    }

    private Path topOf(Path file) {
        return topOfFolder.computeIfAbsent(FileNames.folderOf(file), folder -> {
            Path existing = RealPath.nearestExisting(folder);
            try {
                return FileFacts.topOfVolume(existing);
            } catch (IOException e) {
                return existing;
            }
        });
    }
}
