package app.reprise.collection.references;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each library has /a.mp3 with four stars, and a list "Night" in a folder "Sets" that plays /b.mp3 and then /a.mp3. */
class LibraryHistoryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"""
        <plist><dict><key>Tracks</key><dict>
        <key>1</key><dict><key>Track ID</key><integer>1</integer><key>Rating</key><integer>80</integer>
          <key>Play Count</key><integer>7</integer><key>Location</key><string>/a.mp3</string></dict>
        <key>2</key><dict><key>Track ID</key><integer>2</integer><key>Rating</key><integer>60</integer>
          <key>Rating Computed</key><true/><key>Location</key><string>/b.mp3</string></dict></dict>
        <key>Playlists</key><array>
        <dict><key>Name</key><string>Sets</string><key>Playlist Persistent ID</key><string>F</string><key>Folder</key><true/>
          <key>Playlist Items</key><array><dict><key>Track ID</key><integer>1</integer></dict></array></dict>
        <dict><key>Name</key><string>Night</string><key>Playlist Persistent ID</key><string>N</string>
          <key>Parent Persistent ID</key><string>F</string><key>Playlist Items</key><array>
          <dict><key>Track ID</key><integer>2</integer></dict><dict><key>Track ID</key><integer>1</integer></dict></array></dict>
        </array></dict></plist>""", """
        <DJ_PLAYLISTS><COLLECTION><TRACK TrackID='1' Location='/a.mp3' Rating='204' PlayCount='7'/><TRACK TrackID='2' Location='/b.mp3'/>
        </COLLECTION><PLAYLISTS><NODE Name='ROOT'><NODE Name='Sets'><NODE Name='Night'><TRACK Key='2'/><TRACK Key='1'/></NODE></NODE></NODE>
        </PLAYLISTS></DJ_PLAYLISTS>""", """
        <NML><COLLECTION><ENTRY><LOCATION VOLUME='HD' DIR='/:' FILE='a.mp3'/><INFO RANKING='204' PLAYCOUNT='7'/></ENTRY>
        <ENTRY><LOCATION VOLUME='HD' DIR='/:' FILE='b.mp3'/></ENTRY></COLLECTION><PLAYLISTS><NODE NAME='$ROOT'><SUBNODES><NODE NAME='Sets'>
        <SUBNODES><NODE NAME='Night'><PLAYLIST TYPE='LIST'><ENTRY><PRIMARYKEY KEY='HD/:b.mp3'/></ENTRY><ENTRY><PRIMARYKEY KEY='HD/:a.mp3'/></ENTRY>
        </PLAYLIST></NODE></SUBNODES></NODE></SUBNODES></NODE></PLAYLISTS></NML>"""})
    void anXmlLibraryGivesStarsPlaysAndLists(String xml) throws IOException {
        LibraryHistory history = LibraryHistory.read(Files.writeString(folder.resolve("library.xml"), xml))
                .orElseThrow();

        assertWhole(history);
        assertThat(history.entries()).map(LibraryEntry::plays).containsExactly(7, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        CREATE TABLE Track(id, path, rating, playOrder); INSERT INTO Track VALUES (1, '/a.mp3', 80, 0), (2, '/b.mp3', 0, 0);
        CREATE TABLE PerformanceData(trackId, quickCues, loops);
        CREATE TABLE Playlist(id, title, parentListId); INSERT INTO Playlist VALUES (1, 'Sets', 0), (2, 'Night', 1);
        CREATE TABLE PlaylistEntity(id, listId, trackId, nextEntityId); INSERT INTO PlaylistEntity VALUES (1, 2, 1, 0), (2, 2, 2, 1)""", """
        CREATE TABLE asset(id, portable_id, rating); INSERT INTO asset VALUES (1, 'a.mp3', 0.8), (2, 'b.mp3', NULL);
        CREATE TABLE container(id, parent_id, name, type); INSERT INTO container VALUES (0, NULL, 'root', 0), (1, 0, 'Sets', 1), (2, 1, 'Night', 1);
        CREATE TABLE container_asset(container_id, asset_id, list_order); INSERT INTO container_asset VALUES (2, 1, 2), (2, 2, 1)"""})
    void aDatabaseGivesStarsAndLists(String script) throws Exception {
        Path file = folder.resolve("m.db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
        assertWhole(LibraryHistory.read(file).orElseThrow());
    }

    @Test
    void aListOfVirtualDjIsNamedByItsFile() throws IOException {
        Path file = Files.createDirectories(folder.resolve("MyLists/Sets.subfolders"))
                .resolve("Night.vdjfolder");
        Files.writeString(
                file, "<VirtualFolder><song path='/a.mp3' idx='1'/><song path='/b.mp3' idx='0'/></VirtualFolder>");
        assertList(LibraryHistory.read(file).orElseThrow());
    }

    @Test
    void anInstrumentIsNoLibrary() throws IOException {
        assertThat(LibraryHistory.read(Files.writeString(folder.resolve("a.sfz"), "<region> sample=a.mp3")))
                .isEmpty();
    }

    private static void assertWhole(LibraryHistory history) {
        assertThat(history.entries()).map(LibraryEntry::stars).containsExactly(4.0, 0.0);
        assertList(history);
    }

    private static void assertList(LibraryHistory history) {
        assertThat(history.lists()).singleElement().satisfies(list -> {
            assertThat(list.folders()).isEqualTo(List.of("Sets"));
            assertThat(list.name()).isEqualTo("Night");
            assertThat(list.entries()).map(entry -> entry.paths().get(0)).containsExactly("/b.mp3", "/a.mp3");
        });
    }
}
