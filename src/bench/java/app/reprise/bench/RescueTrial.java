package app.reprise.bench;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.RescueInto;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Carries many fields and a cover into each file of a folder, in place, and says for each how that went. Give it a
 * copy: {@code RescueTrial FOLDER}.
 */
final class RescueTrial {

    private RescueTrial() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]).toRealPath();
        Path work = Files.createTempDirectory("reprise-rescue");
        TestAudio.Options tags = TestAudio.Options.DEFAULT.cover(Raw.PNG);
        for (String key : List.of(
                "TITLE",
                "ARTIST",
                "ALBUM",
                "ALBUMARTIST",
                "GENRE",
                "COMPOSER",
                "COMMENT",
                "LYRICS",
                "PRODUCER",
                "MY_SHELF")) {
            tags = tags.tag(key, "Ünï 東 " + key);
        }
        tags = tags.tag("FMPS_RATING", "0.8")
                .tag("FMPS_PLAYCOUNT", "7")
                .tag("DATE", "1999")
                .tag("BPM", "120");
        Path donor = TestAudio.write(work.resolve("donor.flac"), Music.song(1, 1), Music.RATE, tags);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(AudioExtensions::hasAudioName).sorted().toList()) {
                System.out.println(folder.relativize(file) + "\t"
                        + RescueInto.file(file, donor, Files.createTempDirectory(work, "one")));
            }
        }
        Trees.delete(work);
    }
}
