package app.reprise.bench;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.importing.Importer;
import app.reprise.model.CleanupSummary;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.quality.measure.Inspector;
import app.reprise.scan.Engine;
import app.reprise.testing.ChildJvm;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import app.reprise.testing.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Kills a clean-up or an import with SIGKILL at seeded moments, and every fifth time the undo that follows too. Each time every
 * recording must still exist, a second run must end in the same tree as an unbroken one, and undo must give the tree back exactly. Linux only.
 *
 * <p>Arguments: the number of kills (200), the seed (1), a folder on another volume ({@code /dev/shm}), and a word
 * that the scenarios must have, such as {@code import}.
 */
public final class KillTrial {
    private static final List<String> SCENARIOS = List.of(
            "trash",
            "move",
            "move-across",
            "hardlink",
            "upgrade",
            "leftovers",
            "import",
            "import-move",
            "import-across");
    private static final int SONGS = 4;

    private final Path home;
    private final Path far;
    private final Path music;
    private final Engine engine;
    private final Random random;
    private final Map<String, Integer> copiesToImport = new HashMap<>();
    private final Map<String, Map<Path, String>> unbroken = new HashMap<>();
    private final Map<String, Long> usualNanos = new HashMap<>();

    private KillTrial(Path home, Path far, Engine engine, long seed) {
        this.random = new Random(seed);
        this.home = home;
        this.far = far;
        this.music = home.resolve("music");
        this.engine = engine;
    }

    public static void main(String[] args) throws Exception {
        Path home = Files.createTempDirectory("reprise-kill").toRealPath();
        Path far = Files.createTempDirectory(Path.of(args.length > 2 ? args[2] : "/dev/shm"), "reprise-kill");
        try (Engine engine = Engine.open(home.resolve("reprise.db"), warning -> require(false, warning.words()))) {
            new KillTrial(home, far, engine, args.length > 1 ? Long.parseLong(args[1]) : 1)
                    .run(
                            args.length > 0 ? Integer.parseInt(args[0]) : 200,
                            SCENARIOS.stream()
                                    .filter(name -> args.length < 4 || name.contains(args[3]))
                                    .toList());
        }
        Trees.delete(home);
        Trees.delete(far);
    }

    private void run(int wanted, List<String> scenarios) throws Exception {
        fill();
        ScanResult result = engine.scan(ScanRequest.of(List.of(music)), progress -> {});
        require(result.groups().size() == SONGS + 1, "the scan did not find every group");
        Map<Path, String> before = snapshot();
        Map<String, Integer> kills = new TreeMap<>();
        int cleanupsKilled = 0;
        int leftChanges = 0;
        for (int round = 0; cleanupsKilled < wanted; round++) {
            String scenario = scenarios.get(cleanupsKilled % scenarios.size());
            // The first step is slow, as it loads the code, and would draw most of the kills.
            int afterStep = scenario.startsWith("import") && cleanupsKilled % 4 != 0 ? 1 : 0;
            boolean killed = kill(scenario, scenario + afterStep, afterStep);
            requireEveryRecording(result);
            requireEveryFileToImport();
            boolean changed = !snapshot().equals(before);
            if (killed) {
                kills.merge(scenario, 1, Integer::sum);
                cleanupsKilled++;
                leftChanges += changed ? 1 : 0;
                kill(scenario, "second run", -1);
            }
            require(
                    unbroken.computeIfAbsent(scenario, first -> collection()).equals(collection()),
                    "the second run of " + scenario + " ended otherwise in round " + round + ", see " + home);
            if (random.nextInt(5) == 0 && kill("undo", "undo " + scenario, 0)) {
                kills.merge("undo", 1, Integer::sum);
                requireEveryRecording(result);
                requireEveryFileToImport();
            }
            require(Victim.undoAll(engine), "undo failed in round " + round + ", see " + home);
            require(snapshot().equals(before), "the tree differs after round " + round + ", see " + home);
        }
        System.out.println(
                "Kills " + kills + "; " + leftChanges + " of " + cleanupsKilled
                        + " killed clean-ups had changed files. Every recording survived, every second run ended as an unbroken one, and every undo was exact.");
    }

    private void fill() throws IOException {
        Files.createDirectories(music.resolve("old"));
        Files.createDirectories(home.resolve("data"));
        StringBuilder playlist = new StringBuilder();
        for (int song = 0; song < SONGS; song++) {
            float[][] samples = Music.song(song, 12);
            Path keep = TestAudio.write(music.resolve(song + ".flac"), samples, Music.RATE);
            Files.copy(keep, music.resolve("old/" + song + " copy.flac"));
            TestAudio.write(
                    music.resolve("old/single " + song + "/download " + song + ".mp3"),
                    samples,
                    Music.RATE,
                    Options.DEFAULT.tag("title", "Song " + song).tag("composer", "Writer"));
            Files.writeString(music.resolve("old/" + song + " copy.lrc"), "[00:01.00]Song " + song);
            playlist.append("old\\single ")
                    .append(song)
                    .append("\\download ")
                    .append(song)
                    .append(".mp3\r\n");
        }
        // An album's track, for which a download holds a better copy with lyrics.
        TestAudio.write(
                music.resolve("Debut/01.mp3"),
                Music.song(2 * SONGS, 12),
                Music.RATE,
                Options.DEFAULT.tag("album", "Debut"));
        TestAudio.write(music.resolve("Downloads/better.flac"), Music.song(2 * SONGS, 12), Music.RATE);
        Files.writeString(music.resolve("Downloads/better.lrc"), "[00:01.00]Better");
        Files.writeString(music.resolve("list.m3u"), playlist.append("Debut/01.mp3\r\n"));
        Files.write(music.resolve("old/cover.png"), Raw.PNG);
        fillForImports();
    }

    /** A library with a lesser and a damaged file, and on each volume a drive with their betters and a new album. */
    private void fillForImports() throws IOException {
        TestAudio.write(
                home.resolve("library/lesser.mp3"),
                Music.song(SONGS, 12),
                Music.RATE,
                Options.DEFAULT.tag("title", "Mine"));
        Files.writeString(home.resolve("library/list.m3u"), "lesser.mp3\n");
        for (Path drive : List.of(home.resolve("drive"), far.resolve("drive"))) {
            TestAudio.write(drive.resolve("better.flac"), Music.song(SONGS, 12), Music.RATE);
            TestAudio.write(
                    drive.resolve("rated.mp3"),
                    Music.song(SONGS, 12),
                    Music.RATE,
                    Options.DEFAULT.tag("FMPS_RATING", "0.8"));
            TestAudio.write(drive.resolve("whole.flac"), Music.song(SONGS + 1, 12), Music.RATE);
            for (int track = 1; track <= 2; track++) {
                TestAudio.write(
                        drive.resolve("album/0" + track + ".flac"), Music.song(SONGS + 1 + track, 12), Music.RATE);
            }
            Files.write(drive.resolve("album/cover.png"), Raw.PNG);
        }
        byte[] damaged = Files.readAllBytes(home.resolve("drive/whole.flac"));
        Arrays.fill(damaged, damaged.length / 2, damaged.length / 2 + 3000, (byte) 0);
        Files.write(home.resolve("library/damaged.flac"), damaged);
        for (Path file : Trees.snapshot(home.resolve("library"), home.resolve("drive"), far)
                .keySet()) {
            if (AudioExtensions.hasAudioName(file)) {
                copiesToImport.merge(ContentHash.of(file).hex(), 1, Integer::sum);
            }
        }
    }

    private void requireEveryFileToImport() throws IOException {
        Collection<String> files = snapshot().values();
        copiesToImport.forEach((hash, copies) -> require(
                files.stream().filter(file -> file.contains(hash)).count() >= copies,
                "a file of an import is nowhere"));
    }

    /** Whether the kill came before the end. The first run of each kind is let finish, to learn how long it takes, and so is one with no step to begin after. */
    private boolean kill(String job, String kind, int afterStep) throws Exception {
        ProcessBuilder builder = ChildJvm.of(
                Victim.class,
                List.of("-XX:+UseSerialGC", "-Djava.io.tmpdir=" + home),
                home.toString(),
                job,
                (job.endsWith("across") ? far : home).resolve("moved").toString(),
                String.valueOf(afterStep));
        builder.environment().put("XDG_DATA_HOME", home.resolve("data").toString());
        Process victim = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (BufferedReader out = victim.inputReader()) {
            require("begun".equals(out.readLine()), "the process did not start");
            long start = System.nanoTime();
            Long usual = afterStep < 0 ? null : usualNanos.get(kind);
            if (usual != null) {
                LockSupport.parkNanos((long) (random.nextDouble() * usual));
                // Unlike the process's own method, the handle's leaves the output open to be read.
                victim.toHandle().destroyForcibly();
            }
            boolean ended = "ended".equals(out.readLine());
            if (ended) {
                usualNanos.put(kind, System.nanoTime() - start);
            }
            victim.waitFor();
            require(ended || usual != null, "the process failed by itself");
            return !ended;
        }
    }

    private void requireEveryRecording(ScanResult result) throws IOException {
        Map<Path, String> files = snapshot();
        for (Group group : result.groups()) {
            // An upgrade moves the file to keep into the album.
            boolean isKept = false;
            for (Path keep : List.of(group.keep().path(), music.resolve("Debut/01.flac"))) {
                isKept |= Files.exists(keep)
                        && Inspector.inspect(keep)
                                .sampleDigest()
                                .equals(group.keep().content().inspection().sampleDigest());
            }
            require(isKept, group.keep().path() + " lost its audio");
            for (Track copy : group.removable()) {
                require(
                        files.entrySet().stream()
                                .anyMatch(file -> file.getKey()
                                                .endsWith(copy.path().getFileName())
                                        && file.getValue()
                                                .contains(copy.content().hash().hex())),
                        copy.path() + " is nowhere");
            }
        }
    }

    private Map<Path, String> snapshot() throws IOException {
        Map<Path, String> names = Trees.snapshot(
                music,
                home.resolve("moved"),
                home.resolve("library"),
                home.resolve("drive"),
                far,
                home.resolve("data"));
        names.entrySet()
                .removeIf(name -> name.getKey().startsWith(home.resolve("data"))
                        && name.getValue().equals("folder"));
        return names;
    }

    /** The bytes of what the person is left with. */
    private Map<Path, String> collection() {
        Map<Path, String> files = new TreeMap<>();
        try {
            for (Path path : Trees.snapshot(music, home.resolve("library"), home.resolve("drive"), far.resolve("drive"))
                    .keySet()) {
                files.put(
                        path,
                        Files.isDirectory(path)
                                ? "folder"
                                : ContentHash.of(path).hex());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static void require(boolean holds, String failure) {
        if (!holds) {
            throw new AssertionError(failure);
        }
    }

    /** The process that is killed. */
    public static final class Victim {
        private Victim() {}

        public static void main(String[] args) throws IOException {
            try (Engine engine =
                    Engine.open(Path.of(args[0], "reprise.db"), warning -> require(false, warning.words()))) {
                if (args[1].equals("undo")) {
                    System.out.println("begun");
                    undoAll(engine);
                } else if (args[1].startsWith("import")) {
                    bringIn(engine, args[1], Path.of(args[0], "library"), Path.of(args[2]), Integer.parseInt(args[3]));
                } else {
                    clean(engine, args[1], Path.of(args[2]), args[3].equals("-1"));
                }
                System.out.println("ended");
            }
        }

        private static void clean(Engine engine, String scenario, Path destination, boolean again) {
            Action action = scenario.startsWith("move")
                    ? new Action.Move(destination)
                    : scenario.equals("hardlink") ? new Action.HardLink() : new Action.Trash();
            Cleaner cleaner = new Cleaner(engine);
            cleaner.recover();
            ScanResult result = engine.lastResult().orElseThrow();
            Plan plan = cleaner.plan(
                    result,
                    Removal.marked(result),
                    action,
                    new PlanOptions(
                            true,
                            scenario.equals("leftovers"),
                            List.of(),
                            scenario.equals("upgrade") ? UpgradeFinder.in(result) : List.of()));
            require(
                    again
                            || (plan.steps().size() >= SONGS
                                    && plan.carries().isEmpty() == action.keepsPaths()
                                    && (plan.arrivals().size() == 1) == scenario.equals("upgrade")),
                    "the plan is incomplete: " + plan.refused());
            cleaner.run(plan, (done, total) -> System.out.print(done == 0 ? "begun\n" : ""));
        }

        /** @param destination beside the drive */
        private static void bringIn(Engine engine, String scenario, Path library, Path destination, int afterStep)
                throws IOException {
            Cleaner cleaner = new Cleaner(engine);
            Importer importer = new Importer(engine, cleaner);
            Plan plan = importer.plan(
                    importer.sort(List.of(destination.resolveSibling("drive")), library, progress -> {}),
                    !scenario.equals("import"),
                    scenario.endsWith("across") ? new Action.Move(destination) : new Action.Trash());
            require(
                    afterStep < 0
                            || (plan.arrivals().upgrades().size() == 2
                                    && plan.arrivals().additions().size() == 3
                                    && plan.carries().size() == 1),
                    "the plan is incomplete: " + plan.refused());
            cleaner.run(plan, (done, total) -> System.out.print(done == Math.max(0, afterStep) ? "begun\n" : ""));
        }

        static boolean undoAll(Engine engine) {
            Cleaner cleaner = new Cleaner(engine);
            return cleaner.history().stream()
                    .filter(CleanupSummary::undoable)
                    .allMatch(cleanup -> cleaner.undo(cleanup.id()).failures().isEmpty());
        }
    }
}
