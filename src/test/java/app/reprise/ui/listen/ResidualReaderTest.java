package app.reprise.ui.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.support.Decibels;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResidualReaderTest {
    private static final float[][] SONG = Edits.scaled(Music.song(1, 3), 0.5);

    @TempDir
    Path folder;

    @Test
    void aLaterQuieterSwappedAndInvertedCopyCancelsToSilence() throws IOException {
        assertThat(residualLevel(Edits.scaled(new float[][] {SONG[1], SONG[0]}, -0.5)))
                .isLessThan(1e-4);
    }

    @Test
    void whatOnlyOneCopyHasIsLeft() throws IOException {
        assertThat(residualLevel(Edits.plus(SONG, Edits.hiss(3, 0.003), 1)))
                .isCloseTo(0.003 / Math.sqrt(3), within(0.0002));
    }

    private double residualLevel(float[][] other) throws IOException {
        List<Path> files = List.of(
                TestAudio.write(folder.resolve("a.wav"), SONG, Music.RATE),
                TestAudio.write(folder.resolve("b.wav"), Edits.join(Edits.silence(0.5), other), Music.RATE));
        PlayableCopies copies = new PlayableCopies() {
            @Override
            public Path file(int copy) {
                return files.get(copy);
            }

            @Override
            public double gain(int copy) {
                return 1;
            }

            @Override
            public double translate(int from, int to, double seconds) {
                return seconds + 0.5 * (to - from);
            }
        };
        try (ResidualReader reader = new ResidualReader(copies, 0, 1, 1.00001)) {
            reader.read(1);
            float[] block = reader.read(1);
            return Math.sqrt(IntStream.range(0, block.length)
                            .mapToDouble(i -> block[i] * block[i])
                            .average()
                            .orElseThrow()
                    / Decibels.toRatio(reader.boost().orElseThrow()));
        }
    }
}
