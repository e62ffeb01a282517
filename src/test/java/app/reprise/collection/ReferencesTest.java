package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.testing.NeedsSymbolicLinks;
import app.reprise.testing.Raw;
import app.reprise.testing.Trees;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesTest extends SongFolderFixture {
    private static final String MIXXX =
            "CREATE TABLE track_locations(id, location); CREATE TABLE library(id, location, rating, timesplayed, mixxx_deleted);"
                    + "CREATE TABLE cues(track_id, type); CREATE TABLE crate_tracks(track_id); CREATE TABLE PlaylistTracks(playlist_id, track_id); CREATE TABLE Playlists(id, hidden);"
                    + "INSERT INTO track_locations VALUES(1, 'PATH'); INSERT INTO library VALUES(1, 1, 0, 0, 0);";

    private static final String ENGINE =
            "CREATE TABLE Track(id, path, rating, playOrder); CREATE TABLE PlaylistEntity(trackId); CREATE TABLE PreparelistEntity(trackId);"
                    + "CREATE TABLE PerformanceData(trackId, quickCues, loops); INSERT INTO Track VALUES(1, 'PATH', 0, 0);";
    private static final String SERATO =
            "CREATE TABLE asset(id, portable_id, rating); CREATE TABLE container(id, type); CREATE TABLE container_asset(container_id, asset_id);"
                    + "INSERT INTO asset VALUES(1, 'music/my set/copy.mp3', 0); INSERT INTO container VALUES(1, 1);";

    /** An entry that holds nothing still has to follow its file, where libraries are written. */
    private static final Optional<Spared.Reason> UNTESTED_LAYOUT =
            Optional.of(Spared.Reason.NOT_RELINKED).filter(any -> File.separatorChar == '/');

    private Path copy;

    @BeforeEach
    void fill() throws IOException {
        song(1, "song.flac");
        copy = song(1, "my set/copy.mp3");
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments(
                        "Library.xml",
                        "<plist><dict><key>Tracks</key><dict><key>1</key><dict><key>Track ID</key><integer>1</integer><key>Location</key><string>URL</string></dict></dict><key>Playlists</key><array><dict><key>Master</key><true/><key>Playlist Items</key><array><dict><key>Track ID</key><integer>1</integer></dict></array></dict></array></dict></plist>",
                        Optional.empty()),
                arguments(
                        "Library.xml",
                        "<plist><dict><key>Tracks</key><dict><key>1</key><dict><key>Track ID</key><integer>1</integer><key>Rating</key><integer>80</integer><key>Location</key><string>URL</string></dict></dict><key>Playlists</key><array><dict><key>Master</key><true/><key>Playlist Items</key><array><dict><key>Track ID</key><integer>1</integer></dict></array></dict></array></dict></plist>",
                        Optional.of(Spared.Reason.LIBRARY_RATING)),
                arguments(
                        "Library.xml",
                        "<plist><dict><key>Tracks</key><dict><key>1</key><dict><key>Track ID</key><integer>1</integer><key>Location</key><string>URL</string></dict></dict><key>Playlists</key><array><dict><key>Playlist Items</key><array><dict><key>Track ID</key><integer>1</integer></dict></array></dict></array></dict></plist>",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "rekordbox.xml",
                        "<DJ_PLAYLISTS><COLLECTION><TRACK TrackID='7' Location='URL' Rating='0'></TRACK></COLLECTION><PLAYLISTS></PLAYLISTS></DJ_PLAYLISTS>",
                        Optional.empty()),
                arguments(
                        "rekordbox.xml",
                        "<DJ_PLAYLISTS><COLLECTION><TRACK TrackID='7' Location='URL' ><POSITION_MARK Start='1'/></TRACK></COLLECTION><PLAYLISTS></PLAYLISTS></DJ_PLAYLISTS>",
                        Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        "rekordbox.xml",
                        "<DJ_PLAYLISTS><COLLECTION><TRACK TrackID='7' Location='URL' ></TRACK></COLLECTION><PLAYLISTS><NODE><TRACK Key='7'/></NODE></PLAYLISTS></DJ_PLAYLISTS>",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "collection.nml",
                        "<NML><COLLECTION><ENTRY><LOCATION VOLUME='D:' DIR='/:Music/:my set/:' FILE='copy.mp3'/><CUE_V2 TYPE='4' NAME='AutoGrid'/></ENTRY></COLLECTION></NML>",
                        Optional.empty()),
                arguments(
                        "collection.nml",
                        "<NML><COLLECTION><ENTRY><LOCATION VOLUME='D:' DIR='/:Music/:my set/:' FILE='copy.mp3'/><CUE_V2 TYPE='0'/></ENTRY></COLLECTION></NML>",
                        Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        "collection.nml",
                        "<NML><COLLECTION><ENTRY><LOCATION VOLUME='D:' DIR='/:Music/:my set/:' FILE='copy.mp3'/><CUE_V2 TYPE='4' NAME='AutoGrid' START='11.3'/><CUE_V2 TYPE='0' NAME='AutoGrid' START='11.3' HOTCUE='0'/></ENTRY></COLLECTION></NML>",
                        Optional.empty()),
                arguments(
                        "collection.nml",
                        "<NML><COLLECTION><ENTRY><LOCATION VOLUME='D:' DIR='/:Music/:my set/:' FILE='copy.mp3'/><CUE_V2 TYPE='4' NAME='AutoGrid' START='11.3'/><CUE_V2 TYPE='0' NAME='AutoGrid' START='4000.0' HOTCUE='0'/></ENTRY></COLLECTION></NML>",
                        Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        "database.xml",
                        "<VirtualDJ_Database><Song FilePath='PATH'><Poi Type='cue'/></Song></VirtualDJ_Database>",
                        Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        "rhythmdb.xml",
                        "<rhythmdb><entry><location>URL</location></entry></rhythmdb>",
                        UNTESTED_LAYOUT),
                arguments(
                        "rhythmdb.xml",
                        "<rhythmdb><entry><location>URL</location><rating>4</rating></entry></rhythmdb>",
                        Optional.of(Spared.Reason.LIBRARY_RATING)),
                arguments(
                        "list.smil",
                        "<smil><body><audio src='my%20set/copy.mp3'/></body></smil>",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "list.aimppl4",
                        "#-----CONTENT-----#\nPATH|Title|\n",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "song.rpp",
                        "<REAPER_PROJECT\n  FILE \"my set\\copy.mp3\"\n>",
                        Optional.of(Spared.Reason.PROJECT)),
                arguments(
                        "song.als",
                        "<Ableton><FileRef><RelativePath Value='my set/copy.mp3'/></FileRef></Ableton>",
                        Optional.of(Spared.Reason.PROJECT)),
                arguments(
                        "song.mmp",
                        "<lmms-project><audiofileprocessor src='my set/copy.mp3'/></lmms-project>",
                        Optional.of(Spared.Reason.PROJECT)),
                arguments(
                        "my set/drumkit.xml",
                        "<drumkit_info><instrument><layer><filename>copy.mp3</filename></layer></instrument></drumkit_info>",
                        Optional.of(Spared.Reason.PROJECT)),
                arguments(
                        "piano.sfz",
                        "#define $DIR my set\n<control> default_path=$DIR\\\n<region> sample=copy.mp3 key=60",
                        Optional.of(Spared.Reason.PROJECT)),
                arguments("piano.sfz", "// sample=my set/copy.mp3", Optional.empty()),
                arguments(
                        "Library.xml",
                        "<plist><dict><key>Tracks</key><dict><key>1</key><dict><key>Favorited</key><true/><key>Location</key><string>URL</string></dict></dict></dict></plist>",
                        Optional.of(Spared.Reason.LIBRARY_RATING)),
                arguments(
                        "lists/playlist.xml",
                        "<Item><PlaylistItems><PlaylistItem><Path>PATH</Path></PlaylistItem></PlaylistItems></Item>",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "sets/old.als",
                        "<Ableton><FileRef><Name Value=\"copy.mp3\"/></FileRef></Ableton>",
                        Optional.of(Spared.Reason.PROJECT)));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void anEntrySparesItsFileIfItHoldsSomething(String name, String text, Optional<Spared.Reason> reason)
            throws IOException {
        file(name, naming(text));
        assertSpared(scan(), reason);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, UTF-8",
        "UTF-8, true, UTF-8",
        "UTF-8, true, ISO-8859-1",
        "windows-1252, false, windows-1252",
        "UTF-16LE, true, UTF-16",
        "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-16",
        "UTF-16LE, false, UTF-16"
    })
    void aLibraryIsReadHoweverItWasSaved(String charset, boolean marked, String declared) throws IOException {
        String xml = "<?xml version='1.0' encoding='" + declared + "'?>\r\n<VirtualDJ_Database><Song FilePath='PATH'>"
                + "<Poi Type='cue' Name='Entrée'/></Song></VirtualDJ_Database>";
        file("database.xml", ((marked ? "\uFEFF" : "") + naming(xml)).getBytes(charset));

        ScanResult result = scan();

        assertSpared(result, Optional.of(Spared.Reason.LIBRARY_CUES));
        Group group = result.groups().get(0);
        assertThat(group.spared(group.member(copy)).get(0).arguments())
                .asString()
                .contains("Entrée");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anInstrumentMayBeginWithAByteOrderMark(String charset) throws IOException {
        file("piano.sfz", "\uFEFF#define $DIR my set\n<region> sample=$DIR/copy.mp3".getBytes(charset));
        assertSpared(scan(), Optional.of(Spared.Reason.PROJECT));
    }

    static Stream<Arguments> databases() {
        return Stream.of(
                arguments(MIXXX + "INSERT INTO cues VALUES(1, 2)", UNTESTED_LAYOUT),
                arguments(MIXXX + "INSERT INTO cues VALUES(1, 1)", Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(MIXXX + "INSERT INTO cues VALUES(1, 5)", Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        ENGINE + "INSERT INTO PerformanceData VALUES(1, NULL, x'" + loop("000000000000F0BF") + "')",
                        Optional.empty()),
                arguments(
                        ENGINE + "INSERT INTO PerformanceData VALUES(1, NULL, x'" + loop("000000000000F03F") + "')",
                        Optional.of(Spared.Reason.LIBRARY_CUES)),
                arguments(
                        ENGINE + "INSERT INTO PreparelistEntity VALUES(1)",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(SERATO, Optional.empty()),
                arguments(
                        SERATO + "INSERT INTO container_asset VALUES(1, 1)",
                        Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(MIXXX + "INSERT INTO crate_tracks VALUES(1)", Optional.of(Spared.Reason.LIBRARY_PLAYLIST)),
                arguments(
                        "CREATE TABLE songs(url, rating, playcount); CREATE TABLE playlist_items(collection_id, url);"
                                + "INSERT INTO songs VALUES('URL', 0.8, 0)",
                        Optional.of(Spared.Reason.LIBRARY_RATING)),
                arguments(
                        "CREATE TABLE items(id, path); CREATE TABLE item_attributes(entity_id, key, value);"
                                + "INSERT INTO items VALUES(1, CAST('PATH' AS BLOB)); INSERT INTO item_attributes VALUES(1, 'rating', '4')",
                        Optional.of(Spared.Reason.LIBRARY_RATING)),
                arguments(
                        ENGINE + "INSERT INTO PlaylistEntity VALUES(1)", Optional.of(Spared.Reason.LIBRARY_PLAYLIST)));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aDatabaseElsewhereIsReadWhenNamedAndNeverWritten(String script, Optional<Spared.Reason> reason)
            throws Exception {
        Path place = Files.createDirectory(realFolder().resolve("program"));
        Path file = place.resolve("library.db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(naming(script));
        }
        Map<Path, String> before = Trees.snapshot(place);
        assertSpared(
                scan(new ScanRequest(List.of(root()), List.of(), List.of(), List.of(), false, false, 2, List.of(file))),
                reason);
        assertThat(Trees.snapshot(place)).isEqualTo(before);
    }

    @Test
    void aSeratoCrateSparesItsTracks() throws IOException {
        file(
                "_Serato_/Subcrates/set.crate",
                Raw.join(
                        field("vrsn", new byte[2]),
                        field("otrk", field("ptrk", "my set/copy.mp3".getBytes(StandardCharsets.UTF_16BE)))));
        assertSpared(scan(), Optional.of(Spared.Reason.LIBRARY_PLAYLIST));
    }

    @Test
    void aFoobarPlaylistSparesItsTracks() throws IOException {
        file("list.fpl", naming("header\0file://PATH\0Title\0"));
        assertSpared(scan(), Optional.of(Spared.Reason.LIBRARY_PLAYLIST));
    }

    @Test
    void aReadOnlyPlaylistSparesItsTracks() throws IOException {
        assertThat(file("list.m3u", "my set/copy.mp3\n").toFile().setReadOnly()).isTrue();
        assertSpared(scan(), Optional.of(Spared.Reason.PLAYLIST));
    }

    @Test
    void aDamagedLibraryIsNamedAndWhatCouldBeReadCounts() throws IOException {
        Path library = file("collection.nml", "<NML><COLLECTION><ENTRY><LOCATION FILE='copy.mp3'/></ENTRY><ENT");
        ScanResult result = scan();
        assertThat(spared(result).values()).containsExactly(Spared.Reason.NAMED);
        assertThat(result.skipped()).singleElement().asString().contains(library.toString(), "cannot be read in full");
    }

    @Test
    void xmlLoadsNothingFromOutside() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside"), copy.toUri().toString());
        file(
                "rhythmdb.xml",
                "<!DOCTYPE rhythmdb [<!ENTITY e SYSTEM '" + outside.toUri()
                        + "'>]><rhythmdb><entry><location>&e;</location><rating>5</rating></entry></rhythmdb>");
        assertThat(spared(scan())).isEmpty();
    }

    @Test
    void aPackedProjectThatIsCutShortSparesTheCopiesBelowItsFolder() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[100_000]);
        }
        file("song.als", Arrays.copyOf(packed.toByteArray(), packed.size() / 2));
        ScanResult result = scan();
        assertThat(spared(result).values()).containsExactly(Spared.Reason.UNREAD_LIBRARY);
        assertThat(result.skipped()).singleElement().asString().contains("song.als", "cannot be searched to its end");
    }

    @Test
    void aDjLibraryAtTheTopOfTheDriveIsFound() throws IOException {
        file(
                "../VirtualDJ/MyLists/Weddings/2020/first dance.vdjfolder",
                naming("<VirtualFolder><song path='PATH'/></VirtualFolder>"));
        assertSpared(scan(), Optional.of(Spared.Reason.LIBRARY_PLAYLIST));
    }

    @ParameterizedTest
    @CsvSource({"PIONEER, US-ASCII", ".PIONEER, UTF-16LE"})
    void aDriveForRekordboxPlayersNeedsItsTracks(String top, String charset) throws IOException {
        file(
                "../" + top + "/rekordbox/export.pdb",
                Raw.join(new byte[40], "/music/my set/copy.mp3".getBytes(charset), new byte[8]));
        assertSpared(scan(), Optional.of(Spared.Reason.PROJECT));
    }

    @Test
    void rekordboxsDatabaseAtTheTopOfTheDriveSparesAll() throws IOException {
        file("../PIONEER/Master/master.db", "Nobody can read this.");
        assertThat(spared(scan()).values()).containsExactly(Spared.Reason.UNREAD_LIBRARY);
    }

    /** A link to itself cannot be listed even by an administrator. */
    @Test
    @NeedsSymbolicLinks
    void aUsualPlaceThatCannotBeListedIsNamedAndSparesAll() throws IOException {
        Path place = realFolder().resolve("_Serato_");
        Files.createSymbolicLink(place, place);

        ScanResult result = scan();

        assertThat(spared(result).values()).containsExactly(Spared.Reason.UNREAD_LIBRARY);
        assertThat(result.skipped()).map(SkippedFile::path).containsExactly(place);

        Files.delete(place);
        assertSpared(scan(), Optional.empty());
    }

    /** One slot of Engine's loops, with no label. */
    private static String loop(String start) {
        return "0100000000000000" + "00" + start + "00".repeat(14);
    }

    private void assertSpared(ScanResult result, Optional<Spared.Reason> reason) {
        assertThat(result.skipped()).isEmpty();
        assertThat(result.groups()).hasSize(1);
        assertThat(Optional.ofNullable(spared(result).get("my set/copy.mp3"))).isEqualTo(reason);
    }

    private String naming(String text) {
        return text.replace("URL", copy.toUri().toString()).replace("PATH", copy.toString());
    }

    private static byte[] field(String tag, byte[] body) {
        return Raw.join(Raw.bytes(tag), Raw.bigEndian(body.length), body);
    }
}
