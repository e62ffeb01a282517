package app.reprise.ui.compare;

import static app.reprise.testing.Models.track;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.result.Relation;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.testing.Models;
import app.reprise.ui.common.Background;
import app.reprise.ui.listen.Playback;
import app.reprise.ui.listen.SoundOutput;
import app.reprise.ui.listen.SystemLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleIntegerProperty;
import org.junit.jupiter.api.Test;

class ComparisonModelTest {
    private final Background never = new Background(work -> {}, Runnable::run, failure -> {});
    private final ComparisonModel model = new ComparisonModel(
            new OverviewCache(never), new SoundOutput(never, SystemLine::open, new SimpleIntegerProperty()));

    @Test
    void switchingToAnEditFollowsThePassageThatIsPlaying() {
        show(Models.verdict(
                MatchKind.OVERLAPS, 1, List.of(new Passage(100, 60, 100), new Passage(0, 0, 60)), List.of()));

        assertThat(afterSwitchAt(30)).isEqualTo(30);
        assertThat(afterSwitchAt(150)).isEqualTo(110);
    }

    @Test
    void switchingToAFasterCopyLandsEarlierInIt() {
        show(Models.verdict(MatchKind.SPEED, 1.25, List.of(new Passage(0, 0, 200)), List.of()));

        assertThat(afterSwitchAt(100)).isEqualTo(80);
    }

    @Test
    void differencesAreVisitedInTurnWithALeadInAndInTheCopyBeingHeard() {
        show(Models.verdict(
                MatchKind.VERSION,
                1,
                List.of(new Passage(0, 0, 200)),
                List.of(new Moment(20, 20, 1), new Moment(90, 90, 1))));
        model.select(1);
        List<Playback.Position> visited = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            model.nextDifference();
            visited.add(model.position());
        }

        assertThat(visited).extracting(Playback.Position::seconds).containsExactly(18.5, 88.5, 18.5);
        assertThat(visited).extracting(Playback.Position::copy).containsOnly(1);
    }

    @Test
    void ofManyCopiesTheSoundOfTheFirstAndTheCurrentOneIsDrawn() {
        model.show(AlignedTrack.unrelated(
                IntStream.range(0, 6).mapToObj(i -> track(i + ".mp3")).toList()));
        assertThat(model.isCrowded()).isTrue();
        assertThat(model.shown()).containsExactly(0, 1);
        model.select(4);
        assertThat(model.shown()).containsExactly(0, 4);
    }

    private void show(Verdict verdict) {
        model.show(AlignedTrack.of(new Relation(track("a.flac"), track("b.mp3"), verdict)));
    }

    private double afterSwitchAt(double seconds) {
        model.seek(0, seconds);
        model.select(1);
        return model.position().seconds();
    }
}
