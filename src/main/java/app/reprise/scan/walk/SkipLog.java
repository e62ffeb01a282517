package app.reprise.scan.walk;

import app.reprise.model.SkippedFile;
import app.reprise.support.Cause;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a scan had to leave out, each with its first cause. Safe to use from several threads. */
public final class SkipLog {

    private final Map<Path, Cause> reasons = new ConcurrentHashMap<>();

    public void add(Path path, Cause reason) {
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
