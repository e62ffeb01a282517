package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.result.ScanResult;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatingRescueTest extends SongFolderFixture {

    @ParameterizedTest
    @ValueSource(strings = {"flac", "wav", "wv", "aiff"})
    void aRatedCopyGoesOnceTheKeptOneHasItsRatingAndPlayCount(String extension) throws IOException {
        Path keep = song(1, "a." + extension);
        Path copy = song(1, "b.ogg", "FMPS_RATING", "0.8", "FMPS_PLAYCOUNT", "12");
        Map<Path, String> before = Trees.snapshot(root());
        ScanResult result = scan();
        assertThat(marked(result)).containsExactly("b.ogg");

        Outcome outcome = rescue(result);

        assertThat(copy).doesNotExist();
        assertThat(Stream.of("RATING", "PLAYCOUNT").map(TagFile.read(keep)::values))
                .containsExactly(List.of("4"), List.of("12"));
        new Cleaner(engine).undo(outcome.id().orElseThrow());
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void itStaysWhereTheKeptOneHasAnotherRatingOrCannotBeWritten() throws IOException {
        song(1, "a.flac", "FMPS_RATING", "0.2");
        song(1, "b.ogg", "FMPS_RATING", "0.8");
        song(2, "c.mka");
        song(2, "d.ogg", "FMPS_RATING", "0.8");

        assertThat(rescue(scan()).done()).isEmpty();
    }

    private Outcome rescue(ScanResult result) {
        Cleaner cleaner = new Cleaner(engine);
        return cleaner.run(
                cleaner.plan(
                        result,
                        Removal.marked(result),
                        new Action.Move(realFolder().resolve("moved")),
                        true),
                (done, total) -> {});
    }
}
