package app.reprise.bench;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.scan.Engine;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Scans a recording of many hours (ten by default) beside an MP3 copy of it, and exits with 1 unless they are
 * confirmed as one. Run it with the heap that it should fit.
 */
public final class Audiobook {
    private static final int RATE = Edits.THINNED_RATE;
    private static final int WAV_HEADER = 44;

    private Audiobook() {}

    public static void main(String[] args) throws IOException {
        int minutes = 60 * (args.length > 0 ? Integer.parseInt(args[0]) : 10);
        Path folder = Files.createTempDirectory("reprise-audiobook");
        List<Path> files = List.of(folder.resolve("book.wav"), folder.resolve("book.mp3"));
        write(minutes, files.get(0), files.get(1));
        long start = System.nanoTime();
        List<Group> groups;
        try (Engine engine = Engine.open(folder.resolve("library.db"), warning -> System.out.println(warning))) {
            groups = engine.scan(ScanRequest.of(files), progress -> {}).groups();
        } finally {
            Trees.delete(folder);
        }
        groups.forEach(group -> System.out.printf(
                "%s, %.0f s long%n", group.kind(), group.keep().audio().seconds()));
        System.out.printf(
                "scanned in %d s with a heap of %d MB; peak memory %d MB%n",
                (System.nanoTime() - start) / 1_000_000_000,
                Runtime.getRuntime().maxMemory() >> 20,
                ProcessMemory.peakMegabytes());
        System.exit(groups.size() == 1 ? 0 : 1);
    }

    /** A minute at a time: joined MP3 files read as one, and so does a WAV with its length unset. */
    private static void write(int minutes, Path original, Path copy) throws IOException {
        try (OutputStream wav = Files.newOutputStream(original);
                OutputStream mp3 = Files.newOutputStream(copy)) {
            for (int minute = 0; minute < minutes; minute++) {
                float[][] samples = Edits.thinned(Music.melody(minute, 60));
                byte[] pcm = TestAudio.encode("wav", samples, RATE, Options.DEFAULT);
                wav.write(
                        minute == 0
                                ? Raw.overwrite(pcm, WAV_HEADER - 4, new byte[4])
                                : Arrays.copyOfRange(pcm, WAV_HEADER, pcm.length));
                mp3.write(TestAudio.encode("mp3", samples, RATE, Options.DEFAULT.bitrate(32_000)));
            }
        }
    }
}
