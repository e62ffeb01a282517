package app.reprise.bench;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.testing.Music;
import app.reprise.testing.PlayerFiles;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times a clean-up of many copies, planned and run, without a library and with one of each program. Every copy has a rating,
 * plays and a place in a playlist, and every second heir has an entry too.
 *
 * <p>Arguments: the copies (5000), the entries (100000), the rounds (3), and a folder to work in ({@code /dev/shm}).
 */
public final class RelinkSpeed {
    private RelinkSpeed() {}

    public static void main(String[] args) throws IOException {
        int copies = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
        int entries = args.length > 1 ? Integer.parseInt(args[1]) : 100_000;
        int rounds = args.length > 2 ? Integer.parseInt(args[2]) : 3;
        Path home = Files.createTempDirectory(Path.of(args.length > 3 ? args[3] : "/dev/shm"), "reprise-relink")
                .toRealPath();
        Path music = home.resolve("music");
        List<PlayerFiles.Entry> songs = fill(music, copies, entries);
        try (Engine engine = Engine.open(home.resolve("reprise.db"), warning -> {})) {
            List<Optional<PlayerFiles>> cases = Stream.concat(
                            Stream.of(Optional.<PlayerFiles>empty()),
                            Stream.of(PlayerFiles.values()).map(Optional::of))
                    .toList();
            for (Optional<PlayerFiles> program : cases) {
                Path data = home.resolve(program.map(PlayerFiles::name).orElse("none"));
                if (program.isPresent()) {
                    program.get().write(data, music, songs, copies);
                }
                List<Path> libraries = program.map(one -> one.in(data)).orElse(List.of());
                ScanResult result = engine.scan(
                        new ScanRequest(List.of(music), List.of(), List.of(), List.of(), true, false, 2, libraries),
                        progress -> {});
                StringBuilder line = new StringBuilder(data.getFileName() + ":");
                for (int round = 0; round < rounds; round++) {
                    line.append(timed(new Cleaner(engine), result, home.resolve("moved")));
                }
                System.out.println(line);
            }
        } finally {
            Trees.delete(home);
        }
    }

    private static String timed(Cleaner cleaner, ScanResult result, Path folder) {
        Duration used = processorTime();
        long start = System.nanoTime();
        Plan plan = cleaner.plan(result, Removal.marked(result), new Action.Move(folder), true);
        long planned = System.nanoTime();
        Outcome outcome = cleaner.run(plan, (done, total) -> {});
        long ran = System.nanoTime();
        used = processorTime().minus(used);
        if (!outcome.isComplete()
                || !cleaner.undo(outcome.id().orElseThrow()).failures().isEmpty()) {
            throw new IllegalStateException("not all was done and undone: " + outcome.failures());
        }
        return " %.1f + %.1f s (%.1f s of processor, %d copies, %d relinked);"
                .formatted(
                        (planned - start) / 1e9,
                        (ran - planned) / 1e9,
                        used.toMillis() / 1e3,
                        outcome.done().size(),
                        outcome.libraries().stream()
                                .mapToInt(edit -> edit.entries().size())
                                .max()
                                .orElse(0));
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** The copies come first. The other entries name files that are not there, which costs a library the same. */
    private static List<PlayerFiles.Entry> fill(Path music, int copies, int entries) throws IOException {
        List<PlayerFiles.Entry> songs = new ArrayList<>();
        List<PlayerFiles.Entry> heirs = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < copies; i++) {
            float[][] noise = new float[1][Music.RATE / 20];
            for (int at = 0; at < noise[0].length; at++) {
                noise[0][at] = (float) random.nextGaussian() / 8;
            }
            Path heir = TestAudio.write(
                    music.resolve("Artist %d/song %s.wav".formatted(i / 10, Integer.toHexString(random.nextInt()))),
                    noise,
                    Music.RATE);
            Path copy = Files.createDirectories(music.resolve("Downloads/" + i / 10 + "x"))
                    .resolve("copy of " + heir.getFileName());
            songs.add(new PlayerFiles.Entry(Files.copy(heir, copy), 4, 2));
            if (i % 2 == 0) {
                heirs.add(new PlayerFiles.Entry(heir, 0, 1));
            }
        }
        songs.addAll(heirs);
        while (songs.size() < entries) {
            songs.add(new PlayerFiles.Entry(
                    music.resolve("Other %d/Another song %d.mp3".formatted(songs.size() / 10, songs.size())), 3, 1));
        }
        return songs;
    }
}
