package app.reprise.bench;

import app.reprise.audio.decode.PcmFormat;
import app.reprise.bench.FormatSamples.Sample;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.scan.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Spoils small files of every format by seed, reads each under a time cap, and scans it beside the sound files.
 * Arguments: how many, the first seed, and {@code read} to leave out the scans. Exits with 1 on a hang, a false group
 * or a breach of the memory cap. A crash leaves the file that caused it in the folder that is printed first.
 */
public final class CorruptionTrial {
    private static final int CAP_SECONDS = 20;
    private static final int CAP_MEGABYTES = 1024;

    private record Spoilt(String label, Sample of) {}

    private final Path folder = Files.createTempDirectory("reprise-corruptions").toRealPath();
    private final Path music = Files.createDirectory(folder.resolve("music"));
    private final List<Sample> samples = FormatSamples.all();
    private final Map<Path, Sample> sound = new HashMap<>();
    private final Map<Path, Spoilt> round = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private long slowestMillis;
    private boolean failed;

    private CorruptionTrial() throws IOException {}

    public static void main(String[] args) throws Exception {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
        System.exit(new CorruptionTrial().run(first, first + count, args.length < 3) ? 0 : 1);
    }

    private boolean run(int first, int end, boolean scan) throws Exception {
        System.out.println(folder);
        for (Sample sample : samples) {
            sound.put(Files.write(music.resolve("sound." + sample.name()), sample.bytes()), sample);
        }
        try (Engine engine = Engine.open(folder.resolve("library.db"), warning -> report("warning", warning.words()))) {
            for (int seed = first; seed < end; seed++) {
                spoilAndRead(seed);
                // One spoilt copy of each file at a time, so that none hides behind another.
                if (round.size() == samples.size() || seed == end - 1) {
                    if (scan) {
                        engine.scan(ScanRequest.of(List.of(music)), progress -> {})
                                .groups()
                                .forEach(this::comparer);
                    }
                    for (Path file : round.keySet()) {
                        Files.delete(file);
                    }
                    round.clear();
                }
            }
        }
        counts.forEach((what, count) -> System.out.printf("%6d %s%n", count, what));
        long peak = ProcessMemory.peakMegabytes();
        System.out.printf("slowest read %d ms, peak memory %d MB%n", slowestMillis, peak);
        return !failed && peak <= CAP_MEGABYTES;
    }

    private void spoilAndRead(int seed) throws Exception {
        Sample sample = samples.get(seed % samples.size());
        SplittableRandom random = new SplittableRandom(seed);
        Corruption kind = Corruption.any(random);
        // The worst case: where nothing else tells them apart, this name wins.
        Path file = Files.write(
                music.resolve("%05d.%s".formatted(seed, sample.name())), kind.apply(sample.bytes(), random));

        round.put(file, new Spoilt(file.getFileName() + " " + kind, sample));
        long start = System.nanoTime();
        try {
            boolean read = reader.submit(() -> FormatSamples.exercise(file, PcmFormat.CHROMAPRINT))
                    .get(CAP_SECONDS, TimeUnit.SECONDS);
            count(read ? "read" : "refused with a cause");
        } catch (TimeoutException | ExecutionException e) {
            System.out.println(file + " " + kind);
            e.printStackTrace(System.out);
            System.exit(1);
        }
        slowestMillis = Math.max(slowestMillis, (System.nanoTime() - start) / 1_000_000);
    }

    private void comparer(Group group) {
        List<Path> paths = group.tracks().stream().map(Track::path).toList();
        if (paths.stream().map(path -> sampleOf(path).song()).distinct().count() > 1) {
            report("FALSE GROUP", paths.toString());
            failed = true;
        }
        paths.stream().filter(round::containsKey).forEach(path -> count("grouped"));
        Spoilt kept = round.get(group.keep().path());
        if (kept != null) {
            Path original = music.resolve("sound." + kept.of().name());
            if (paths.contains(original)) {
                SampleLoss loss = SampleLoss.between(original, group.keep().path());
                if (loss.isNone()) {
                    count("kept over the sound file, with the same samples");
                } else {
                    report(
                            loss.isAudible()
                                    ? "kept though shortened, shifted or changed for over 0.1 s"
                                    : "kept with slightly changed samples",
                            kept.label() + " " + loss);
                }
            }
        }
    }

    private Sample sampleOf(Path file) {
        return sound.containsKey(file) ? sound.get(file) : round.get(file).of();
    }

    private void report(String what, String detail) {
        count(what);
        System.out.println(what + ": " + detail);
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
