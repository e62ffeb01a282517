package app.reprise.collection.playlist;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.support.path.FileNames;
import app.reprise.testing.NeedsSymbolicLinks;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.WINDOWS})
class PlaylistsTest {
    private Path music;
    private final Map<Path, Path> keepers = new HashMap<>();

    @BeforeEach
    void fill(@TempDir Path folder) throws IOException {
        music = folder.toRealPath();
        keepers.put(file("old/Café – Å.mp3"), file("R&B/Déjà vu.flac"));
        keepers.put(file("old/plain.mp3"), file("東京/plain.flac"));
        keepers.put(file("old/Кино.mp3"), file("new/Кино.flac"));
        keepers.put(file("old/表.mp3"), file("new/表.flac"));
        keepers.put(file("one.mp3"), file("#1.flac"));
        keepers.put(file("two.mp3"), file("new/two.flac"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, false",
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "x-MacRoman, false"
    })
    void onlyTheEntryChanges(String charset, boolean marked) throws IOException {
        for (String end : List.of("\r\n", "\n", "\r")) {
            String list = (marked ? "\uFEFF" : "")
                    + "#EXTM3U|#EXTINF:1,Café – Å…|  %s \t||# old\\Café – Å.mp3|other.mp3".replace("|", end);

            assertRepaired("list.m3u", list, "old\\Café – Å.mp3", "R&B\\Déjà vu.flac", Charset.forName(charset));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OLD/CAFÉ – å.MP3                         | R&B/Déjà vu.flac
            old/Cafe\u0301 – A\u030A.mp3             | R&B/Déjà vu.flac
            ./old/../old/plain.mp3                   | ./東京/plain.flac
            ROOT/old/plain.mp3                       | ROOT/東京/plain.flac
            file://ROOT/old/plain.mp3                | file://ROOT/%E6%9D%B1%E4%BA%AC/plain.flac
            file://localhostROOT/two.mp3             | file://localhostROOT/new/two.flac
            file:ROOT/two.mp3                        | file:ROOT/new/two.flac
            file://ROOT/old/Café – Å.mp3             | file://ROOT/R&B/Déjà vu.flac
            old/Caf%C3%A9%20%E2%80%93%20%C3%85.mp3   | R%26B/D%C3%A9j%C3%A0%20vu.flac
            "two.mp3"                                | "new/two.flac"
            one.mp3                                  | ./#1.flac
            """)
    void theStyleOfAnEntryStays(String before, String after) throws IOException {
        assertRepaired("list.m3u8", "%s", withRoot(before), withRoot(after), StandardCharsets.UTF_8);
    }

    /** In a URL, a slash comes before the drive letter of Windows. */
    private String withRoot(String entry) {
        String root = music.toString().replace('\\', '/');
        return entry.replace("ROOT", entry.startsWith("file:") && !root.startsWith("/") ? "/" + root : root);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Кино", "windows-31j, 表"})
    void otherCodePagesAreKnownByTheFilesTheyName(String charset, String name) throws IOException {
        assertRepaired(
                "list.m3u", "%s\r\n", "old\\" + name + ".mp3", "new\\" + name + ".flac", Charset.forName(charset));
    }

    @Test
    void aBareNameTakesTheSeparatorOfTheOtherEntries() throws IOException {
        assertRepaired("list.m3u", "x\\y.mp3\r\n%s", "two.mp3", "new\\two.flac", StandardCharsets.UTF_8);
    }

    @Test
    void pls() throws IOException {
        assertRepaired(
                "old/list.PLS",
                "[playlist]\r\nfile1 = %s\r\nTitle1=plain.mp3\r\nFile2=http://radio.example/plain.mp3\r\n",
                "plain.mp3",
                "../東京/plain.flac",
                StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<location>%s</location>",
                "<location>\n %s\n</location>",
                "<x:location><![CDATA[%s]]></x:location>"
            })
    void xspf(String element) throws IOException {
        String list = "<?xml version=\"1.0\"?><playlist><!-- <location>two.mp3</location> --><trackList><track>"
                + element + "<title>two.mp3</title></track></trackList></playlist>";

        assertRepaired(
                "list.xspf",
                list,
                "old/Caf&#233;%20&#x2013;%20Å.mp3",
                "R%26B/D%C3%A9j%C3%A0%20vu.flac",
                StandardCharsets.UTF_8);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no names that differ only in letter case")
    void anExactNameWinsAndAnAmbiguousOneIsLeft() throws IOException {
        file("Two.mp3");

        assertLeftAlone(
                "Two.mp3\nTWO.mp3\n".getBytes(StandardCharsets.UTF_8),
                "line 2 stays as it is: TWO.mp3 fits several files");
    }

    @Test
    void aNameThatTheEncodingCannotSpellIsLeft() throws IOException {
        assertLeftAlone(
                "#é\r\nold/plain.mp3".getBytes(StandardCharsets.ISO_8859_1),
                "line 2 stays as it is: its encoding, windows-1252, cannot spell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"D:\\Music\\two.mp3", "file:///D:/Music/two.mp3", "\\\\nas\\music\\two.mp3"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "these are paths of Windows")
    void aPathOfAnotherComputerIsLeft(String entry) throws IOException {
        assertLeftAlone(entry.getBytes(StandardCharsets.UTF_8), "is not a path on this computer");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes")
    void aLatin1FileNameIsNotWrittenAsUtf8() throws IOException {
        keepers.put(music.resolve("two.mp3"), Files.createFile(FileNames.child(music, "caf%E9.flac")));

        assertLeftAlone("two.mp3".getBytes(StandardCharsets.UTF_8), "cannot spell");
        assertRepaired("list.m3u", "#é\n%s", "two.mp3", "café.flac", StandardCharsets.ISO_8859_1);
    }

    @Test
    @NeedsSymbolicLinks
    void aCopyThatHasGoneIsStillFoundThroughALinkedFolder() throws IOException {
        Files.createSymbolicLink(music.resolve("alias"), music.resolve("old"));
        Files.delete(music.resolve("old/plain.mp3"));

        assertRepaired("list.m3u", "%s\n", "alias/plain.mp3", "東京/plain.flac", StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "list.wpl|<?wpl version='1.0'?><smil><body><seq><media src='%s'/></seq></body></smil>|old\\Café – Å.mp3|R&amp;B\\Déjà vu.flac",
                "list.zpl|<?zpl version='2.0'?><smil><body><seq><media src='%s'/></seq></body></smil>|old\\plain.mp3|東京\\plain.flac",
                "list.asx|<ASX version='3.0'><Entry><Ref HREF = '%s'/></Entry></ASX>|two.mp3|new/two.flac",
                "list.xspf|<playlist xml:base='old/'><track><location>%s</location></track></playlist>|../two.mp3|../new/two.flac",
                "new/mpd.m3u|%s|old/plain.mp3|東京/plain.flac",
                "really xspf.m3u|<playlist><track><location>%s</location></track></playlist>|two.mp3|new/two.flac"
            })
    void otherFormsAreRepaired(String name, String list, String before, String after) throws IOException {
        assertRepaired(name, list, before, after, StandardCharsets.UTF_8);
    }

    @Test
    void joinedFilesKeepTheirByteOrderMarks() throws IOException {
        assertRepaired("list.m3u", "\uFEFFother.mp3\n\uFEFF%s\n", "two.mp3", "new/two.flac", StandardCharsets.UTF_8);
    }

    private void assertRepaired(String name, String list, String before, String after, Charset charset)
            throws IOException {
        Playlists.Repair repair = new Playlists(keepers, List.of(music))
                .repair(Files.writeString(music.resolve(name), list.formatted(before), charset));

        assertThat(repair.problems()).isEmpty();
        assertThat(repair.after())
                .as(new String(repair.after(), charset))
                .isEqualTo(list.formatted(after).getBytes(charset));
    }

    private void assertLeftAlone(byte[] list, String cause) throws IOException {
        Playlists.Repair repair =
                new Playlists(keepers, List.of(music)).repair(Files.write(music.resolve("list.m3u"), list));

        assertThat(repair.after()).isEqualTo(list);
        assertThat(repair.problems()).singleElement().asString().contains(cause);
    }

    /** By way of a URI, so that the test also runs in an ASCII locale. */
    private Path file(String name) throws IOException {
        Path file = FileNames.child(
                music,
                URLEncoder.encode(name, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/"));
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
