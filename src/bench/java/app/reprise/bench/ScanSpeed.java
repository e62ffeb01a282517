package app.reprise.bench;

import app.reprise.audio.AudioExtensions;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times first scans against fpcalc and FFmpeg on all cores, start-up included: {@code ScanSpeed JAR_OR_LAUNCHER FOLDER [ROUNDS]}.
 * The contenders take turns, so that a change in the machine's load falls on all of them.
 */
public final class ScanSpeed {
    private static final Set<Integer> DONE = Set.of(0);
    /** Debian's fpcalc prints the fingerprint and then takes the end of the file for an error. */
    private static final Set<Integer> FPCALC_DONE = Set.of(0, 3);

    private ScanSpeed() {}

    public static void main(String[] args) throws Exception {
        List<String> reprise = args[0].endsWith(".jar") ? List.of(ChildJvm.JAVA, "-jar", args[0]) : List.of(args[0]);
        Path folder = Path.of(args[1]);
        int rounds = args.length > 2 ? Integer.parseInt(args[2]) : 3;
        List<Path> files = cachedLargestFirst(folder);
        WallTimes fpcalc = new WallTimes();
        WallTimes ffmpeg = new WallTimes();
        WallTimes scan = new WallTimes();
        WallTimes quick = new WallTimes();
        for (int round = 0; round < rounds; round++) {
            fpcalc.run(forEach(files, "fpcalc -length 0 FILE"), FPCALC_DONE);
            ffmpeg.run(forEach(files, "ffmpeg -nostdin -threads 1 -i FILE -vn -f null -"), DONE);
            firstScan(scan, reprise, folder.toString());
            firstScan(quick, reprise, "--quick", folder.toString());
        }
        System.out.printf(
                "%d files, %d cores, Java %s, median of %d%n",
                files.size(), Runtime.getRuntime().availableProcessors(), Runtime.version(), rounds);
        print("fpcalc -length 0", fpcalc, fpcalc);
        print("ffmpeg -f null", ffmpeg, fpcalc);
        print("reprise scan", scan, fpcalc);
        print("reprise scan --quick", quick, fpcalc);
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

    private static void firstScan(WallTimes timing, List<String> reprise, String... arguments) throws Exception {
        Path data = Files.createTempDirectory("reprise-bench");
        List<String> command = new ArrayList<>(reprise);
        command.addAll(List.of("scan", "--db", data.resolve("db").toString()));
        command.addAll(List.of(arguments));
        timing.run(List.of(command), DONE);
        Trees.delete(data);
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
