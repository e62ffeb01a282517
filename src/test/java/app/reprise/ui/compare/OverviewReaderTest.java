package app.reprise.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.audio.AudioException;
import app.reprise.testing.TestAudio;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewReaderTest {
    @Test
    void aPortraitShowsATonesLevelAndPitchAndNothingAboveIt(@TempDir Path folder) throws AudioException {
        float[] tone = new float[88_200];
        for (int i = 44_100; i < tone.length; i++) {
            tone[i] = (float) (0.5 * Math.sin(2 * Math.PI * 5_600 * i / 44_100));
        }
        WaveformOverview overview =
                OverviewReader.read(TestAudio.write(folder.resolve("tone.wav"), new float[][] {tone}, 44_100), 2);

        int column = overview.columnAt(1.5);
        assertThat(overview.peaks()[overview.columnAt(0.5)]).isZero();
        assertThat(overview.peak()).isCloseTo(0.5, within(0.01));
        assertThat(Byte.toUnsignedInt(overview.spectrum()[column * WaveformOverview.BANDS + 32]))
                .isEqualTo(255);
        assertThat(overview.spectrum()[column * WaveformOverview.BANDS + 120]).isZero();
    }
}
