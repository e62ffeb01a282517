package app.reprise.bench;

import app.reprise.testing.ChildJvm;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One {@code reprise scan} by the packaged jar in a process of its own, start-up included. */
record ScanRun(double seconds, long peakMegabytes, JsonNode report) {
    static ScanRun of(Path music, Path database, String... javaOptions) throws IOException, InterruptedException {
        Path report = database.resolveSibling("report.json");
        Cost cost = run(
                javaOptions,
                ProcessBuilder.Redirect.INHERIT,
                "scan",
                music.toString(),
                "--db",
                database.toString(),
                "--format",
                "json",
                "--output",
                report.toString());
        return new ScanRun(cost.seconds, cost.peakMegabytes, new ObjectMapper().readTree(report.toFile()));
    }

    /** Carries the import out, and prints how many files had each status. */
    static void printImport(Path source, Path library, Path database, String... javaOptions)
            throws IOException, InterruptedException {
        Path report = database.resolveSibling("import.json");
        Cost cost = run(
                javaOptions,
                ProcessBuilder.Redirect.to(report.toFile()),
                "import",
                source.toString(),
                "--into",
                library.toString(),
                "--db",
                database.toString(),
                "--format",
                "json",
                "--yes");
        Map<String, Long> statuses = new ObjectMapper()
                .readTree(report.toFile())
                .get("files")
                .valueStream()
                .collect(Collectors.groupingBy(
                        file -> file.get("status").asText(), TreeMap::new, Collectors.counting()));
        System.out.printf(
                Locale.ROOT, "%-34s %6.1f s %,6d MB  %s%n", "import", cost.seconds, cost.peakMegabytes, statuses);
    }

    static void printFind(Path file, Path database, String... javaOptions) throws IOException, InterruptedException {
        Cost cost =
                run(javaOptions, ProcessBuilder.Redirect.INHERIT, "find", file.toString(), "--db", database.toString());
        System.out.printf(Locale.ROOT, "%-34s %6.1f s %,6d MB%n", "find", cost.seconds, cost.peakMegabytes);
    }

    private record Cost(double seconds, long peakMegabytes) {}

    private static Cost run(String[] javaOptions, ProcessBuilder.Redirect output, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = Stream.of(
                        List.of(ChildJvm.JAVA),
                        List.of(javaOptions),
                        List.of("-jar", "target/reprise.jar"),
                        List.of(arguments))
                .flatMap(List::stream)
                .toList();
        long start = System.nanoTime();
        Process process =
                new ProcessBuilder(command).inheritIO().redirectOutput(output).start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, ProcessMemory.peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(command + " ended with status " + process.exitValue());
        }
        return new Cost(seconds, peak);
    }

    void print(String label) {
        int grouped = report.get("groups")
                .valueStream()
                .mapToInt(group -> group.get("files").size())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%-34s %6.1f s %,6d MB  decoded %,d; %,d files in %,d groups; %,d related; %,d skipped%n",
                label,
                seconds,
                peakMegabytes,
                report.at("/stats/decoded").asInt(),
                grouped,
                report.get("groups").size(),
                report.get("related").size(),
                report.get("skipped").size());
    }
}
