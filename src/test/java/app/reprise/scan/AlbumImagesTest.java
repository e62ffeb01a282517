package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.decision.StoredMark;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.ScanResult;
import app.reprise.report.ReportFormat;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlbumImagesTest extends EngineFixture {
    private static final List<float[][]> SONGS = List.of(Music.song(1, 20), Music.song(2, 18), Music.song(3, 22));
    private static final float[][] ALBUM = Edits.join(SONGS.get(0), SONGS.get(1), SONGS.get(2));
    private static final String SHEET =
            "FILE \"CDImage.wav\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:20:00\nTRACK 03 AUDIO\nINDEX 01 00:38:00\n";

    @Test
    void anImageAndItsTracksAreOnePairInWhichNothingIsMarked() throws IOException {
        Path image = image("image", ALBUM);
        tracks(".mp3");

        ScanResult result = scan();

        assertThat(result.images()).singleElement().satisfies(match -> {
            assertThat(match.parts()).map(part -> Math.round(part.start())).containsExactly(0L, 20L, 38L);
            assertThat(match.imageCanGo()).isTrue();
            assertThat(match.tracksThatCanGo()).hasSize(3);
        });
        assertThat(result.relatedBesideImages()).isEmpty();
        assertThat(Removal.marked(result)).isEmpty();
        StringWriter report = new StringWriter();
        ReportFormat.JSON.write(result, report);
        JsonNode pair = new ObjectMapper().readTree(report.toString()).at("/albums/0");
        assertThat(Stream.of("a", "b", "shared", "keep")
                        .map(field -> pair.get(field).asText()))
                .containsExactly(image.toString(), music.resolve("tracks").toString(), "3", image.toString());
    }

    @Test
    void anImageGoesWithItsSheetByChoiceAndComesBack() throws IOException {
        Path image = image("image", ALBUM);
        tracks(".wav");
        ImageMatch match = scan().images().get(0);
        engine.saveMarks(
                List.of(StoredMark.onRelated(match.image(), match.tracks().get(0))));

        Outcome outcome = clean();

        assertThat(image.getParent()).isEmptyDirectory();
        assertThat(folder.resolve("gone/image/CDImage.cue")).hasContent(SHEET);
        assertThat(engine.lastResult().orElseThrow().images()).isEmpty();
        new Cleaner(engine).undo(outcome.id().orElseThrow());
        assertThat(List.of(image, image.resolveSibling("CDImage.cue"))).allMatch(Files::exists);
    }

    @Test
    void anImageStaysIfAnyTrackHasGoneSinceTheScan() throws IOException {
        Path image = image("image", ALBUM);
        tracks(".wav");
        ImageMatch match = scan().images().get(0);
        engine.saveMarks(
                List.of(StoredMark.onRelated(match.image(), match.tracks().get(0))));
        Files.delete(music.resolve("tracks/03.wav"));

        assertThat(clean().refused())
                .singleElement()
                .satisfies(refused -> assertThat(refused.cause()).contains("03.wav"));
        assertThat(List.of(image, image.resolveSibling("CDImage.cue"))).allMatch(Files::exists);
    }

    @Test
    void tracksGoWithTheirOwnListsButNotFromUnderAnotherPlaylist() throws IOException {
        image("image", ALBUM);
        tracks(".wav");
        Path own = Files.writeString(music.resolve("tracks/album.m3u"), "01.wav\n02.wav\n03.wav\n");
        Path party = Files.writeString(music.resolve("party.m3u"), "tracks/02.wav\nother.mp3\n");
        ImageMatch match = scan().images().get(0);
        engine.saveMarks(match.tracks().stream()
                .map(track -> StoredMark.onRelated(track, match.image()))
                .toList());

        assertThat(clean().refused()).hasSize(3);
        assertThat(party).content().startsWith("tracks/02.wav");
        Files.delete(party);
        assertThat(clean().done()).hasSize(3);
        assertThat(own.getParent()).isEmptyDirectory();
    }

    @Test
    void aHiddenFirstTrackOrASoundingGapKeepsTheImage() throws IOException {
        image("hidden", Edits.join(Music.song(8, 6), ALBUM));
        image("gap", Edits.join(SONGS.get(0), Music.song(9, 1), SONGS.get(1), Edits.silence(2), SONGS.get(2)));
        tracks(".wav");

        List<ImageMatch> matches = scan().images();

        assertThat(matches)
                .flatMap(ImageMatch::onlyInImage)
                .extracting(place -> Math.round(place.start()), place -> Math.round(place.seconds()))
                .containsExactly(tuple(20L, 1L), tuple(0L, 6L));
        engine.saveMarks(matches.stream()
                .map(match -> StoredMark.onRelated(match.image(), match.tracks().get(0)))
                .toList());
        assertThat(Removal.marked(engine.lastResult().orElseThrow())).isEmpty();
    }

    @Test
    void aBookInOneFileNeedsNoSheetAndItsShortChaptersAreFoundToo() {
        float[][] credits = Music.song(8, 3);
        write("book.wav", Edits.join(credits, SONGS.get(0), Edits.silence(2), SONGS.get(1), SONGS.get(2)));
        tracks(".wav");
        write("tracks/00.wav", credits);
        write("tracks/bonus.wav", Music.song(9, 2));

        assertThat(scan().images()).singleElement().satisfies(match -> {
            assertThat(names(match.tracks()))
                    .containsExactly("tracks/00.wav", "tracks/01.wav", "tracks/02.wav", "tracks/03.wav");
            assertThat(match.imageCanGo()).isTrue();
            assertThat(match.otherSize()).isEqualTo(5);
        });
    }

    @Test
    void anotherMasterStandsInForNothing() throws IOException {
        image("image", Edits.mapped(ALBUM, sample -> Math.tanh(4 * sample) / 2));
        tracks(".wav");

        assertThat(scan().images()).singleElement().satisfies(match -> {
            assertThat(match.imageCanGo()).isFalse();
            assertThat(match.tracksThatCanGo()).isEmpty();
        });
    }

    @Test
    void ofTwoImagesWithTheirSheetsInsideEitherGoesOnlyByChoice() throws IOException {
        Path one = write("one.flac", ALBUM, TestAudio.Options.DEFAULT.tag("cuesheet", SHEET));
        Path two = copy(one, "two.flac");
        ScanResult result = scan();
        assertThat(Removal.marked(result)).isEmpty();
        ImageMatch match = result.images().get(0);
        assertThat(match.sharedTracks()).isEqualTo(3);
        engine.saveMarks(
                List.of(StoredMark.onRelated(match.image(), match.tracks().get(0))));

        clean();

        assertThat(List.of(one, two)).map(Files::exists).containsExactly(false, true);
    }

    private Path image(String place, float[][] sound) throws IOException {
        Path image = write(place + "/CDImage.flac", sound);
        Files.writeString(image.resolveSibling("CDImage.cue"), SHEET);
        return image;
    }

    private void tracks(String extension) {
        for (int i = 0; i < SONGS.size(); i++) {
            write("tracks/0" + (i + 1) + extension, SONGS.get(i));
        }
    }

    private Outcome clean() {
        ScanResult result = engine.lastResult().orElseThrow();
        Cleaner cleaner = new Cleaner(engine);
        return cleaner.run(
                cleaner.plan(result, Removal.marked(result), new Action.Move(folder.resolve("gone")), false),
                (done, total) -> {});
    }

    @Test
    void loopsCutFromASongDoNotMakeItAnImage() {
        float[][] song = Music.song(4, 45);
        write("song.wav", song);
        write("loops/first.wav", Edits.part(song, 0, 18));
        write("loops/second.wav", Edits.part(song, 24, 42));

        ScanResult result = scan();

        assertThat(result.images()).isEmpty();
        assertThat(result.relatedBesideImages()).hasSize(2);
    }
}
