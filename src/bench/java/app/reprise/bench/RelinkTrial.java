package app.reprise.bench;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.CleanupSummary;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Music;
import app.reprise.testing.PlayerFiles;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Kills a clean-up with upgrades that relinks all five programs, with SIGKILL at seeded moments, and every fifth time the
 * undo too. Each library must then be as it was or as it should become, a second run must finish all, and undo must give all back.
 *
 * <p>Arguments: the number of kills (100), the seed (1), and an empty volume of a few megabytes on which to try a full disk.
 */
public final class RelinkTrial {
    private static final int SONGS = 3;

    private final Path home;
    private final Path data;
    private final Engine engine;
    private final Random random;
    private long usualNanos;

    private RelinkTrial(Path home, Path data, Engine engine, long seed) {
        this.home = home;
        this.data = data;
        this.engine = engine;
        random = new Random(seed);
    }

    public static void main(String[] args) throws Exception {
        Path home = Files.createTempDirectory("reprise-relink").toRealPath();
        try (Engine engine = Engine.open(home.resolve("reprise.db"), warning -> {})) {
            RelinkTrial trial = new RelinkTrial(
                    home,
                    args.length > 2 ? Path.of(args[2]) : home.resolve("data"),
                    engine,
                    args.length > 1 ? Long.parseLong(args[1]) : 1);
            trial.fill();
            List<List<String>> before = trial.state();
            trial.kill("clean", 0, false);
            List<List<String>> after = trial.state();
            require(
                    after.stream().noneMatch(before::contains)
                            && !after.toString().contains(".mp3"),
                    "not all followed: " + after);
            trial.undo(before);
            if (args.length > 2) {
                trial.fullDisk(before, after);
            }
            trial.kills(args.length > 0 ? Integer.parseInt(args[0]) : 100, before, after);
        }
        Trees.delete(home);
    }

    private void fill() throws IOException {
        Path music = home.resolve("music");
        List<PlayerFiles.Entry> songs = new ArrayList<>();
        for (int song = 0; song < 2 * SONGS; song++) {
            float[][] sound = Music.song(song, 8);
            boolean isUpgrade = song < SONGS;
            Path heir = TestAudio.write(
                    music.resolve((isUpgrade ? "Downloads/better " : "song ") + (char) ('a' + song) + ".flac"),
                    sound,
                    Music.RATE);
            Path copy = isUpgrade
                    ? TestAudio.write(
                            music.resolve("Debut/0" + (song + 1) + ".mp3"),
                            sound,
                            Music.RATE,
                            TestAudio.Options.DEFAULT.tag("album", "Debut"))
                    : TestAudio.write(
                            music.resolve("single " + (char) ('a' + song) + "/copy " + song + ".mp3"),
                            sound,
                            Music.RATE);
            songs.add(new PlayerFiles.Entry(copy, 4, 2));
            if (song % 2 == 0) {
                songs.add(new PlayerFiles.Entry(heir, 0, 1));
            }
        }
        List<Path> libraries = new ArrayList<>();
        for (PlayerFiles program : PlayerFiles.values()) {
            program.write(folderOf(program), music, songs, songs.size());
            libraries.addAll(program.in(folderOf(program)));
        }
        PlayerFiles.sql(
                PlayerFiles.MIXXX.database(folderOf(PlayerFiles.MIXXX)),
                "INSERT INTO cues(track_id, type, position) SELECT id, 1, 100000 + 2 * id FROM library WHERE rating");
        engine.scan(
                new ScanRequest(List.of(music), List.of(), List.of(), List.of(), false, false, 2, libraries),
                progress -> {});
    }

    private Path folderOf(PlayerFiles program) {
        return data.resolve(program.name());
    }

    /** The entries and the playlist of each program apart, as they may lie in two files, and Mixxx's cues. */
    private List<List<String>> state() throws IOException {
        List<List<String>> parts = new ArrayList<>();
        for (PlayerFiles program : PlayerFiles.values()) {
            program.read(folderOf(program)).stream()
                    .collect(Collectors.groupingBy(line -> line.startsWith("["), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(parts::add);
        }
        parts.add(PlayerFiles.sql(
                PlayerFiles.MIXXX.database(folderOf(PlayerFiles.MIXXX)), "SELECT track_id, position FROM cues"));
        return parts;
    }

    private void kills(int wanted, List<List<String>> before, List<List<String>> after) throws Exception {
        int[] byState = new int[3];
        int undosKilled = 0;
        for (int kills = 0; kills < wanted; ) {
            // The libraries are written after the last step.
            if (kill("clean", kills % 4 == 0 ? 0 : 2 * SONGS, true)) {
                List<List<String>> state = requireWhole(before, after);
                byState[state.equals(before) ? 0 : state.equals(after) ? 2 : 1]++;
                kills++;
                Victim.clean(engine, home, (done, total) -> {});
            }
            require(state().equals(after), "the second run ended otherwise: " + state());
            if (random.nextInt(5) == 0 && kill("undo", 0, true)) {
                undosKilled++;
                requireWhole(before, after);
            }
            undo(before);
        }
        System.out.printf(
                "%d kills: %d before any library was written, %d between or in them, %d after all; %d of an undo. No entry was lost.%n",
                wanted, byState[0], byState[1], byState[2], undosKilled);
    }

    private List<List<String>> requireWhole(List<List<String>> before, List<List<String>> after) throws IOException {
        List<List<String>> state = state();
        require(state.size() == before.size(), "a part is gone: " + state);
        for (int i = 0; i < state.size(); i++) {
            require(
                    state.get(i).equals(before.get(i)) || state.get(i).equals(after.get(i)),
                    "half written: " + state.get(i));
        }
        return state;
    }

    private void undo(List<List<String>> before) throws IOException {
        Victim.undoAll(engine);
        require(state().equals(before), "undo ended otherwise: " + state());
    }

    private void fullDisk(List<List<String>> before, List<List<String>> after) throws IOException {
        Path filler = data.resolve("filler");
        fillUp(filler);
        Outcome early = Victim.clean(engine, home, (done, total) -> {});
        require(early.id().isEmpty() && state().equals(before), "a file went on a full disk");
        Files.delete(filler);
        Outcome late = Victim.clean(engine, home, (done, total) -> {
            if (done == total) {
                fillUp(filler);
            }
        });
        require(!late.failures().isEmpty() && state().equals(before), "the disk was not full");
        Files.delete(filler);
        Victim.clean(engine, home, (done, total) -> {});
        require(state().equals(after), "the run after a full disk ended otherwise: " + state());
        undo(before);
        System.out.printf(
                "A full disk kept %d files. Filled after the last step, it left %d library files as they were, and the next run relinked them.%n",
                early.refused().size(), late.failures().size());
    }

    private static void fillUp(Path filler) {
        try (OutputStream out = Files.newOutputStream(filler)) {
            while (true) {
                out.write(new byte[4096]);
            }
        } catch (IOException full) {
            require(Files.exists(filler), "the volume cannot be written");
        }
    }

    /** Returns whether it died before its end. */
    private boolean kill(String job, int afterStep, boolean kills) throws Exception {
        Process victim = ChildJvm.of(Victim.class, List.of("-XX:TieredStopAtLevel=1"), home.toString(), job)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader steps =
                new BufferedReader(new InputStreamReader(victim.getInputStream(), StandardCharsets.UTF_8))) {
            String awaited = String.valueOf(kills ? afterStep : 2 * SONGS);
            require(steps.lines().anyMatch(awaited::equals), "the run did not reach step " + awaited);
            long start = System.nanoTime();
            if (kills
                    && !victim.waitFor(
                            (long) (random.nextDouble() * usualNanos * (afterStep == 0 ? 3 : 1)),
                            TimeUnit.NANOSECONDS)) {
                victim.toHandle().destroyForcibly();
            }
            boolean ended = steps.lines().anyMatch("end"::equals);
            usualNanos = kills ? usualNanos : System.nanoTime() - start;
            victim.waitFor();
            return !ended;
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    /** The process that is killed. */
    public static final class Victim {
        private Victim() {}

        public static void main(String[] args) {
            Path home = Path.of(args[0]);
            try (Engine engine = Engine.open(home.resolve("reprise.db"), warning -> {})) {
                if (args[1].equals("undo")) {
                    System.out.println(0);
                    undoAll(engine);
                } else {
                    clean(engine, home, (done, total) -> System.out.println(done));
                }
                System.out.println("end");
            }
        }

        static Outcome clean(Engine engine, Path home, Cleaner.Listener listener) {
            Cleaner cleaner = new Cleaner(engine);
            cleaner.recover();
            ScanResult result = engine.lastResult().orElseThrow();
            return cleaner.run(
                    cleaner.plan(
                            result,
                            Removal.marked(result),
                            new Action.Move(home.resolve("moved")),
                            new PlanOptions(true, false, List.of(), UpgradeFinder.in(result))),
                    listener);
        }

        static void undoAll(Engine engine) {
            Cleaner cleaner = new Cleaner(engine);
            cleaner.recover();
            for (CleanupSummary run : cleaner.history()) {
                List<Notice> failures = run.undoable() ? cleaner.undo(run.id()).failures() : List.of();
                require(failures.isEmpty(), "undo failed: " + failures);
            }
        }
    }
}
