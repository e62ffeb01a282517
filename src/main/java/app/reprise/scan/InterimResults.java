package app.reprise.scan;

import app.reprise.model.result.ScanResult;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.InventoryReader;
import app.reprise.scan.read.ScannedFile;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells a listener of the groups among the files read so far, as often as that stays cheap. */
final class InterimResults implements InventoryReader.Listener, Runnable {
    private static final long SHORTEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
    private static final int PAUSE_TIMES_COST = 10;

    private final Function<Inventory, ScanResult> build;
    private final ScanListener listener;
    private final Queue<List<ScannedFile>> untold = new ConcurrentLinkedQueue<>();
    private Inventory files = new Inventory(List.of());
    private long due = System.nanoTime();
    private boolean warm;

    InterimResults(Function<Inventory, ScanResult> build, ScanListener listener) {
        this.build = build;
        this.listener = listener;
    }

    @Override
    public void recalled(Inventory known) {
        files = known;
    }

    @Override
    public void read(List<ScannedFile> read) {
        if (listener.wantsInterimResults() && !read.isEmpty()) {
            untold.add(read);
        }
    }

    /** From the scan's own thread. */
    @Override
    public void run() {
        long start = System.nanoTime();
        if (start - due >= 0 && !untold.isEmpty()) {
            files = files.with(Stream.generate(untold::poll)
                    .takeWhile(Objects::nonNull)
                    .flatMap(List::stream)
                    .toList());
            ScanResult result = build.apply(files);
            if (!result.groups().isEmpty()) {
                listener.found(result);
            }
            // Most of the first one's time goes to loading classes.
            long end = System.nanoTime();
            due = end + Math.max(SHORTEST_PAUSE_NANOS, warm ? PAUSE_TIMES_COST * (end - start) : 0);
            warm = true;
        }
    }
}
