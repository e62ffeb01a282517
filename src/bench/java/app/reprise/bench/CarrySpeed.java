package app.reprise.bench;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.testing.Raw;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times the plan and the run of a clean-up in which each copy gives its heir a tag: {@code CarrySpeed COPIES flat|albums}. Set
 * {@code XDG_DATA_HOME} to an empty folder, which gets the trash.
 */
final class CarrySpeed {
    private static final int TRACKS_AN_ALBUM = 10;
    private static final int SAMPLE_BYTES = 8000;

    private CarrySpeed() {}

    public static void main(String[] args) throws IOException {
        int copies = Integer.parseInt(args[0]);
        int perAlbum = args[1].equals("flat") ? copies : TRACKS_AN_ALBUM;
        Path home = Files.createTempDirectory("reprise-carry").toRealPath();
        for (int i = 0; i < copies; i++) {
            String name = "Album %d/%02d.wav".formatted(i / perAlbum, i % perAlbum + 1);
            String album = "Album " + i / perAlbum;
            write(home.resolve("music/" + name), i, Raw.riffChunk("IPRD", Raw.bytes(album)));
            write(
                    home.resolve("music/old/" + name),
                    i,
                    Raw.riffChunk("IPRD", Raw.bytes(album)),
                    Raw.riffChunk("IMUS", Raw.bytes("Writer")));
        }
        try (Engine engine = Engine.open(home.resolve("reprise.db"), warning -> {})) {
            ScanResult result = engine.scan(ScanRequest.of(List.of(home.resolve("music"))), progress -> {});
            Cleaner cleaner = new Cleaner(engine);
            long start = System.nanoTime();
            Duration before = processorTime();
            Plan plan = cleaner.plan(result, Removal.marked(result), new Action.Trash(), true);
            long planned = System.nanoTime();
            Outcome outcome = cleaner.run(plan, (done, total) -> {});
            System.out.printf(
                    Locale.ROOT,
                    "%s, %,d copies taken and %,d files tagged: plan %.1f s, run %.1f s, %.1f s of processor time%n",
                    args[1],
                    outcome.done().size(),
                    outcome.carries().size(),
                    (planned - start) / 1e9,
                    (System.nanoTime() - planned) / 1e9,
                    processorTime().minus(before).toMillis() / 1e3);
        }
        Trees.delete(home);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** A short noise, the same for one seed. */
    private static void write(Path file, int seed, byte[]... texts) throws IOException {
        byte[] samples = new byte[SAMPLE_BYTES];
        new Random(seed).nextBytes(samples);
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Raw.riffChunk(
                        "RIFF",
                        Raw.bytes("WAVE"),
                        Raw.riffChunk(
                                "fmt ",
                                Raw.bytes("\1\0\1\0"),
                                Raw.littleEndian(44_100),
                                Raw.littleEndian(88_200),
                                Raw.bytes("\2\0\20\0")),
                        Raw.riffChunk("LIST", Raw.bytes("INFO"), Raw.join(texts)),
                        Raw.riffChunk("data", samples)));
    }
}
