package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.testing.Raw;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An encrypted library spares every copy until its own export is there. */
class ExportsTest extends SongFolderFixture {
    private static final long ITUNES = 0xC4409DDF00000021L;
    private static final long MUSIC = 0x0123456789ABCDEFL;

    @BeforeEach
    void fill() throws IOException {
        song(1, "song.flac");
        song(1, "copy.mp3");
    }

    @Test
    void onlyTheWholeExportOfThatLibraryCounts() throws IOException {
        musicLibrary("Library", MUSIC, 0);
        musicLibrary("Application", 77, 0);
        file("settings.xml", "<plist><dict><key>Volume</key><integer>3</integer></dict></plist>");
        export("another.xml", ITUNES, "Master");
        export("none.xml", 0, "Master");
        export("one playlist.xml", MUSIC, "All Items");
        assertWaitingFor("Library.musicdb");

        export("Library.xml", MUSIC, "Master");
        assertWaitingFor();
    }

    @Test
    void eachLibraryNeedsItsOwn() throws IOException {
        musicLibrary("Library", MUSIC, 0);
        itunesLibrary();
        export("Library.xml", MUSIC, "Master");
        assertWaitingFor("iTunes Library.itl");

        export("iTunes Music Library.xml", ITUNES, "Master");
        assertWaitingFor();
    }

    @Test
    void musicsExportServesTheItunesLibraryThatItTookOver() throws IOException {
        musicLibrary("Library", MUSIC, ITUNES);
        itunesLibrary();
        export("Library.xml", MUSIC, "Master");
        assertWaitingFor();
    }

    @Test
    void aListForRekordboxIsNoExportFromIt() throws IOException {
        file("rekordbox/master.db", "Nobody can read this.");
        file("rekordbox/rekordbox.xml", "<DJ_PLAYLISTS><PRODUCT Name='A converter'/></DJ_PLAYLISTS>");
        assertWaitingFor("master.db");
    }

    private void musicLibrary(String name, long id, long formerId) throws IOException {
        ByteBuffer header =
                ByteBuffer.allocate(160).order(ByteOrder.LITTLE_ENDIAN).put(Raw.bytes("hfma"));
        file(
                "Music Library.musiclibrary/" + name + ".musicdb",
                header.putLong(48, id).putLong(108, formerId).array());
    }

    private void itunesLibrary() throws IOException {
        file(
                "iTunes/iTunes Library.itl",
                ByteBuffer.allocate(144)
                        .put(Raw.bytes("hdfm"))
                        .putLong(52, ITUNES)
                        .array());
    }

    private void export(String name, long id, String playlistKey) throws IOException {
        file(name, """
                <plist><dict><key>Application Version</key><string>1.5</string><key>Features</key><integer>5</integer>
                <key>Library Persistent ID</key><string>%016X</string><key>Tracks</key><dict/>
                <key>Playlists</key><array><dict><key>Name</key><string>Master</string><key>%s</key><true/></dict></array>
                </dict></plist>""".formatted(id, playlistKey));
    }

    private void assertWaitingFor(String... libraries) {
        ScanResult result = scan();
        assertThat(result.skipped())
                .map(skipped -> skipped.path().getFileName().toString())
                .containsExactly(libraries);
        assertThat(spared(result).keySet()).isEqualTo(libraries.length == 0 ? Set.of() : Set.of("copy.mp3"));
        assertThat(spared(result).values()).isSubsetOf(Spared.Reason.UNREAD_LIBRARY, Spared.Reason.MEDIA_FOLDER);
        assertThat(marked(result)).isEqualTo(libraries.length == 0 ? List.of("copy.mp3") : List.of());
    }
}
