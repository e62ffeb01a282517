package app.reprise.bench;

import app.reprise.testing.Edits;
import app.reprise.testing.Hits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Scans 20 and then 80 different encodings of each of four short sounds. Argument: EMPTY_FOLDER. */
final class ShortCopies {
    private static final List<float[][]> SOUNDS = List.of(
            Hits.of(1, 1, 0.6),
            Hits.of(2, 1, 3),
            Edits.scaled(Music.song(3, 6), 0.5),
            Edits.scaled(Music.song(4, 8), 0.5));

    private ShortCopies() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (int copies : List.of(20, 80)) {
            Path music = Path.of(args[0], String.valueOf(copies));
            IntStream.range(0, copies * SOUNDS.size()).parallel().forEach(i -> {
                int copy = i / SOUNDS.size();
                TestAudio.write(
                        music.resolve(i + (copy == 0 ? ".flac" : ".m4a")),
                        SOUNDS.get(i % SOUNDS.size()),
                        Music.RATE,
                        TestAudio.Options.DEFAULT.bitrate(128_000 + 96_000 * copy / copies));
            });
            ScanRun.of(music, music.resolveSibling(copies + ".db")).print(copies + " copies of each");
        }
    }
}
