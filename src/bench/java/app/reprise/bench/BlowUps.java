package app.reprise.bench;

import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Scans the libraries that make a careless matcher quadratic, each at a quarter and at full size. Argument: EMPTY_FOLDER. */
final class BlowUps {

    private static final float[][] SONG = Music.song(0, 20);

    private BlowUps() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Path.of(args[0]);
        scan(work, "copies of one track", 1000, i -> Edits.scaled(SONG, 0.3 + i / 2000.0));
        scan(work, "episodes with one jingle", 1000, i -> Edits.join(Edits.part(SONG, 0, 16), Music.song(1 + i, 16)));
        scan(work, "empty or silent files", 20_000, i -> Edits.silence(i % 2 == 0 ? 0 : 3 + i / 10_000.0));
    }

    private static void scan(Path work, String name, int count, IntFunction<float[][]> sound)
            throws IOException, InterruptedException {
        Path music = Files.createDirectories(work.resolve(name).resolve("music"));
        int written = 0;
        for (int size : List.of(count / 4, count)) {
            IntStream.range(written, size).parallel().forEach(i -> write(music.resolve(i + ".flac"), sound.apply(i)));
            written = size;
            ScanRun.of(music, music.resolveSibling(size + ".db"))
                    .print(String.format(Locale.ROOT, "%,d %s", size, name));
        }
    }

    /** Mono at a quarter of the rate, so that matching is not hidden behind decoding. */
    private static void write(Path file, float[][] sound) {
        try {
            if (sound[0].length == 0) {
                Files.createFile(file);
            } else {
                TestAudio.write(file, Edits.thinned(sound), Edits.THINNED_RATE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
