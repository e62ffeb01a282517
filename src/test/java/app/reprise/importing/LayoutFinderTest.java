package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.collection.albums.AlbumFile;
import app.reprise.model.track.Tags;
import app.reprise.support.path.FileNames;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutFinderTest {
    private static final Path LIBRARY = Path.of("music").toAbsolutePath();
    private static final List<String> ARTISTS =
            List.of("The Moor", "AC/DC", "Björk", "Кино", "M83", "Mr. Big", "blink-182", "坂本");
    private static final List<String> TITLES =
            List.of("Inland", "What?", "1999", "Live: Vol. 2", "(Untitled) Two", "M83", "Été", "A & B");

    /** As beets and Picard are often set up. A fifth of the albums lie astray. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{albumartist}/{album}/{track} {title}|",
                "{albumartist}/{year} - {album}/{track} - {title}|",
                "{genre}/{album}/{track} {title}|",
                "{albumartist}/({year}) {album}/{disc}-{track} {artist} - {title}|",
                "{albumartist} - {album}/{track} {artist} - {title}|",
                "Music/{albumartist}/{album}/{disc}-{track} {title}|",
                "{year} - {albumartist} - {album}/{track} - {title}|",
                "{albumartist}/{year} - {album} [LBL @]/{track}. {title}|{albumartist}/{year} - {album}/{track}. {title}",
                "{year} {album} ({albumartist}) {format}/{track} {title}|",
                "{genre}/{albumartist}/{album} ({year})/{track} {title}|",
                "{initial}/{albumartist}/{album}/{track:1} {title}|"
            })
    void thePatternIsFound(String pattern, @Nullable String expected) {
        Random random = new Random(pattern.hashCode());
        List<AlbumFile> files = new ArrayList<>();
        for (int album = 0; album < 40; album++) {
            String artist = ARTISTS.get(random.nextInt(ARTISTS.size()));
            String title = TITLES.get(random.nextInt(TITLES.size())) + (album < TITLES.size() ? "" : " No. " + album);
            for (int track = 1; track <= 12; track++) {
                Tags tags = new Tags(
                        TITLES.get(random.nextInt(TITLES.size())),
                        artist,
                        title,
                        artist,
                        String.valueOf(track),
                        String.valueOf(1970 + album),
                        "Rock",
                        false);
                AlbumFile file = new AlbumFile(LIBRARY.resolve("x.flac"), tags, true);
                Map<String, String> values = TrackFields.ofTrack(file, 1, TrackFields.ofAlbum(List.of(file)));
                Path path = LIBRARY;
                for (String name : PathPattern.namesOf(album % 5 == 0 ? "Downloads/@/{artist}_{title}" : pattern)) {
                    path = FileNames.child(
                            path,
                            URLEncoder.encode(
                                            TargetNames.clean(PathPattern.fill(name.replace("@", "0" + album), values)),
                                            StandardCharsets.UTF_8)
                                    .replace("+", "%20"));
                }
                files.add(new AlbumFile(
                        FileNames.child(FileNames.folderOf(path), FileNames.escapedName(path) + ".flac"), tags, true));
            }
        }
        assertThat(LayoutFinder.of(LIBRARY, files).pattern()).isEqualTo(expected == null ? pattern : expected);
    }

    @Test
    void aHeapShowsNone() {
        assertThat(LayoutFinder.of(
                        LIBRARY,
                        List.of(new AlbumFile(
                                LIBRARY.resolve("old/a.mp3"),
                                new Tags("Song", "Band", "Debut", "", "1", "", "", false),
                                false))))
                .isEqualTo(Layout.USUAL);
    }
}
