package app.reprise.collection.references;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.support.system.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsualLibrariesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "OneDrive/Dokumente/Native Instruments/Traktor 3.11/collection.nml",
                "OneDrive - Work/Documents/VirtualDJ/database.xml",
                "Music/Apple Music/Apple Music Library.musiclibrary/Library.musicdb",
                "Music/_Serato_/Subcrates/set.crate",
                "Library/Application Support/Serato/Library/master.sqlite",
                "AppData/Local/jellyfin/data/playlists/Party/playlist.xml"
            })
    void aLibraryIsFoundInItsUsualPlace(String place, @TempDir Path home) throws IOException {
        Path library = home.resolve(place);
        Files.createDirectories(library.getParent());
        Files.createFile(library);
        assertThat(UsualLibraries.of(new DataFolder(Map.of(), home.toString()), List.of()))
                .containsExactly(library);
    }

    @Test
    void aFileWhereAFolderMightBeHidesNothing(@TempDir Path home) throws IOException {
        Files.createFile(Files.createDirectory(home.resolve("OneDrive")).resolve("letter.txt"));
        Files.createFile(home.resolve("Music"));
        assertThat(UsualLibraries.of(new DataFolder(Map.of(), home.toString()), List.of()))
                .isEmpty();
    }
}
