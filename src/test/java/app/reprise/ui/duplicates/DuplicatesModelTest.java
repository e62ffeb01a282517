package app.reprise.ui.duplicates;

import static app.reprise.testing.Models.group;
import static app.reprise.testing.Models.track;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.verdict.MatchKind;
import app.reprise.testing.Models;
import app.reprise.ui.Fakes;
import app.reprise.ui.review.FileTotal;
import app.reprise.ui.review.ReviewModel;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatesModelTest {
    private final ReviewModel review = Fakes.review(Models.result(
            group(track("rock/1.flac", 9, "Zénith"), track("old/1.mp3", 100, "")),
            group(MatchKind.IDENTICAL, track("rock/2.opus", 300, "夜明けのうた"), track("new/2.opus", 300, "")),
            group(track("jazz/3.flac", 9, "Étude"), track("old/3.mp3", 150, ""), track("new/3.mp3", 50, ""))));
    private final DuplicatesModel model = new DuplicatesModel(review, Fakes.AT_ONCE);

    @Test
    void theGroupThatFreesMostComesFirstAndIsSelected() {
        assertThat(titles()).containsExactly("夜明けのうた", "Étude", "Zénith");
        assertThat(model.listing().index()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"ZENITH, Zénith", "明け, 夜明けのうた", "old jazz, Étude", "ｅｔｕｄｅ, Étude"})
    void searchFindsEveryWordInTagsAndPathsWhateverItsCaseAndAccents(String typed, String title) {
        model.listing().search().set(typed);

        assertThat(titles()).containsExactly(title);
    }

    @Test
    void filtersCombine() {
        model.change(filter -> filter.withFolder(Optional.of(Models.path("new"))));
        assertThat(titles()).containsExactly("夜明けのうた", "Étude");

        model.change(filter -> filter.withFormat(Optional.of("MP3")));
        assertThat(titles()).containsExactly("Étude");

        model.change(filter -> filter.withKind(Optional.of(MatchKind.IDENTICAL)));
        assertThat(model.selected()).isEmpty();
        assertThat(model.formats()).containsExactly("FLAC", "MP3", "Opus");
    }

    @Test
    void titlesSortWithoutRegardToAccents() {
        model.change(filter -> filter.withOrder(GroupFilter.Order.TITLE));

        assertThat(titles()).containsExactly("Étude", "Zénith", "夜明けのうた");
    }

    @Test
    void unmarkingAllTouchesOnlyTheGroupsShown() {
        model.listing().search().set("rock");
        model.setShownMarked(false);

        assertThat(review.get().marked()).isEqualTo(new FileTotal(2, 200));
    }

    @Test
    void theSelectionStopsAtTheEndAndOutlastsAReload() {
        model.listing().move(10);
        review.reload();

        assertThat(model.selected()).containsSame(review.get().groups().get(0));
    }

    private List<String> titles() {
        return model.listing().shown().getValue().stream()
                .map(entry -> entry.group().keep().tags().title())
                .toList();
    }
}
