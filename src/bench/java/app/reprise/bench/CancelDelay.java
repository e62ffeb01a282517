package app.reprise.bench;

import app.reprise.model.ScanRequest;
import app.reprise.scan.Engine;
import app.reprise.support.work.Progress;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Cancels a scan at ever later moments until one finishes, and gives the longest wait in each phase.
 * Arguments: MUSIC DATABASE STEP_MILLISECONDS, then {@code quick} for a quick scan.
 */
final class CancelDelay {
    private CancelDelay() {}

    public static void main(String[] args) throws InterruptedException {
        ScanRequest request = new ScanRequest(
                List.of(Path.of(args[0])),
                List.of(),
                List.of(),
                List.of(),
                args.length > 3,
                false,
                Runtime.getRuntime().availableProcessors());
        long step = Long.parseLong(args[2]);
        Map<Progress.Phase, Long> longest = new EnumMap<>(Progress.Phase.class);
        try (Engine engine = Engine.open(Path.of(args[1]), warning -> System.err.println(warning))) {
            for (long delay = step; ; delay += step) {
                AtomicReference<Progress.Phase> phase = new AtomicReference<>(Progress.Phase.WALKING);
                Thread scan = new Thread(() -> engine.scan(request, progress -> phase.set(progress.phase())));
                scan.setUncaughtExceptionHandler((thread, failure) -> {
                    if (!(failure instanceof CancellationException)) {
                        System.err.println("the scan failed: " + failure);
                    }
                });
                scan.start();
                scan.join(delay);
                if (!scan.isAlive()) {
                    break;
                }
                long start = System.nanoTime();
                scan.interrupt();
                scan.join();
                longest.merge(phase.get(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), Math::max);
            }
        }
        System.out.println("Longest wait in milliseconds: " + longest);
    }
}
