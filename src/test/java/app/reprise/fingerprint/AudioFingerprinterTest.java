package app.reprise.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.testing.Raw;
import app.reprise.testing.ReferenceAudio;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AudioFingerprinterTest {
    private static final InputFormat RAW = new InputFormat("s16le", 11_025, 1);

    @ParameterizedTest
    @CsvFileSource(resources = "fpcalc.csv")
    void differsFromFpcalcInAtMostOneBitOfAThousand(String name, String fpcalc, @TempDir Path folder)
            throws IOException {
        int[] expected = Fingerprint.fromBase64(fpcalc).items();
        try (AudioReader reader =
                AudioReader.open(ReferenceAudio.write(folder.resolve(name), 20), PcmFormat.CHROMAPRINT)) {
            int[] items = AudioFingerprinter.read(reader, power -> {}).items();
            assertThat(items).hasSameSizeAs(expected);
            assertThat(ReferenceAudio.differingBits(items, expected)).isLessThanOrEqualTo(items.length * 32 / 1000);
        }
    }

    /** The checksum is of what FFmpeg 5.1 gave with fpcalc's settings. FFmpeg 8 by itself rounds otherwise. */
    @Test
    void sixteenBitAudioIsResampledToFpcalcsVerySamples(@TempDir Path folder) throws IOException {
        short[] samples = new short[132_000];
        try (AudioReader reader =
                AudioReader.open(ReferenceAudio.write(folder.resolve("a.flac"), 12), PcmFormat.CHROMAPRINT)) {
            reader.read(samples);
        }
        CRC32 checksum = new CRC32();
        checksum.update(Raw.littleEndianSamples(samples));
        assertThat(checksum.getValue()).isEqualTo(2929106315L);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "4095, 0", "4096, 1", "5460, 1", "5461, 2", "60000, 41"})
    void onlyWholeFramesCountButThePeakSeesEverySample(int samples, int frames) throws IOException {
        byte[] bytes = new byte[2 * samples];
        bytes[bytes.length - 1] = Byte.MIN_VALUE;
        AtomicInteger spectra = new AtomicInteger();
        try (AudioReader reader = open(new ByteArrayInputStream(bytes))) {
            ItemsAndPeak read = AudioFingerprinter.read(reader, power -> spectra.incrementAndGet());
            assertThat(spectra).hasValue(frames);
            assertThat(read.items()).hasSize(Math.max(0, frames - 19));
            assertThat(read.peak()).isEqualTo(32_768);
        }
    }

    @Test
    void samplesPushedInPiecesGiveTheItemsOfOneReading() throws IOException {
        short[] sound = ReferenceAudio.interleaved(11_025, 1, 12);
        try (AudioReader reader = open(new ByteArrayInputStream(ReferenceAudio.raw(11_025, 1, 12)));
                AudioFingerprinter pushed = new AudioFingerprinter(power -> {})) {
            for (int from = 0; from < sound.length; from += 1001) {
                pushed.add(ShortBuffer.wrap(sound, from, Math.min(1001, sound.length - from)));
            }

            assertThat(pushed.soFar().items())
                    .isNotEmpty()
                    .isEqualTo(AudioFingerprinter.read(reader, power -> {}).items());
        }
    }

    @Test
    void aFailureToReadKeepsItsCause() throws IOException {
        try (AudioReader reader = open(Raw.breakingAfter(new byte[2_000_000]))) {
            assertThatThrownBy(() -> AudioFingerprinter.read(reader, power -> {}))
                    .isInstanceOf(AudioException.class)
                    .hasMessageContaining("stream closed");
        }
    }

    private static AudioReader open(InputStream bytes) throws AudioException {
        return AudioReader.open(bytes, RAW, PcmFormat.CHROMAPRINT);
    }
}
