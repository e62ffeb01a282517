package app.reprise.bench;

import app.reprise.testing.Hits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Writes a folder of made-up drum hits, eight of each drum, with an MP3 of every fiftieth: ShortSoundLibrary DIR COUNT */
public final class ShortSoundLibrary {
    private ShortSoundLibrary() {}

    public static void main(String[] args) {
        IntStream.range(0, Integer.parseInt(args[1])).parallel().forEach(number -> {
            float[][] hit = Hits.of(number / 8, number % 8, 0.1 + number / 8 % 10 * 0.05);
            Path folder = Path.of(args[0], "kit" + number / 400);
            TestAudio.write(folder.resolve(number + ".wav"), hit, Music.RATE);
            if (number % 50 == 0) {
                TestAudio.write(
                        folder.resolve(number + ".mp3"), hit, Music.RATE, TestAudio.Options.DEFAULT.bitrate(192_000));
            }
        });
    }
}
