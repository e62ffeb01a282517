package app.reprise.ui;

import app.reprise.model.decision.Decisions;
import app.reprise.model.decision.Marks;
import app.reprise.model.decision.StoredMark;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.StoredSettings;
import app.reprise.ui.review.ResultSource;
import app.reprise.ui.review.ReviewModel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Surroundings for view-models, with no files, no threads and no screen. */
public final class Fakes {
    /** Runs all work at once on the calling thread. */
    public static final Background AT_ONCE = new Background(Runnable::run, Runnable::run, failure -> {
        throw new AssertionError(failure);
    });

    private Fakes() {}

    public static StoredSettings stored() {
        Map<String, String> values = new HashMap<>();
        return new StoredSettings(key -> Optional.ofNullable(values.get(key)), values::put);
    }

    public static ReviewModel review(ScanResult result) {
        return review(new Unchanging(result));
    }

    public static ReviewModel review(ResultSource source) {
        ReviewModel model = new ReviewModel(source, AT_ONCE);
        model.reload();
        return model;
    }

    /** Always gives the same result, with the marks saved so far. What the library makes of other decisions is tested through the window. */
    public record Unchanging(ScanResult result, Map<Path, StoredMark> marks) implements ResultSource {
        public Unchanging(ScanResult result) {
            this(result, new HashMap<>());
        }

        @Override
        public void saveMarks(List<StoredMark> changed) {
            changed.forEach(mark -> marks.put(mark.path(), mark));
        }

        @Override
        public Optional<ScanResult> last() {
            return Optional.of(withDecisions(result));
        }

        @Override
        public ScanResult withDecisions(ScanResult interim) {
            return new Decisions(Map.of(), Map.of(), new Marks(List.copyOf(marks.values())), Set.of()).applyTo(interim);
        }

        @Override
        public Optional<ScanResult> firstPage() {
            return last().map(whole -> whole.largestGroups(1));
        }

        @Override
        public void chooseKeeper(Group group, Track keep) {}

        @Override
        public void markNotDuplicates(List<Track> tracks) {}

        @Override
        public void markNotDuplicates(Track one, List<Track> others) {}

        @Override
        public void forgetDecisions() {}
    }
}
