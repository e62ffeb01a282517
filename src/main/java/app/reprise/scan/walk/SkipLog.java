package app.reprise.scan.walk;

import app.reprise.model.SkippedFile;
import app.reprise.support.work.StalledVolumes;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a scan had to leave out, each with its first cause. Safe to use from several threads. */
public final class SkipLog {
    public static final String HUNG = StalledVolumes.HUNG;

    public static final String SPECIAL = "it is a pipe or a device, not a file";

    public static final String IN_THE_CLOUD = "it is only in the cloud, and was not downloaded";

    private final Map<Path, String> reasons = new ConcurrentHashMap<>();

    public void add(Path path, String reason) {
        reasons.putIfAbsent(path, reason);
    }

    public boolean has(Path path) {
        return reasons.containsKey(path);
    }

    public List<SkippedFile> sorted() {
        return reasons.entrySet().stream()
                .map(entry -> new SkippedFile(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(SkippedFile::path))
                .toList();
    }
}
