package app.reprise.bench;

import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.SoundServer;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import app.reprise.ui.common.Background;
import app.reprise.ui.listen.PlayableCopies;
import app.reprise.ui.listen.Player;
import app.reprise.ui.listen.SoundOutput;
import app.reprise.ui.listen.SystemLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleIntegerProperty;

/** How long sound still reaches a PulseAudio sink after Pause. The argument is the number of pauses (20). */
final class PauseDelay {
    private PauseDelay() {}

    private record OneFile(Path path) implements PlayableCopies {
        @Override
        public Path file(int copy) {
            return path;
        }

        @Override
        public double gain(int copy) {
            return 1;
        }

        @Override
        public double translate(int from, int to, double seconds) {
            return seconds;
        }
    }

    public static void main(String[] args) throws Exception {
        int[] millis = new int[args.length > 0 ? Integer.parseInt(args[0]) : 20];
        Path folder = Files.createTempDirectory("reprise-pause");
        Path noise = TestAudio.write(folder.resolve("noise.flac"), Edits.hiss(3.0 * millis.length, 0.1), Music.RATE);
        ExecutorService sound = Executors.newSingleThreadExecutor();
        Background background = new Background(sound, Runnable::run, failure -> {});
        Player player = new Player(
                new SoundOutput(background, SystemLine::open, new SimpleIntegerProperty(100)), new OneFile(noise));
        try (SoundServer server = new SoundServer(folder)) {
            server.start();
            for (int pause = 0; pause < millis.length; pause++) {
                player.toggle();
                if (lastSound(server.recorded(server.frames(), 1)) == 0) {
                    throw new IllegalStateException(
                            "nothing played: " + player.problem().getValue());
                }
                int pressed = server.frames();
                player.pause();
                millis[pause] = lastSound(server.recorded(pressed, 1)) * 1000 / Music.RATE;
            }
        } finally {
            sound.shutdownNow();
            Trees.delete(folder);
        }
        Arrays.sort(millis);
        System.out.println("Silent after a median of " + millis[millis.length / 2] + " ms, and at most "
                + millis[millis.length - 1] + " ms");
    }

    private static int lastSound(float[] samples) {
        return IntStream.range(0, samples.length)
                .filter(i -> samples[i] != 0)
                .max()
                .orElse(0);
    }
}
