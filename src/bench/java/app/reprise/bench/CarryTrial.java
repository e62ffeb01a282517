package app.reprise.bench;

import app.reprise.audio.AudioException;
import app.reprise.audio.AudioExtensions;
import app.reprise.audio.edit.TagFile;
import app.reprise.audio.io.ByteSource;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges the tags of each file in a folder into a bare FLAC, MP3 and M4A, for {@code carry.py} to check: {@code CarryTrial FOLDER
 * OUTPUT}. Each line has the file, and then what was written, or why the copy stays, or why it cannot be read.
 */
final class CarryTrial {
    private CarryTrial() {}

    public static void main(String[] args) throws IOException {
        Path output = Files.createDirectories(Path.of(args[1]));
        List<Path> copies;
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            copies = files.filter(AudioExtensions::hasAudioName).sorted().toList();
        }
        for (String extension : List.of("flac", "mp3", "m4a")) {
            Path bare = TestAudio.write(output.resolve("bare." + extension), Music.song(1, 1), Music.RATE);
            for (int i = 0; i < copies.size(); i++) {
                System.out.println(
                        copies.get(i) + "\t" + merge(copies.get(i), bare, output.resolve(i + "." + extension)));
            }
        }
    }

    private static String merge(Path copy, Path bare, Path written) throws IOException {
        TagSet offered;
        try {
            offered = TagFile.read(copy);
        } catch (AudioException e) {
            return "unreadable\t" + e.getMessage();
        }
        try (TagFile heir = TagFile.open(bare)) {
            TagMerge merge = TagMerge.of(heir.tags(), offered, new TagMerge.Terms(false, 0, null));
            if (!merge.left().isEmpty()) {
                return "stays\t" + merge.left().stream().map(Spared::detail).collect(Collectors.joining("; "));
            }
            ByteSource changed = heir.with(merge.result());
            heir.requireWholeIn(changed);
            Files.copy(changed.stream(), written, StandardCopyOption.REPLACE_EXISTING);
            return "written\t" + written;
        } catch (AudioException e) {
            return "stays\t" + e.getMessage();
        }
    }
}
