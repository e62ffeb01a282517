package app.reprise.bench;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.tags.TagReader;
import app.reprise.testing.Music;
import app.reprise.testing.RareFormats;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One small tagged file in every format. */
final class FormatSamples {
    /** @param song equal for files of one recording */
    record Sample(String name, long song, byte[] bytes) {}

    private static final List<String> WRITTEN = List.of(
            "mp3",
            "flac",
            "m4a",
            "alac.m4a",
            "aac",
            "ogg",
            "opus",
            "wav",
            "aiff",
            "wma",
            "wv",
            "tta",
            "mp2",
            "ac3",
            "mp4",
            "mkv",
            "webm");

    private FormatSamples() {}

    static List<Sample> all() throws IOException {
        List<Sample> samples = new ArrayList<>(written(RareFormats.SECONDS));
        for (String extension : List.of("ape", "mpc", "dsf")) {
            samples.add(new Sample(extension, RareFormats.SEED, RareFormats.song(extension)));
        }
        return samples;
    }

    /** Those that FFmpeg can write, each of another song. */
    static List<Sample> written(double seconds) {
        return IntStream.range(0, WRITTEN.size())
                .mapToObj(song -> write(WRITTEN.get(song), song, seconds))
                .toList();
    }

    private static Sample write(String name, int song, double seconds) {
        Options tagged = Options.DEFAULT.tag("title", "Song " + song).tag("artist", "Band");
        Options options =
                switch (name) {
                    case "mp3", "flac", "m4a" -> tagged.cover(Raw.PNG);
                    case "alac.m4a" -> tagged.codec("alac");
                    case "mp4", "mkv" -> tagged.withVideo();
                    default -> tagged;
                };
        String extension = name.substring(name.indexOf('.') + 1);
        return new Sample(name, song, TestAudio.encode(extension, Music.song(song, seconds), Music.RATE, options));
    }

    /** All that the product does with one file. Returns false if it is refused. */
    static boolean exercise(Path file, PcmFormat shorts) {
        TagReader.cover(file).ifPresent(Objects::requireNonNull);
        try (AudioReader reader = AudioReader.open(file, shorts)) {
            short[] block = new short[8192];
            while (reader.read(block) >= 0) {
                // Only the reading matters.
            }
            TagReader.read(file, reader.containerTags());
            reader.declaredSeconds();
            reader.seek(reader.properties().seconds() * 0.7);
            reader.read(block);
            return true;
        } catch (AudioException refused) {
            return false;
        }
    }
}
