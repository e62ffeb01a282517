package app.reprise.ui.listen;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import java.nio.file.Path;
import java.util.Arrays;

/** One copy, open at the place where it is being played. */
final class PlaybackReader implements SampleSource {
    static final int BLOCK_FRAMES = 1024;

    private final AudioReader reader;
    private final int copy;
    private final float[] block = new float[BLOCK_FRAMES * AudioLine.CHANNELS];
    private double seconds;

    PlaybackReader(Path file, int copy, double from) throws AudioException {
        this.copy = copy;
        seconds = Math.max(0, from);
        reader = AudioReader.open(file, PcmFormat.floats(AudioLine.RATE, AudioLine.CHANNELS));
        try {
            reader.seek(seconds);
        } catch (AudioException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    @Override
    public int copy() {
        return copy;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public float[] read(double gain) throws AudioException {
        float[] samples = Arrays.copyOf(block, Math.max(0, reader.read(block)));
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= (float) gain;
        }
        seconds += samples.length / (double) (AudioLine.CHANNELS * AudioLine.RATE);
        return samples;
    }

    @Override
    public void close() {
        reader.close();
    }
}
