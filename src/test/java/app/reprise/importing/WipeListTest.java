package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.work.WorkerPool;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A source is said to hold nothing only if that is so. */
class WipeListTest extends ImportFixture {
    private static final String TAGS = "com.apple.metadata:_kMDItemUserTags";
    private static final byte[] BLANK_FORK = ByteBuffer.allocate(286)
            .putInt(256)
            .putInt(256)
            .putInt(0)
            .putInt(30)
            .putShort(284, (short) -1)
            .array();

    @Test
    void anAlbumNamedLikeARecycleBinComesAndARealOneDoesNot() throws IOException {
        song(1, "Drive/Band/Recycler/01.flac");
        song(2, "Drive/RECYCLER/S-1-5-21-1-2-3-1003/Dc1.flac");
        file("Drive/RECYCLER/desktop.ini", "[.ShellClassInfo]");

        assertThat(onlyInSource(bringIn())).isEmpty();
        assertThat(inLibrary()).containsExactly("Band/Recycler/01.flac");
    }

    @Test
    void aRecycleBinWithSomethingElseInItIsListed() throws IOException {
        song(1, "Drive/Recycled/Dc1.flac");
        song(2, "Drive/Recycled/my song.flac");

        assertThat(onlyInSource(bringIn())).containsExactly("Recycled");
        assertThat(inLibrary()).isEmpty();
    }

    @Test
    void anAppleDoubleIsListedForWhatItHoldsAndNotForItsSize() throws IOException {
        byte[] quarantine = latin1("0083;66e0f1a2;Safari;");
        Map<String, byte[]> harmless = Map.of("com.apple.quarantine", quarantine, "com.apple.provenance", new byte[11]);
        file("Drive/._bare.mp3", appleDouble(0, Map.of(), BLANK_FORK));
        file("Drive/._zipped.mp3", appleDouble(0, harmless, new byte[0]));
        file("Drive/._large.mp3", appleDouble(0x10, Map.of("com.apple.macl", new byte[5000]), BLANK_FORK));
        file("Drive/._untagged.mp3", appleDouble(0, Map.of(TAGS, plist("\240")), BLANK_FORK));
        file("Drive/._empty.mp3", "");

        Map<String, byte[]> tagged = new TreeMap<>(harmless);
        tagged.put("org.example.rating", new byte[] {5});
        file("Drive/._rated.mp3", appleDouble(0, tagged, BLANK_FORK));
        Path tag = file("Drive/._tagged.mp3", appleDouble(0, Map.of(TAGS, plist("\241\1URed\n6")), BLANK_FORK));
        file(
                "Drive/__MACOSX/._comment.mp3",
                appleDouble(0, Map.of("com.apple.metadata:kMDItemFinderComment", plist("Tours")), new byte[0]));
        file("Drive/._red.mp3", appleDouble(0x0c, Map.of(), BLANK_FORK));
        file("Drive/._fork.sd2", appleDouble(0, Map.of(), latin1("regions and loops")));
        file("Drive/._cut.mp3", Arrays.copyOf(appleDouble(0, harmless, BLANK_FORK), 130));
        file("Drive/._diary.txt", "only here");

        assertThat(tag).hasSize(4096);
        assertThat(statuses(sort()).values()).containsOnly(ImportStatus.OTHER);
        assertThat(onlyInSource(bringIn()))
                .containsExactlyInAnyOrder(
                        "._rated.mp3",
                        "._tagged.mp3",
                        "._comment.mp3",
                        "._red.mp3",
                        "._fork.sd2",
                        "._cut.mp3",
                        "._diary.txt");
    }

    /** A link to a folder stands in for a second mount, which takes a privilege. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows gives Java no file key")
    void aSecondMountIsNoSecondName() throws IOException {
        Path notes = file("Drive/notes.txt", "only here");
        Path sibling = Files.createLink(drive().resolve("notes again.txt"), notes);
        Path mounted =
                Files.createSymbolicLink(library().resolve("mount"), drive()).resolve("notes.txt");
        Path linked = Files.createLink(library().resolve("notes.txt"), notes);
        FileStamp stamp = FileStampReader.of(notes);

        assertThat(ByteTwins.isMountedTwice(mounted, stamp, notes, stamp)).isTrue();
        assertThat(ByteTwins.isMountedTwice(linked, stamp, notes, stamp)).isFalse();
        assertThat(ByteTwins.isMountedTwice(sibling, stamp, notes, stamp)).isFalse();
        Map<Path, FileStamp> source = Map.of(notes, stamp, sibling, stamp);
        assertThat(ByteTwins.of(source, List.of(mounted), WorkerPool.onAllCores()))
                .isEmpty();
        assertThat(ByteTwins.of(source, List.of(mounted, linked), WorkerPool.onAllCores()))
                .isEqualTo(Map.of(notes, linked, sibling, linked));
    }

    /** In memory, as the usual systems take no path of this length. */
    @Test
    void aFileThousandsOfFoldersDeepIsListedAndGetsItsPlace() throws IOException {
        try (FileSystem system = Jimfs.newFileSystem(Configuration.unix())) {
            String folders = "d/".repeat(2100);
            Path source = system.getPath("/Drive");
            Path folder = Files.createDirectories(source.resolve(folders + folders));
            Path file = Files.writeString(folder.resolve("notes.txt"), "only here");

            assertThat(SourceListing.of(List.of(source)).paths()).containsExactly(file);
            assertThat(new TargetNames(List.of(source), system.getPath("/Library"), false)
                            .mirrorOf(source.resolve(folders))
                            .toString())
                    .isEqualTo("/Library/" + folders.substring(0, folders.length() - 1));
        }
    }

    private static byte[] plist(String objects) {
        return Arrays.copyOf(latin1("bplist00" + objects + "\b"), objects.length() + 41);
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** In whole blocks of 4,096 bytes, with the fork at the end. */
    private static byte[] appleDouble(int finderFlags, Map<String, byte[]> attributes, byte[] fork) {
        int data = 1024;
        int size = 4096
                * (1
                        + attributes.values().stream()
                                        .mapToInt(value -> value.length)
                                        .sum()
                                / 2048);
        int forkAt = size - fork.length;
        ByteBuffer file =
                ByteBuffer.allocate(size).putInt(0x00051607).putInt(0x20000).put(latin1("Mac OS X        "));
        file.putShort((short) 2)
                .putInt(9)
                .putInt(50)
                .putInt(forkAt - 50)
                .putInt(2)
                .putInt(forkAt)
                .putInt(fork.length);
        file.put(latin1("MPG3hook")).putShort((short) finderFlags).put(84, latin1("ATTR"));
        file.position(118).putShort((short) attributes.size());
        for (Map.Entry<String, byte[]> attribute : attributes.entrySet()) {
            byte[] name = latin1(attribute.getKey() + "\0");
            file.putInt(data)
                    .putInt(attribute.getValue().length)
                    .putShort((short) 0)
                    .put((byte) name.length)
                    .put(name);
            file.position((file.position() + 3) / 4 * 4).put(data, attribute.getValue());
            data += attribute.getValue().length;
        }
        return file.put(forkAt, fork).array();
    }
}
