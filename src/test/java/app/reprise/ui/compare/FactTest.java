package app.reprise.ui.compare;

import static app.reprise.testing.Models.track;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.Track;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactTest {
    @Test
    void tagsThatDifferAreListedBeforeThoseThatAgreeAndEmptyOnesNotAtAll() {
        List<Track> tracks = List.of(track("a.flac", 1, "Song"), track("b.mp3", 1, ""));

        assertThat(Fact.rows(tracks))
                .containsExactly(Fact.FORMAT, Fact.SAMPLING, Fact.LENGTH, Fact.SIZE, Fact.TITLE, Fact.MODIFIED);
        assertThat(Fact.rows(tracks))
                .filteredOn(fact -> fact.differsAmong(tracks))
                .containsExactly(Fact.FORMAT, Fact.TITLE);
    }
}
