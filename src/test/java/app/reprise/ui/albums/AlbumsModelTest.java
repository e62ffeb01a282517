package app.reprise.ui.albums;

import static app.reprise.testing.Models.group;
import static app.reprise.testing.Models.path;
import static app.reprise.testing.Models.track;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.testing.Models;
import app.reprise.ui.Fakes;
import app.reprise.ui.review.ReviewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlbumsModelTest {
    private final ReviewModel review = Fakes.review(Models.result(
            List.of(
                    group(track("cd/1.flac"), track("rip/1.mp3")),
                    group(track("rip/2.mp3"), track("cd/2.flac"), track("hits/2.mp3")),
                    group(track("vinyl/3.flac"), track("cd/3.flac"), track("rip/3.mp3"))),
            List.of(),
            List.of(new AlbumMatch(part("cd", 4, "flac"), part("rip", 3, "mp3"), true))));
    private final AlbumsModel model = new AlbumsModel(review, Fakes.AT_ONCE);
    private final AlbumEntry pair = model.selected().orElseThrow();

    private static AlbumMatch.Part part(String folder, int size, String codec) {
        return new AlbumMatch.Part(
                path(folder),
                size,
                Stream.of(1, 2, 3)
                        .map(n -> path(folder + "/" + n + "." + codec))
                        .toList());
    }

    @Test
    void aPairCountsWhatIsSharedAndWhatOnlyOneSideHas() {
        assertThat(model.count().getValue()).isEqualTo(1);
        assertThat(pair.summary().badge()).isEqualTo("in 2 places");
        assertThat(pair.cards()).map(AlbumEntry.Card::alone).containsExactly("1 track is only here, and stays", "");
    }

    @Test
    void keepingOneFolderMarksTheSharedTracksOfTheOtherAndLeavesThirdFoldersAlone() {
        model.keep(0);
        assertThat(marked())
                .containsExactlyInAnyOrder(path("rip/1.mp3"), path("rip/2.mp3"), path("rip/3.mp3"), path("hits/2.mp3"));

        model.keep(1);
        assertThat(marked())
                .containsExactlyInAnyOrder(path("cd/1.flac"), path("cd/2.flac"), path("cd/3.flac"), path("hits/2.mp3"));
    }

    @Test
    void keepingBothMarksNothingInEither() {
        model.keepAll();

        assertThat(marked()).containsExactly(path("hits/2.mp3"));
    }

    @Test
    void threeRipsAreOneEntryWithOneChoice() {
        List<Group> groups = Stream.of(1, 2, 3)
                .map(n -> group(track("cd/" + n + ".flac"), track("rip/" + n + ".mp3"), track("car/" + n + ".ogg")))
                .toList();
        AlbumMatch.Part cd = part("cd", 3, "flac");
        AlbumMatch.Part rip = part("rip", 3, "mp3");
        AlbumMatch.Part car = part("car", 3, "ogg");
        AlbumsModel three = new AlbumsModel(
                Fakes.review(Models.result(
                        groups,
                        List.of(),
                        List.of(
                                new AlbumMatch(cd, rip, true),
                                new AlbumMatch(cd, car, true),
                                new AlbumMatch(rip, car, true)))),
                Fakes.AT_ONCE);
        assertThat(three.count().getValue()).isOne();
        assertThat(three.selected().orElseThrow().cards()).map(three::fateOf).containsExactly("Stays", "Goes", "Goes");
        three.keep(2);
        assertThat(three.selected().orElseThrow().cards()).map(three::fateOf).containsExactly("Goes", "Goes", "Stays");
    }

    private List<Path> marked() {
        return review.get().removals().stream()
                .map(removal -> removal.copy().path())
                .toList();
    }
}
