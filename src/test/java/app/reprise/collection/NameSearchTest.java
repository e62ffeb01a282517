package app.reprise.collection;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.report.ReportFormat;
import app.reprise.testing.Raw;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of programs that Reprise has no reader for. */
class NameSearchTest extends SongFolderFixture {
    private static final String NAME = "Кино & co.mp3";
    private static final String PATH = "set/" + NAME;

    private Path copy;

    @BeforeEach
    void fill() throws IOException {
        song(1, "song.flac");
        copy = song(1, PATH);
    }

    static Stream<Named<byte[]>> encodings() throws IOException {
        byte[] plain = ("media=D:\\Music\\set\\" + NAME + "Title").getBytes(UTF_8);
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(plain);
        }
        ByteArrayOutputStream zlib = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(zlib)) {
            out.write(plain);
        }
        return Stream.of(
                named("UTF-8", plain),
                named("UTF-16LE", Raw.join(new byte[3], PATH.getBytes(UTF_16LE))),
                named("UTF-16BE", PATH.getBytes(UTF_16BE)),
                named("a code page", PATH.getBytes(Charset.forName("windows-1251"))),
                named(
                        "a URL",
                        URLEncoder.encode(PATH, UTF_8).replace("+", "%20").getBytes(UTF_8)),
                named("XML", "<a src='set/&#1050;ино &amp; co.mp3'/>".getBytes(UTF_8)),
                named("JSON", "[\"set\\/\\u041aино & co.mp3\"]".getBytes(UTF_8)),
                named("a shell script", "mpg123 ~/set/Кино\\ \\&\\ co.mp3".getBytes(UTF_8)),
                named(
                        "base64",
                        Base64.getMimeEncoder(16, "\n\t".getBytes(UTF_8)).encode(plain)),
                named("across two blocks", Raw.join(new byte[65_536 + 3200 - 30], plain)),
                named("gzip", gzip.toByteArray()),
                named("zlib", zlib.toByteArray()),
                named("zip", zip(Map.of("project.xml", plain))));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void anyFileThatHoldsItsPathSparesIt(byte[] content) throws IOException {
        file("elsewhere/show.unknown", content);

        assertThat(spared(scan())).containsExactly(Map.entry(PATH, Spared.Reason.NAMED));
    }

    @Test
    void aBareNameCountsOnlyInOrBelowTheFolder() throws IOException {
        file("elsewhere/level.dat", NAME);
        assertThat(marked(scan())).containsExactly(PATH);

        file("level.dat", NAME);
        assertThat(marked(scan())).isEmpty();
    }

    @Test
    void aQuotedPathWithoutItsExtensionCountsBelowTheFolder() throws IOException {
        song(2, "other.flac");
        song(2, "pack/sounds/records/night_drive.mp3");
        file("elsewhere/sounds.json", "[\"records/night_drive\"]");
        file("pack/sounds.json", "[\"night_drive\", \"cords/night_drive\", \"http://records/night_drive\"]");
        assertThat(spared(scan())).isEmpty();

        file("pack/sounds.json", "{\"name\": \"pack:records/night_drive\"}");
        assertThat(spared(scan()))
                .containsExactly(Map.entry("pack/sounds/records/night_drive.mp3", Spared.Reason.NAMED));
    }

    @Test
    void aPathThatLeadsToAnotherFileSparesNoNamesake() throws IOException {
        song(2, "elsewhere/" + PATH);
        file("elsewhere/show.unknown", PATH);

        assertThat(marked(scan())).containsExactly(PATH);
    }

    @Test
    void recordsArchivesAndReprisesOwnReportsNeedNothing() throws IOException {
        for (String name : List.of("rip.log", "set/album.md5", "set/info.txt", ".DS_Store")) {
            file(name, PATH);
        }
        file("album.zip", zip(Map.of("list.m3u", NAME.getBytes(UTF_8), NAME, new byte[1])));
        ScanResult first = scan();
        for (ReportFormat format : ReportFormat.values()) {
            try (Writer out = Files.newBufferedWriter(root().resolve("report." + format))) {
                format.write(first, out);
            }
        }

        assertThat(clean(scan(), false).done()).hasSize(1);
    }

    @Test
    void aFileIsSearchedAgainOnlyWhenItHasChanged() throws IOException {
        Path project = file("show.unknown", PATH);
        assertThat(marked(scan())).isEmpty();
        FileTime saved = Files.getLastModifiedTime(project);

        Files.setLastModifiedTime(file("show.unknown", "x".repeat((int) Files.size(project))), saved);
        assertThat(marked(scan())).isEmpty();

        file("show.unknown", "nothing");
        assertThat(marked(scan())).containsExactly(PATH);
    }

    @Test
    void anUnchangedFileThatHadNoReaderIsNotOpenedToLookForOne() throws IOException {
        String library =
                "<DJ_PLAYLISTS><COLLECTION><TRACK Rating='255' Location='set/Кино &amp; co.mp3'/></COLLECTION></DJ_PLAYLISTS>";
        FileTime saved = Files.getLastModifiedTime(
                file("data.xml", "x".repeat(library.getBytes(StandardCharsets.UTF_8).length)));
        scan();

        Path data = Files.setLastModifiedTime(file("data.xml", library), saved);
        assertThat(marked(scan())).containsExactly(PATH);

        Files.setLastModifiedTime(data, FileTime.fromMillis(saved.toMillis() + 5000));
        assertThat(spared(scan())).containsExactly(Map.entry(PATH, Spared.Reason.LIBRARY_RATING));
    }

    @Test
    void aDamagedLibraryIsNamedByEveryScan() throws IOException {
        Path library = file("rekordbox.xml", "<DJ_PLAYLISTS><COLLECTION><TR");
        scan();
        file("new.txt", "so that the last result does not hold");

        assertThat(scan().skipped()).extracting(SkippedFile::path).containsExactly(library);
    }

    @Test
    void aProjectSavedAfterTheScanKeepsItsMedia() throws IOException {
        ScanResult result = scan();
        file("show.unknown", PATH);

        assertThat(clean(result, false).refused()).singleElement().asString().contains("show.unknown");
        assertThat(copy).exists();
    }

    @Test
    void aScanOfASubfolderRemembersTheProjectAbove() throws IOException {
        song(1, "set/song.flac");
        file("projects/song.rpp", "FILE \"../" + PATH + "\"");
        scan();

        ScanResult result =
                scan(new ScanRequest(List.of(root().resolve("set")), List.of(), List.of(), List.of(), false, false, 1));

        assertThat(spared(result)).containsExactly(Map.entry(PATH, Spared.Reason.PROJECT));
    }

    @Test
    void aLibraryThatIsCutShortSparesWhatItNames() throws IOException {
        file("rekordbox.xml", "<DJ_PLAYLISTS><COLLECTION><TRACK TrackID='1' Location='set/Кино &amp; co.mp3'/><TR");

        assertThat(spared(scan())).containsExactly(Map.entry(PATH, Spared.Reason.NAMED));
    }

    @Test
    void anEncryptedLibrarySparesAllUntilItHasACurrentExport() throws IOException {
        Path encrypted = file("rekordbox/master.db", "Nobody can read this.");
        Path export = file("rekordbox/rekordbox.xml", "<DJ_PLAYLISTS><PRODUCT Name='rekordbox'/></DJ_PLAYLISTS>");
        assertThat(marked(scan())).containsExactly(PATH);

        Files.setLastModifiedTime(
                export,
                FileTime.from(Files.getLastModifiedTime(encrypted).toInstant().minus(Duration.ofDays(3))));
        ScanResult result = scan();

        assertThat(spared(result)).containsExactly(Map.entry(PATH, Spared.Reason.UNREAD_LIBRARY));
        assertThat(result.skipped()).singleElement().asString().contains("master.db", "Export Collection");
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
