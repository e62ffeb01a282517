package app.reprise.testing;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Writes audio files with the bundled FFmpeg. Samples are one array per channel, in -1..1. */
public final class TestAudio {
    private TestAudio() {}

    /**
     * @param codec FFmpeg's name of an encoder; empty for the usual one of the extension
     * @param bitrate bits per second; 0 for the usual one
     * @param depth 16 or 24, for lossless codecs
     * @param tags by FFmpeg's keys: title, artist, album, album_artist, track, date, genre
     * @param settings options of the encoder or the muxer, as on FFmpeg's command line
     * @param cover a PNG; empty for none
     * @param video whether a video stream comes before the sound
     * @param rate of the file; 0 for that of the samples
     */
    public record Options(
            String codec,
            int bitrate,
            int depth,
            Map<String, String> tags,
            Map<String, String> settings,
            byte[] cover,
            boolean video,
            int rate) {
        public static final Options DEFAULT = new Options("", 0, 16, Map.of(), Map.of(), new byte[0], false, 0);

        public Options codec(String name) {
            return new Options(name, bitrate, depth, tags, settings, cover, video, rate);
        }

        public Options bitrate(int bitsPerSecond) {
            return new Options(codec, bitsPerSecond, depth, tags, settings, cover, video, rate);
        }

        public Options depth(int bits) {
            return new Options(codec, bitrate, bits, tags, settings, cover, video, rate);
        }

        public Options tag(String key, String value) {
            return new Options(codec, bitrate, depth, with(tags, key, value), settings, cover, video, rate);
        }

        public Options setting(String key, String value) {
            return new Options(codec, bitrate, depth, tags, with(settings, key, value), cover, video, rate);
        }

        public Options cover(byte[] png) {
            return new Options(codec, bitrate, depth, tags, settings, png, video, rate);
        }

        public Options rate(int hertz) {
            return new Options(codec, bitrate, depth, tags, settings, cover, video, hertz);
        }

        public Options withVideo() {
            return new Options(codec, bitrate, depth, tags, settings, cover, true, rate);
        }

        private static Map<String, String> with(Map<String, String> map, String key, String value) {
            Map<String, String> more = new LinkedHashMap<>(map);
            more.put(key, value);
            return more;
        }
    }

    /** The extension chooses the codec. Folders are made, and a rate that the codec lacks is converted. */
    public static Path write(Path file, float[][] samples, int rate) {
        return write(file, samples, rate, Options.DEFAULT);
    }

    public static Path write(Path file, float[][] samples, int rate, Options options) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return Files.write(file, encode(name.substring(name.lastIndexOf('.') + 1), samples, rate, options));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes of a file with that extension. */
    public static byte[] encode(String extension, float[][] samples, int rate, Options options) {
        try {
            Path file = Files.createTempFile("reprise-test", ".audio");
            try {
                TestEncoder.encode(file, extension, samples, rate, options);
                return Files.readAllBytes(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In stereo at that rate. */
    public static float[][] read(Path file, int rate) throws AudioException {
        return stereo(Decoded.of(file, PcmFormat.floats(rate, 2)).samples());
    }

    /** As a scan reads them. */
    public static Tags tags(Path file) throws AudioException {
        try (AudioReader reader = AudioReader.open(file, PcmFormat.CHROMAPRINT)) {
            return TagReader.read(file, reader.containerTags());
        }
    }

    static float[][] stereo(float[] interleaved) {
        float[][] channels = new float[2][interleaved.length / 2];
        for (int i = 0; i < interleaved.length; i++) {
            channels[i % 2][i / 2] = interleaved[i];
        }
        return channels;
    }
}
