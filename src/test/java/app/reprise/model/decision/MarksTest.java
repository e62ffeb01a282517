package app.reprise.model.decision;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.Track;
import app.reprise.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

/** These tracks have no file key, as on Windows. */
class MarksTest {
    private final Track marked = Models.track("marked.flac");

    @Test
    void aMarkNeverPassesToTheIdenticalFileThatIsToStay() {
        Track staying = twin("staying.flac");
        Marks marks = new Marks(List.of(StoredMark.onRelated(marked, staying)));

        assertThat(marks.applyTo(Models.related(staying, marked)).marked()).isEqualTo(marked);
    }

    @Test
    void aMarkInFavourOfOtherBytesFollowsARename() {
        Track staying = Models.track("staying.flac");
        Track renamed = twin("renamed.flac");
        Marks marks = new Marks(List.of(StoredMark.onRelated(marked, staying)));

        assertThat(marks.applyTo(Models.related(staying, renamed)).marked()).isEqualTo(renamed);
    }

    private Track twin(String name) {
        return new Track(Models.path(name), marked.stamp(), marked.content(), false);
    }
}
