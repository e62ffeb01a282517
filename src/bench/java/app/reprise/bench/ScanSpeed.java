package app.reprise.bench;

import app.reprise.audio.AudioExtensions;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times first scans against fpcalc on all cores, start-up included: {@code ScanSpeed JAR_OR_LAUNCHER FOLDER [ROUNDS]}.
 * The contenders take turns, so that a change in the machine's load falls on all of them.
 */
public final class ScanSpeed {

    /** Debian's fpcalc prints the fingerprint and then takes the end of the file for an error. */
    private static final Set<Integer> FPCALC_DONE = Set.of(0, 3);

    private ScanSpeed() {}

    public static void main(String[] args) throws Exception {
        List<String> reprise = args[0].endsWith(".jar") ? List.of(ChildJvm.JAVA, "-jar", args[0]) : List.of(args[0]);
        Path folder = Path.of(args[1]);
        int rounds = args.length > 2 ? Integer.parseInt(args[2]) : 3;
        List<Path> files = cachedLargestFirst(folder);
        WallTimes fpcalc = new WallTimes();

        WallTimes scan = new WallTimes();
        WallTimes quick = new WallTimes();
        WallTimes firstGroup = new WallTimes();
        WallTimes duplicates = new WallTimes();
        long[] bytesRead = new long[2];
        for (int round = 0; round < rounds; round++) {
            fpcalc.run(forEach(files, "fpcalc -length 0 FILE"), FPCALC_DONE);
            bytesRead[0] = firstScan(
                    reprise,
                    List.of(folder.toString()),
                    Map.of("group", firstGroup, "duplicates-complete", duplicates),
                    scan);
            bytesRead[1] = firstScan(reprise, List.of("--quick", folder.toString()), Map.of(), quick);
        }
        System.out.printf(
                "%d files, %d cores, Java %s, median of %d%n",
                files.size(), Runtime.getRuntime().availableProcessors(), Runtime.version(), rounds);
        print("fpcalc -length 0", fpcalc, fpcalc);
        print("first group", firstGroup, fpcalc);
        print("all duplicates", duplicates, fpcalc);
        print("whole scan", scan, fpcalc);
        print("scan --quick", quick, fpcalc);
        long size = files.stream().mapToLong(file -> file.toFile().length()).sum();
        System.out.printf(
                Locale.ROOT,
                "%,d MB of audio; read %,d MB in the whole scan, %,d MB in the quick one%n",
                size / 1_000_000,
                bytesRead[0] / 1_000_000,
                bytesRead[1] / 1_000_000);
    }

    /** Reads each file once, so that nobody waits for the disk. */
    private static List<Path> cachedLargestFirst(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(AudioExtensions::hasAudioName)
                    .sorted(Comparator.comparingLong(file -> -file.toFile().length()))
                    .toList();
        }
        for (Path file : files) {
            Files.copy(file, OutputStream.nullOutputStream());
        }
        return files;
    }

    private static List<List<String>> forEach(List<Path> files, String command) {
        return files.stream()
                .map(file -> Pattern.compile(" ")
                        .splitAsStream(command)
                        .map(word -> word.equals("FILE") ? file.toString() : word)
                        .toList())
                .toList();
    }

    /** Notes when the first line of each type comes. Returns the bytes that the process read, where Linux tells. */
    private static long firstScan(
            List<String> reprise, List<String> arguments, Map<String, WallTimes> byType, WallTimes whole)
            throws Exception {
        Path data = Files.createTempDirectory("reprise-bench");
        List<String> command = new ArrayList<>(reprise);
        command.addAll(
                List.of("scan", "--format", "jsonl", "--db", data.resolve("db").toString()));
        command.addAll(arguments);
        Map<String, WallTimes> awaited = new HashMap<>(byType);
        long readBefore = bytesReadWithChildren();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader lines = process.inputReader()) {
            lines.lines()
                    .map(line -> awaited.remove(line.split("\"", 5)[3]))
                    .filter(Objects::nonNull)
                    .forEach(timing -> timing.addSince(start));
        }
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed");
        }
        whole.addSince(start);
        Trees.delete(data);
        return bytesReadWithChildren() - readBefore;
    }

    private static long bytesReadWithChildren() throws IOException {
        Path counters = Path.of("/proc/self/io");
        return Files.exists(counters)
                ? Long.parseLong(Files.readAllLines(counters).get(0).replaceAll("\\D", ""))
                : 0;
    }

    private static void print(String name, WallTimes timing, WallTimes fpcalc) {
        System.out.printf(
                Locale.ROOT,
                "%-22s %s  %.2f x fpcalc's speed%n",
                name,
                timing.describe(),
                fpcalc.median() / timing.median());
    }
}
