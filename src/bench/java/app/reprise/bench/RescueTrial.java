package app.reprise.bench;

import app.reprise.audio.AudioExtensions;
import app.reprise.audio.tags.TagField;
import app.reprise.cleanup.RescueInto;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Rescues every field and a cover into each file of a folder, in place, and says for each how that went. Give it a
 * copy: {@code RescueTrial FOLDER}.
 */
final class RescueTrial {

    private RescueTrial() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]).toRealPath();
        Path work = Files.createTempDirectory("reprise-rescue");
        TestAudio.Options tags = TestAudio.Options.DEFAULT.cover(Raw.PNG);
        for (TagField field : TagField.values()) {
            tags = tags.tag(
                    field.nameIn(TagField.Scheme.VORBIS),
                    field == TagField.RATING
                            ? "0.8"
                            : field == TagField.YEAR
                                    ? "1999"
                                    : field.isPosition() || field == TagField.BPM || field == TagField.PLAY_COUNT
                                            ? "7"
                                            : "Ünï 東 " + field.words());
        }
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
