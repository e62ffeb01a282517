package app.reprise.audio.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.AudioException;
import be.tarsos.dsp.util.fft.FloatFFT;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeFftTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 64, 2048, 4096, 16_384})
    void agreesWithTarsosDsp(int size) throws AudioException {
        Random random = new Random(size);
        try (NativeFft fft = new NativeFft(size)) {
            for (int round = 0; round < 2; round++) {
                float[] actual = new float[size];
                for (int i = 0; i < size; i++) {
                    actual[i] = random.nextFloat() - 0.5f;
                }
                float[] expected = actual.clone();
                new FloatFFT(size).realForward(expected);
                fft.realForward(actual);
                assertThat(actual).containsExactly(expected, within(1e-4f));
            }
        }
    }

    @Test
    void freedMemoryCannotBeReached() throws AudioException {
        NativeFft fft = new NativeFft(16);
        fft.close();
        fft.close();
        assertThatThrownBy(() -> fft.realForward(new float[16])).isInstanceOf(IllegalStateException.class);
    }
}
