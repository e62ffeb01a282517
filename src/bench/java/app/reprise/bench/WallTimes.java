package app.reprise.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The wall time of each run of one contender in a benchmark. */
final class WallTimes {
    private final List<Double> seconds = new ArrayList<>();

    /** Runs the commands, as many at a time as there are cores, and notes the time until the last has ended. */
    void run(List<List<String>> commands, Set<Integer> goodStatuses) throws InterruptedException, ExecutionException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            long start = System.nanoTime();
            List<Future<?>> running = new ArrayList<>();
            commands.forEach(command -> running.add(cores.submit(() -> execute(command, goodStatuses))));
            for (Future<?> process : running) {
                process.get();
            }
            addSince(start);
        } finally {
            cores.shutdownNow();
        }
    }

    void addSince(long startNanos) {
        seconds.add((System.nanoTime() - startNanos) / 1e9);
    }

    double median() {
        List<Double> sorted = seconds.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    String describe() {
        return String.format(
                Locale.ROOT, "%6.2f s (%.2f to %.2f)", median(), Collections.min(seconds), Collections.max(seconds));
    }

    private static int execute(List<String> command, Set<Integer> goodStatuses)
            throws IOException, InterruptedException {
        int status = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
        if (!goodStatuses.contains(status)) {
            throw new IOException(command + " ended with status " + status);
        }
        return status;
    }
}
